#pragma once

#include <array>
#include <span>
#include <string>
#include <vector>

#include "mastori/vessel/scantlings.hpp"

/// The structure on paper. A view is drawn once, in m; it is lettered as a figure, in mm; and a figure goes to any
/// format.
namespace mastori::post::drawing {

using vessel::Range;

/// x to the right, and y up.
struct Point {
  double x = 0, y = 0;
};
inline Point operator+(const Point& a, const Point& b) { return {a.x + b.x, a.y + b.y}; }
inline Point operator-(const Point& a, const Point& b) { return {a.x - b.x, a.y - b.y}; }
inline Point operator*(double factor, const Point& a) { return {factor * a.x, factor * a.y}; }
double distance(const Point& a, const Point& b);
using Points = std::vector<Point>;

struct Box {
  Range x{1e9, -1e9}, y{1e9, -1e9};

  void take(const Point& point);
  Box widened(double by) const { return {{x.from - by, x.to + by}, {y.from - by, y.to + by}}; }
  Points corners() const { return {{x.from, y.from}, {x.to, y.from}, {x.to, y.to}, {x.from, y.to}, {x.from, y.from}}; }
};

enum class Pen : unsigned char {
  cut,
  hidden_plating,
  edge,
  seam,
  profile,
  stiffener,
  web,
  bracket,
  opening,
  spar,
  centreline,
  water,
  grid,
  section,
  waterline,
  buttock,
  given,
  dimension,
  label,
  frame_numbers,
  finding,
  border
};

/// In mm on paper.
struct PenStyle {
  std::string_view layer;
  double width = 0;
  std::vector<double> dashes;  ///< drawn and blank, by turns
  unsigned colour = 0;         ///< 0xRRGGBB
  int colour_index = 7;        ///< of a DXF layer
};
/// In the order of `Pen`.
std::span<const PenStyle> pen_styles();
inline const PenStyle& style_of(Pen pen) { return pen_styles()[static_cast<size_t>(pen)]; }

/// It is closed if it ends where it starts.
struct Stroke {
  Pen pen{};
  Points points;
  bool filled = false;
};

constexpr double usual_letters = 3.2;

/// One line of text.
struct Text {
  Point at;  ///< the start of its baseline
  std::string words;
  Pen pen = Pen::label;
  double size = usual_letters;  ///< the font's em; capitals are 0.72 of it
  bool upright = false;         ///< it reads upward

  Box box() const;
};

constexpr std::string_view font_family = "Liberation Sans";
double width_of(const std::string& words, double size);
/// Cut short with an ellipsis, if it is too wide.
std::string fitted(std::string words, double size, double width);

/// In mm on paper.
struct Figure {
  std::vector<Stroke> strokes;
  std::vector<Text> texts;

  Box box() const;
  void add(const Figure& other, const Point& shift);
};

Points circle(const Point& centre, double radius);

}  // namespace mastori::post::drawing
