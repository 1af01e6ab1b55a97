#pragma once

#include "mastori/analysis/check.hpp"
#include "mastori/post/text/text_table.hpp"

namespace mastori::post::report {

struct Scene {
  std::string json;      ///< for post/resources/hull.js; it is safe within a script element
  std::string left_out;  ///< a sentence, if it has no room for some cases
};

/// The mesh, the worst of all cases, and as many of the cases as keep the report small enough to send by mail.
Scene scene_of(const analysis::Check& check, const Style& style);

}  // namespace mastori::post::report
