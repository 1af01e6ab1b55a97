#include <algorithm>

#include <fmt/format.h>

#include "mastori/post/report/figures.hpp"

namespace mastori::post::report {
namespace {

using vessel::PlanLine;
using View = std::function<Point(const Vec3&)>;

constexpr double width = 900, margin = 40, gap = 44;

void draw(Svg& svg, const std::vector<PlanLine>& lines, const View& view, std::string_view classes) {
  for (const PlanLine& line : lines) {
    Points points(line.points.size());
    std::ranges::transform(line.points, points.begin(), view);
    svg.line(points, classes);
  }
}

/// Each line as the straight one, across the whole drawing, that it is when seen edge on.
std::vector<PlanLine> edge_on(const std::vector<PlanLine>& lines, int own_axis, int axis, const vessel::Range& reach) {
  std::vector<PlanLine> straight(lines.size(), {0, {{}, {}}});
  for (size_t i = 0; i < lines.size(); ++i) {
    for (Vec3& end : straight[i].points) end[own_axis] = lines[i].at;
    straight[i].points[0][axis] = reach.from;
    straight[i].points[1][axis] = reach.to;
  }
  return straight;
}

/// The aft body goes to the left of the centreline.
std::vector<PlanLine> by_body(const std::vector<PlanLine>& lines, double middle) {
  std::vector<PlanLine> halves;
  for (const PlanLine& line : lines) {
    PlanLine aft;
    PlanLine fore;
    for (const Vec3& point : line.points)
      (point.x < middle ? aft : fore).points.push_back({point.x, point.x < middle ? -point.y : point.y, point.z});
    halves.insert(halves.end(), {aft, fore});
  }
  return halves;
}

constexpr double reading_height = 440;

/// What was left out, such as a house, shows as points with no line through them.
void draw_the_reading(Svg& svg, const vessel::LinesPlan& plan, double top, const Style& style) {
  vessel::Range z = plan.z;
  double half_breadth = plan.half_breadth;
  for (const PlanLine& station : plan.given) {
    for (const Vec3& point : station.points) {
      z = {std::min(z.from, point.z), std::max(z.to, point.z)};
      half_breadth = std::max(half_breadth, point.y);
    }
  }
  const double scale = std::min((width / 2 - margin) / half_breadth, (reading_height - 50) / z.length());
  const View body = [&](const Vec3& p) { return Point{width / 2 + scale * p.y, top + 35 + scale * (z.to - p.z)}; };
  svg.text({margin, top + 16},
           style.say("As read: the lines are mastori's sections, and the dots are the file's own points"), "heading");
  svg.line({body({0, 0, z.from}), body({0, 0, z.to})}, "centreline");
  draw(svg, by_body(plan.read, plan.x.middle()), body, "fair");
  for (const PlanLine& station : by_body(plan.given, plan.x.middle())) {
    for (const Vec3& point : station.points) svg.line({body(point), body(point) + Point{0.1, 0}}, "given");
  }
}

}  // namespace

Svg lines_drawing(const vessel::LinesPlan& plan, double draught, const Style& style) {
  const double scale = (width - 2 * margin) / plan.x.length();
  const double body_scale = std::min(250 / plan.half_breadth, 290 / plan.z.length());
  const double profile_base = 28 + scale * plan.z.length();
  const double centreline = profile_base + gap + scale * plan.half_breadth;
  const double body_base = centreline + gap + 14 + body_scale * plan.z.length();
  const View profile = [&](const Vec3& p) {
    return Point{margin + scale * (p.x - plan.x.from), profile_base - scale * (p.z - plan.z.from)};
  };
  const View from_above = [&](const Vec3& p) { return Point{profile(p).x, centreline - scale * p.y}; };
  const View body = [&](const Vec3& p) {
    return Point{width / 2 + body_scale * p.y, body_base - body_scale * (p.z - plan.z.from)};
  };
  const vessel::Range both_sides{-plan.half_breadth, plan.half_breadth};
  std::vector<PlanLine> design_waterline;
  std::ranges::copy_if(plan.waterlines, std::back_inserter(design_waterline),
                       [&](const PlanLine& line) { return line.at == draught; });
  const std::vector<PlanLine> ends{plan.sections.front(), plan.sections.back()};

  Svg svg(width, body_base + 24 + (plan.given.empty() ? 0 : reading_height));
  if (!plan.given.empty()) draw_the_reading(svg, plan, body_base + 24, style);
  svg.text({margin, 16}, style.say("Profile and buttocks"), "heading");
  draw(svg, edge_on(plan.sections, 0, 2, plan.z), profile, "grid");
  draw(svg, edge_on(plan.waterlines, 2, 0, plan.x), profile, "grid");
  draw(svg, edge_on(design_waterline, 2, 0, plan.x), profile, "water");
  draw(svg, plan.buttocks, profile, "fair");

  svg.text({margin, profile_base + gap - 12}, style.say("Waterlines"), "heading");
  draw(svg, edge_on(plan.sections, 0, 1, {0, plan.half_breadth}), from_above, "grid");
  draw(svg, edge_on(plan.buttocks, 1, 0, plan.x), from_above, "grid");
  draw(svg, plan.waterlines, from_above, "fair");
  draw(svg, design_waterline, from_above, "water");
  for (const View& view : {profile, from_above}) {
    draw(svg, plan.edges, view, "edge");
    draw(svg, ends, view, "edge");
  }
  for (size_t i = 0; i < plan.sections.size(); i += 2)
    svg.text(from_above({plan.sections[i].at, 0, 0}) + Point{0, 14}, fixed(plan.sections[i].at, 1), "middle quiet");

  svg.text({margin, centreline + gap}, style.say("Body plan: aft to the left, forward to the right"), "heading");
  draw(svg, edge_on(plan.waterlines, 2, 1, both_sides), body, "grid");
  draw(svg, edge_on(design_waterline, 2, 1, both_sides), body, "water");
  for (const PlanLine& waterline : plan.waterlines)
    svg.text(body({0, plan.half_breadth, waterline.at}) + Point{8, 4}, fixed(waterline.at, 2), "quiet");
  for (const PlanLine& buttock : plan.buttocks) {
    for (const double y : {-buttock.at, buttock.at})
      svg.line({body({0, y, plan.z.from}), body({0, y, plan.z.to})}, "grid");
    svg.text(body({0, buttock.at, plan.z.from}) + Point{0, 14}, fixed(buttock.at, 2), "middle quiet");
  }
  svg.line({body({0, 0, plan.z.from}), body({0, 0, plan.z.to})}, "centreline");
  draw(svg, by_body(plan.sections, plan.x.middle()), body, "fair");
  draw(svg, by_body(plan.edges, plan.x.middle()), body, "edge");
  return svg;
}

}  // namespace mastori::post::report
