#include "mastori/post/report/svg.hpp"

#include <fmt/format.h>

#include "mastori/post/report/html.hpp"

namespace mastori::post::report {
namespace {

std::string listed(const Points& points) {
  std::string text;
  for (const Point& point : points) text += fmt::format("{:.1f},{:.1f} ", point.x, point.y);
  return text;
}

}  // namespace

void Svg::line(const Points& points, std::string_view classes) {
  body_ += fmt::format("<polyline class=\"{}\" points=\"{}\"/>\n", classes, listed(points));
}

void Svg::shape(const Points& corners, std::string_view classes) {
  body_ += fmt::format("<polygon class=\"{}\" points=\"{}\"/>\n", classes, listed(corners));
}

void Svg::box(const Point& from, const Point& to, std::string_view classes) {
  shape({from, {to.x, from.y}, to, {from.x, to.y}}, classes);
}

void Svg::dot(const Point& centre, std::string_view classes) {
  body_ += fmt::format("<circle class=\"{}\" cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"2\"/>\n", classes, centre.x, centre.y);
}

void Svg::text(const Point& at, std::string_view words, std::string_view classes, bool upright) {
  body_ += fmt::format("<text class=\"{}\" transform=\"translate({:.1f} {:.1f}){}\">{}</text>\n", classes, at.x, at.y,
                       upright ? " rotate(-90)" : "", escaped(words));
}

void Svg::dimension(const Point& from, const Point& to, std::string_view words) {
  line({from, to}, "thin");
  for (const Point& end : {from, to}) line({end + Point{-3, 3}, end + Point{3, -3}}, "edge");
  const bool upright = from.x == to.x;
  text(Point{(from.x + to.x) / 2, (from.y + to.y) / 2} + (upright ? Point{-4, 0} : Point{0, -4}), words, "middle halo",
       upright);
}

std::string Svg::markup(std::string_view title, std::string_view style_sheet) const {
  const bool is_a_file = !style_sheet.empty();
  return fmt::format("<svg{} viewBox=\"0 0 {:.0f} {:.0f}\" role=\"img\" aria-label=\"{}\">{}\n{}</svg>\n",
                     is_a_file ? R"( xmlns="http://www.w3.org/2000/svg" style="background:#fff")" : "", width_, height_,
                     escaped(title), is_a_file ? fmt::format("<style>{}</style>", style_sheet) : "", body_);
}

}  // namespace mastori::post::report
