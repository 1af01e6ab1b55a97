#include "mastori/post/drawing/paper/view.hpp"

#include <algorithm>
#include <cmath>
#include <ranges>

#include "mastori/post/drawing/paper/labelling.hpp"
#include "mastori/post/text/text_table.hpp"

namespace mastori::post::drawing {
namespace {

using Side = Dimensions::Side;

constexpr double row_pitch = 8;

/// A tick for each frame, and as many numbers as there is room for.
void add_frame_scale(const FrameScale& frames, double factor, double y, Figure& figure) {
  int step = 1;
  for (const int wider : {2, 5, 10, 20, 50}) step = factor * frames.spacing * step < 7 ? wider : step;
  figure.strokes.push_back({Pen::frame_numbers, {{factor * frames.x.from, y}, {factor * frames.x.to, y}}});
  const auto first = static_cast<int>(std::ceil((frames.x.from - frames.origin) / frames.spacing - 1e-6));
  for (int frame = first; frames.origin + frame * frames.spacing < frames.x.to + 1e-6; ++frame) {
    const double x = factor * (frames.origin + frame * frames.spacing);
    const bool is_numbered = frame % step == 0;
    figure.strokes.push_back({Pen::frame_numbers, {{x, y}, {x, y - (is_numbered ? 2 : 1)}}});
    const std::string number = std::to_string(frame);
    if (is_numbered)
      figure.texts.push_back({{x - width_of(number, usual_letters) / 2, y - 5.8}, number, Pen::frame_numbers});
  }
}

/// A figure that is too long for its place is left to be a label.
class DimensionRow {
 public:
  DimensionRow(const Dimensions& row, double at, bool reaches_the_view)
      : row_(row), is_level_(row.side == Side::below), at_(at), reaches_the_view_(reaches_the_view) {}

  void add_to(Figure& figure, std::vector<Label>& labels, double factor) const {
    Points points = row_.points;
    std::ranges::sort(points, {}, [&](const Point& point) { return along(point); });
    const auto is_the_same = [&](const Point& a, const Point& b) { return along(b) - along(a) < 0.004; };
    points.erase(std::ranges::unique(points, is_the_same).begin(), points.end());
    if (points.size() < 2) return;

    const double outward = row_.side == Side::right ? 1 : -1;
    for (const Point& point : points) {
      const double here = factor * along(point);
      const double start = reaches_the_view_ ? factor * (is_level_ ? point.y : point.x) + outward : at_ - 2.5 * outward;
      figure.strokes.push_back({Pen::dimension, {place(here, start), place(here, at_ + 1.5 * outward)}});
      figure.strokes.push_back({Pen::dimension, {place(here - 0.8, at_ - 0.8), place(here + 0.8, at_ + 0.8)}});
    }
    for (size_t i = 1; i < points.size(); ++i) {
      const Range span{factor * along(points[i - 1]), factor * along(points[i])};
      figure.strokes.push_back({Pen::dimension, {place(span.from, at_), place(span.to, at_)}});
      const std::string words = row_.prefix + fixed(1000 * span.length() / factor, 0);
      const double width = width_of(words, usual_letters);
      if (width + 2 > span.length()) {
        labels.push_back({words, {place(span.middle(), at_)}, Pen::dimension});
      } else {
        figure.texts.push_back({place(span.middle() - width / 2, at_ + (is_level_ ? 1.2 : -1.2)), words, Pen::dimension,
                                usual_letters, !is_level_});
      }
    }
  }

 private:
  double along(const Point& point) const { return is_level_ ? point.x : point.y; }
  Point place(double on, double off) const { return is_level_ ? Point{on, off} : Point{off, on}; }

  const Dimensions& row_;
  bool is_level_;
  double at_;
  bool reaches_the_view_;
};

}  // namespace

void View::add(Pen pen, const Points& points, bool filled) {
  if (points.size() < 2 || (points.size() == 2 && distance(points[0], points[1]) < 1e-6)) return;
  const auto is_open = [](const Points& line) { return distance(line.front(), line.back()) > 1e-6; };
  for (Stroke& stroke : strokes | std::views::reverse | std::views::take(is_open(points) ? 24 : 0)) {
    if (stroke.pen != pen || distance(stroke.points.back(), points.front()) > 1e-6 || !is_open(stroke.points)) continue;
    stroke.points.insert(stroke.points.end(), points.begin() + 1, points.end());
    return;
  }
  strokes.push_back({pen, points, filled});
}

void View::add(const View& other, const Point& shift) {
  for (const Stroke& stroke : other.strokes) {
    for (Point& point : strokes.emplace_back(stroke).points) point = point + shift;
  }
  for (const Label& label : other.labels) {
    for (Point& anchor : labels.emplace_back(label).anchors) anchor = anchor + shift;
  }
}

Box View::box() const { return Figure{strokes}.box(); }

double scale_within(const View& view, double width, double height) {
  const Box box = view.box();
  return 1000 * std::max(box.x.length() / width, box.y.length() / height);
}

Figure lettered(const View& view, double scale, double width) {
  const double factor = 1000 / scale;
  Figure figure{view.strokes};
  for (Stroke& stroke : figure.strokes) {
    for (Point& point : stroke.points) point = factor * point;
  }
  std::vector<Label> labels = view.labels;
  for (Label& label : labels) {
    for (Point& anchor : label.anchors) anchor = factor * anchor;
  }

  const Box drawn = figure.box();
  std::array edges{drawn.y.from, drawn.x.from, drawn.x.to};  // how far each side is taken
  std::array is_first{!view.frames, true, true};
  if (view.frames) {
    add_frame_scale(*view.frames, factor, edges[0] - 3, figure);
    edges[0] -= 8;
  }
  for (const Dimensions& row : view.dimensions) {
    const auto side = static_cast<size_t>(row.side);
    edges[side] += row.side == Side::right ? row_pitch : -row_pitch;
    DimensionRow(row, edges[side], std::exchange(is_first[side], false)).add_to(figure, labels, factor);
  }
  place_labels(std::move(labels), width,
               {{drawn.x, {edges[0], drawn.y.from - 2}},
                {{edges[1], drawn.x.from - 6}, drawn.y},
                {{drawn.x.to + 6, edges[2]}, drawn.y}},
               figure);
  return figure;
}

}  // namespace mastori::post::drawing
