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

void Svg::image(std::string_view address) {
  body_ += fmt::format("<image width=\"{:.0f}\" height=\"{:.0f}\" href=\"{}\"/>\n", width_, height_, address);
}

std::string Svg::markup(std::string_view title) const {
  return fmt::format("<svg viewBox=\"0 0 {:.0f} {:.0f}\" role=\"img\" aria-label=\"{}\">\n{}</svg>\n", width_, height_,
                     escaped(title), body_);
}

}  // namespace mastori::post::report
