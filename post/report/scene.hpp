#pragma once

#include "mastori/analysis/check.hpp"
#include "mastori/post/text/text_table.hpp"

namespace mastori::post::report {

/// The model and its results for post/resources/viewer.js, as JSON that is safe within a script element.
std::string scene_json(const analysis::Check& check, const Style& style);

}  // namespace mastori::post::report
