#include <fmt/format.h>

#include "mastori/post/drawing/paper/formats.hpp"
#include "mastori/post/report/html.hpp"

namespace mastori::post::drawing {
namespace {

std::string path_of(const Points& points) {
  std::string path;
  Point last;
  for (const Point& point : points) {
    if (!path.empty() && &point != &points.back() && distance(point, last) < 0.15) continue;
    fmt::format_to(std::back_inserter(path), "{}{:.2f} {:.2f}", path.empty() ? 'M' : ' ', point.x, -point.y);
    last = point;
  }
  return path;
}

std::string layer_of(const Figure& figure, const PenStyle& pen) {
  std::string lines;
  std::string body;
  for (const Stroke& stroke : figure.strokes) {
    if (&style_of(stroke.pen) != &pen) continue;
    if (stroke.filled) {
      body += fmt::format("<path d=\"{}\"/>\n", path_of(stroke.points));
    } else {
      lines += path_of(stroke.points);
    }
  }
  if (!lines.empty()) body += fmt::format("<path fill=\"none\" d=\"{}\"/>\n", lines);
  for (const Text& text : figure.texts) {
    if (&style_of(text.pen) != &pen) continue;
    body +=
        fmt::format("<text stroke=\"none\" font-size=\"{:g}\" transform=\"translate({:.2f} {:.2f}){}\">{}</text>\n",
                    text.size, text.at.x, -text.at.y, text.upright ? " rotate(-90)" : "", report::escaped(text.words));
  }
  if (body.empty()) return "";
  return fmt::format(
      "<g class=\"{0}\" fill=\"#{1:06x}\" stroke=\"#{1:06x}\" stroke-width=\"{2:g}\" "
      "stroke-dasharray=\"{3}\">\n{4}</g>\n",
      pen.layer, pen.colour, pen.width, pen.dashes.empty() ? "none" : fmt::format("{}", fmt::join(pen.dashes, " ")),
      body);
}

}  // namespace

std::string svg_of(const Figure& figure, const Box& paper, std::string_view title, bool is_a_file) {
  std::string svg = fmt::format(R"(<svg viewBox="{:.2f} {:.2f} {:.2f} {:.2f}" role="img" aria-label="{}")",
                                paper.x.from, -paper.y.to, paper.x.length(), paper.y.length(), report::escaped(title));
  svg += is_a_file ? fmt::format(R"( xmlns="http://www.w3.org/2000/svg" width="{:.2f}mm" height="{:.2f}mm")"
                                 R"( style="background:#fff"><!-- {} -->)",
                                 paper.x.length(), paper.y.length(), makers_mark)
                   : ">";
  svg += fmt::format("\n<g font-family=\"{}, Arial, sans-serif\" stroke-linejoin=\"round\">\n", font_family);
  svg += layer_of(figure, style_of(Pen::grid));  // under all else
  for (const PenStyle& pen : pen_styles()) {
    if (&pen != &style_of(Pen::grid)) svg += layer_of(figure, pen);
  }
  return svg + "</g></svg>\n";
}

}  // namespace mastori::post::drawing
