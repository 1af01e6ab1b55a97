#include "mastori/post/report/chart.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

namespace mastori::post::report {
namespace {

std::vector<double> ticks_of(const Chart& chart, double Point::* axis, int count) {
  vessel::Range range{1e300, -1e300};
  for (const Series& series : chart.series) {
    for (const Point& point : series.points)
      range = {std::min(range.from, point.*axis), std::max(range.to, point.*axis)};
  }
  return round_ticks(range.from <= range.to ? range : vessel::Range{0, 1}, count);
}

constexpr double legend_line = 15;

/// Where each series has its name. They go on in a new line where the chart is full.
std::vector<Point> legend_places(const Chart& chart, double left) {
  std::vector<Point> places;
  Point next{left, 10};
  for (const Series& series : chart.series) {
    const auto letters = std::ranges::count_if(series.name, [](unsigned char byte) { return (byte & 0xC0U) != 0x80U; });
    const double width = letters > 0 ? 36 + 6.4 * static_cast<double>(letters) : 0;
    if (width > 0 && next.x > left && next.x + width - 14 > chart.width) next = {left, next.y + legend_line};
    places.push_back(next);
    next.x += width;
  }
  return places;
}

}  // namespace

std::string pen(size_t number) { return fmt::format("curve pen{}", number % 8); }

std::vector<double> round_ticks(vessel::Range range, int count) {
  if (const double least = 1e-3 * std::max(1.0, std::abs(range.to)); range.length() < least)
    range = {range.from - 100 * least, range.to + 100 * least};
  const double rough = range.length() / count;
  const double decade = std::pow(10.0, std::floor(std::log10(rough)));
  const double step = decade * (rough <= decade ? 1 : rough <= 2 * decade ? 2 : rough <= 5 * decade ? 5 : 10);
  std::vector<double> ticks;
  const auto last = std::lround(std::ceil(range.to / step - 0.01));
  for (auto i = std::lround(std::floor(range.from / step + 0.01)); i <= last; ++i)
    ticks.push_back(static_cast<double>(i) * step);
  return ticks;
}

std::string drawn(const Chart& chart) {
  const Point low{52, chart.height - 36};
  const std::vector<Point> names = legend_places(chart, low.x);
  const Point high{chart.width - 14, std::min(names.empty() ? 24 : names.back().y + 14, chart.height / 2)};
  const std::vector<double> xs = ticks_of(chart, &Point::x, static_cast<int>((high.x - low.x) / 40));
  const std::vector<double> ys = ticks_of(chart, &Point::y, static_cast<int>((low.y - high.y) / 24));
  const auto place = [&](const Point& point) {
    return Point{std::lerp(low.x, high.x, (point.x - xs.front()) / (xs.back() - xs.front())),
                 std::lerp(low.y, high.y, (point.y - ys.front()) / (ys.back() - ys.front()))};
  };
  Svg svg(chart.width, chart.height);
  for (const double x : xs) {
    svg.line({place({x, ys.front()}), place({x, ys.back()})}, x == 0 ? "thin" : "grid");
    svg.text(place({x, ys.front()}) + Point{0, 14}, fmt::format("{:g}", x), "middle quiet");
  }
  for (const double y : ys) {
    svg.line({place({xs.front(), y}), place({xs.back(), y})}, y == 0 ? "thin" : "grid");
    svg.text(place({xs.front(), y}) + Point{-5, 4}, fmt::format("{:g}", y), "end quiet");
  }
  for (const Series& series : chart.series) {
    Points placed(series.points.size());
    std::ranges::transform(series.points, placed.begin(), place);
    series.filled ? svg.shape(placed, series.classes) : svg.line(placed, series.classes);
  }
  for (const auto& [at, words] : chart.labels) svg.text(place(at) + Point{0, 4}, words, "halo");
  for (const Point& at : chart.dots) svg.dot(place(at), "alarm");
  svg.box(low, high, "thin");
  svg.text({(low.x + high.x) / 2, chart.height - 5}, chart.x_title, "middle");
  svg.text({12, (low.y + high.y) / 2}, chart.y_title, "middle", true);
  for (size_t i = 0; i < names.size(); ++i) {
    if (chart.series[i].name.empty()) continue;
    svg.line({names[i], names[i] + Point{18, 0}}, chart.series[i].classes);
    svg.text(names[i] + Point{22, 4}, chart.series[i].name);
  }
  return svg.markup(fmt::format("{} / {}", chart.y_title, chart.x_title));
}

}  // namespace mastori::post::report
