#pragma once

#include <string>
#include <vector>

namespace mastori::post::report {

/// On the drawing: x to the right, and y down.
struct Point {
  double x = 0, y = 0;
};
inline Point operator+(const Point& a, const Point& b) { return {a.x + b.x, a.y + b.y}; }
using Points = std::vector<Point>;

/// A drawing. How each kind of thing looks is in post/resources/figure.css, by its classes.
class Svg {
 public:
  Svg(double width, double height) : width_(width), height_(height) {}

  void line(const Points& points, std::string_view classes);
  void shape(const Points& corners, std::string_view classes);
  void box(const Point& from, const Point& to, std::string_view classes);
  void dot(const Point& centre, std::string_view classes);
  /// It starts at the point, unless its classes have "middle" or "end".
  void text(const Point& at, std::string_view words, std::string_view classes = "", bool upright = false);
  /// Over the whole drawing.
  void image(std::string_view address);

  /// `title` is for those who cannot see it.
  std::string markup(std::string_view title) const;

 private:
  double width_, height_;
  std::string body_;
};

}  // namespace mastori::post::report
