#pragma once

#include "mastori/post/drawing/paper/formats.hpp"
#include "mastori/post/drawing/views.hpp"

namespace mastori::post::drawing {

/// In mm.
constexpr Box a3{{0, 420}, {0, 297}};

/// One view on A3, with its title block and its welds.
struct Sheet {
  std::string name;  ///< for its files, such as "03-frame-6". It holds none of the user's text
  std::string title;
  Figure figure;
  FullSize size;
};

std::vector<Sheet> sheets_of(const rules::Design& design, const Style& style);

}  // namespace mastori::post::drawing
