#include "mastori/post/drawing/paper/figure.hpp"

#include <algorithm>
#include <cmath>

#include "mastori/base/vec3.hpp"

namespace mastori::post::drawing {

double distance(const Point& a, const Point& b) { return std::hypot(a.x - b.x, a.y - b.y); }

void Box::take(const Point& point) {
  x = {std::min(x.from, point.x), std::max(x.to, point.x)};
  y = {std::min(y.from, point.y), std::max(y.to, point.y)};
}

std::span<const PenStyle> pen_styles() {
  static const std::vector<PenStyle> styles{{"PLATING_CUT", 0.5},
                                            {"PLATING_BEYOND", 0.5, {2.4, 1}},
                                            {"EDGES", 0.25},
                                            {"SEAMS", 0.18, {}, 0x1d7044, 3},
                                            {"PROFILES", 0.18, {}, 0x17456e, 4},
                                            {"STIFFENERS", 0.13, {1.6, 0.8}, 0x17456e, 4},
                                            {"WEBS_AND_GIRDERS", 0.35, {5, 0.8, 0.8, 0.8}, 0x17456e, 5},
                                            {"BRACKETS", 0.18, {}, 0x7d4fa0, 6},
                                            {"OPENINGS", 0.25, {}, 0x9a4a00, 30},
                                            {"SPARS", 0.25, {}, 0x7d4fa0, 6},
                                            {"CENTRELINES", 0.13, {8, 1, 1, 1}, 0x5c6a78, 8},
                                            {"DRAUGHT", 0.18, {}, 0x1f7ac2, 150},
                                            {"GRID", 0.13, {}, 0xb4bec8, 9},
                                            {"SECTIONS", 0.18},
                                            {"WATERLINES", 0.18},
                                            {"BUTTOCKS", 0.18},
                                            {"POINTS_GIVEN", 0.25, {}, 0xd9772b, 30},
                                            {"DIMENSIONS", 0.13, {}, 0, 2},
                                            {"LABELS", 0.13, {}, 0, 2},
                                            {"FRAME_NUMBERS", 0.13},
                                            {"FINDINGS", 0.35, {}, 0xb3261e, 1},
                                            {"TITLE_BLOCK", 0.25}};
  return styles;
}

Box Text::box() const {
  const Range along{0, width_of(words, size)};
  const Range up{-0.22 * size, 0.9 * size};
  if (upright) return {{at.x - up.to, at.x - up.from}, {at.y, at.y + along.to}};
  return {{at.x, at.x + along.to}, {at.y + up.from, at.y + up.to}};
}

Box Figure::box() const {
  Box all;
  for (const Stroke& stroke : strokes) {
    for (const Point& point : stroke.points) all.take(point);
  }
  for (const Text& text : texts) {
    for (const Point& corner : text.box().corners()) all.take(corner);
  }
  return all;
}

void Figure::add(const Figure& other, const Point& shift) {
  for (const Stroke& stroke : other.strokes) {
    for (Point& point : strokes.emplace_back(stroke).points) point = point + shift;
  }
  for (const Text& text : other.texts) texts.emplace_back(text).at = text.at + shift;
}

Points circle(const Point& centre, double radius) {
  constexpr int sides = 16;
  Points points;
  for (int i = 0; i <= sides; ++i) {
    const double angle = 360 * degree * (i % sides) / sides;
    points.push_back(centre + radius * Point{std::cos(angle), std::sin(angle)});
  }
  return points;
}

}  // namespace mastori::post::drawing
