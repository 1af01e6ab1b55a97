#pragma once

#include "mastori/post/drawing/views.hpp"
#include "mastori/rules/joints.hpp"

namespace mastori::post::drawing {

/// The border of an A3 sheet, and the strip along its foot: the welds, the notes and the title block.
class TitleBlock {
 public:
  /// The design must outlive it.
  TitleBlock(const rules::Design& design, const Style& style);

  /// What is left for the view.
  Box room_for(const View& view) const;
  Figure drawn(const View& view, double scale, size_t sheet, size_t sheets) const;

 private:
  Table welds_of(const View& view) const;
  void add_welds(const View& view, double top, Figure& figure) const;

  const rules::Design& design_;
  Style style_;
  std::vector<rules::Weld> welds_;
};

}  // namespace mastori::post::drawing
