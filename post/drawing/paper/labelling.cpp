#include "mastori/post/drawing/paper/labelling.hpp"

#include <algorithm>
#include <cmath>

#include "mastori/base/vec3.hpp"

namespace mastori::post::drawing {
namespace {

constexpr double cell = 0.5, margin = 200, landing = 1.5, widest_label = 110, through_text = 1000;
constexpr size_t most_anchors = 7;

/// What is on each small square of the paper.
class Ink {
 public:
  enum Kind : unsigned char { line = 1, leader = 2, text = 4, row_of_dimensions = 8 };

  explicit Ink(const Box& drawn)
      : corner_{drawn.x.from - margin, drawn.y.from - margin},
        columns_(static_cast<long>((drawn.x.length() + 2 * margin) / cell) + 1),
        rows_(static_cast<long>((drawn.y.length() + 2 * margin) / cell) + 1),
        cells_(columns_ * rows_) {}

  void mark(const Points& points, Kind kind) {
    for (size_t i = 1; i < points.size(); ++i) {
      const int steps = 1 + static_cast<int>(2 * distance(points[i - 1], points[i]) / cell);
      for (int step = 0; step <= steps; ++step) {
        const Point point = points[i - 1] + 1.0 * step / steps * (points[i] - points[i - 1]);
        cells_[row(point.y) * columns_ + column(point.x)] |= kind;
      }
    }
  }

  void mark(const Box& box, Kind kind) {
    for (long y = row(box.y.from - cell); y <= row(box.y.to + cell); ++y) {
      for (long x = column(box.x.from - cell); x <= column(box.x.to + cell); ++x) cells_[y * columns_ + x] |= kind;
    }
  }

  bool is_clear(const Box& box, unsigned of) const {
    const long last = column(box.x.to + 0.3);
    for (long y = row(box.y.from - 0.3); y <= row(box.y.to + 0.3); ++y) {
      const auto start = cells_.begin() + y * columns_;
      if (std::any_of(start + column(box.x.from - 0.3), start + last + 1,
                      [of](unsigned char ink) { return (ink & of) != 0; }))
        return false;
    }
    return true;
  }

  /// What a leader pays for its crossings, as mm of its length.
  double toll(const Point& from, const Point& to) const {
    const int steps = 1 + static_cast<int>(1.5 * distance(from, to) / cell);
    double sum = 0;
    for (int step = 2; step <= steps; ++step) {
      const Point point = from + 1.0 * step / steps * (to - from);
      const unsigned ink = cells_[row(point.y) * columns_ + column(point.x)];
      sum += (ink & text) != 0 ? through_text : (ink & leader) != 0 ? 9 : 0.25 * (ink & line);
    }
    return sum;
  }

 private:
  long column(double x) const { return std::clamp(static_cast<long>((x - corner_.x) / cell), 0L, columns_ - 1); }
  long row(double y) const { return std::clamp(static_cast<long>((y - corner_.y) / cell), 0L, rows_ - 1); }

  Point corner_;
  long columns_, rows_;
  std::vector<unsigned char> cells_;
};

struct Placing {
  Points leader;
  Point start;  ///< of the text
  double cost = 1e9;
};

/// Leaders slant, so that none is taken for a frame or a seam.
Placing best_place(const Label& label, const Ink& ink, const Range& room, double turn) {
  const Box own = Text{{}, label.words}.box();
  const unsigned obstacles = label.pen == Pen::dimension ? ~unsigned{Ink::row_of_dimensions} : ~0U;
  Placing best;
  const auto offer = [&](const Point& anchor, double length, double angle) {
    const Point elbow = anchor + length * Point{std::cos(angle * degree), std::sin(angle * degree)};
    const double way = elbow.x > anchor.x ? 1 : -1;
    const Point end = elbow + Point{way * landing, 0};
    const Point start = end + Point{way > 0 ? 1.2 : -1.2 - own.x.to, -own.y.middle()};
    const Box box{{start.x, start.x + own.x.to}, {start.y + own.y.from, start.y + own.y.to}};
    const double cost = length + (room.holds(box.x.from) && room.holds(box.x.to) ? 0 : 500);
    if (cost >= best.cost || !ink.is_clear(box, obstacles)) return;
    const double with_tolls = cost + ink.toll(anchor, elbow) + ink.toll(elbow, end);
    if (with_tolls < best.cost) best = {{anchor, elbow, end}, start, with_tolls};
  };
  for (int step = 0; step < 100 && 5 + 1.5 * step < best.cost; ++step) {
    const double length = 5 + 1.5 * step;
    for (const Point& anchor : label.anchors) {
      for (const int angle : {60, 120, 45, 135, 75, 105, 25, 155, -60, -120, -45, -135, -75, -105, -25, -155}) {
        offer(anchor, length, angle + turn);
      }
    }
  }
  return best;
}

Points a_few_of(const Points& anchors) {
  if (anchors.size() <= most_anchors) return anchors;
  Points few;
  for (size_t i = 0; i < most_anchors; ++i) few.push_back(anchors[(2 * i + 1) * anchors.size() / (2 * most_anchors)]);
  return few;
}

}  // namespace

void place_labels(std::vector<Label> labels, double width, const std::vector<Box>& rows, Figure& figure) {
  if (labels.empty()) return;
  const Box drawn = figure.box();
  Ink ink(drawn);
  for (const Stroke& stroke : figure.strokes) ink.mark(stroke.points, Ink::line);
  for (const Text& text : figure.texts) ink.mark(text.box(), Ink::text);
  for (const Box& row : rows) ink.mark(row, Ink::row_of_dimensions);
  for (Label& label : labels) {
    label.words = fitted(label.words, usual_letters, widest_label);
    label.anchors = a_few_of(label.anchors);
    for (const Point& anchor : label.anchors)  // so that no other label shuts it in
      ink.mark(Box{{anchor.x, anchor.x}, {anchor.y, anchor.y}}.widened(0.5), Ink::line);
  }

  std::ranges::stable_sort(labels, {}, [](const Label& label) { return label.anchors.size(); });
  double shelf = drawn.y.to + margin;  // for any that finds no place: a size is never left off
  for (const Label& label : labels) {
    Placing place;
    for (const double turn : {0, 5, -5, 9, -9}) {  // on a crowded sheet, the usual slants may all be shut
      if (place.cost < through_text) break;
      const Placing turned = best_place(label, ink, {drawn.x.middle() - width / 2, drawn.x.middle() + width / 2}, turn);
      if (turned.cost < place.cost) place = turned;
    }
    if (place.leader.empty()) {
      const Point end{label.anchors.front().x, shelf += 2 * usual_letters};
      place = {{label.anchors.front(), end}, end + Point{1.2, 0}};
    }
    figure.strokes.push_back({label.pen, place.leader});
    if (label.pen == Pen::label) figure.strokes.push_back({label.pen, circle(place.leader.front(), 0.35), true});
    ink.mark(place.leader, Ink::leader);
    ink.mark(figure.texts.emplace_back(place.start, label.words, label.pen).box(), Ink::text);
  }
}

}  // namespace mastori::post::drawing
