#pragma once

#include <optional>
#include <set>

#include "mastori/post/drawing/paper/figure.hpp"

namespace mastori::post::drawing {

/// Words that go wherever there is room, with a leader to one of their anchors.
struct Label {
  std::string words;
  Points anchors;
  Pen pen = Pen::label;
};

/// Each length between two points in a row, outside the view. Its figures are in mm.
struct Dimensions {
  enum class Side : unsigned char { below, left, right };
  Side side{};
  Points points;
  std::string prefix;  ///< such as "B "
};

struct FrameScale {
  double origin = 0, spacing = 0;
  Range x;
};

/// In m. What is lettered has no size until the view is given a scale.
struct View {
  std::string title, subtitle;
  std::vector<Stroke> strokes;
  std::vector<Label> labels;
  std::vector<Dimensions> dimensions;  ///< the nearest first
  std::optional<FrameScale> frames;
  std::set<vessel::Member> members;  ///< that it names
  bool has_sizes_by_rule = false;

  /// It goes on from an earlier stroke that ends where it starts.
  void add(Pen pen, const Points& points, bool filled = false);
  void add(const View& other, const Point& shift);
  Box box() const;
};

/// The scale at which its lines just fit so many mm.
double scale_within(const View& view, double width, double height);

/// At 1 to `scale`, with the view's origin at the paper's. No text touches another, or a line. Labels keep within
/// `width` mm where they can.
Figure lettered(const View& view, double scale, double width);

}  // namespace mastori::post::drawing
