#include <algorithm>

#include "mastori/post/drawing/views.hpp"

namespace mastori::post::drawing {
namespace {

using vessel::PlanLine;
using Projection = std::function<Point(const Vec3&)>;
using Side = Dimensions::Side;

void draw(View& view, Pen pen, const std::vector<PlanLine>& lines, const Projection& project) {
  for (const PlanLine& line : lines) {
    Points points(line.points.size());
    std::ranges::transform(line.points, points.begin(), project);
    if (points.size() > 1) view.strokes.push_back({pen, points});
  }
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

Point end_on(const Vec3& point) { return {point.y, point.z}; }

View profile_of(const vessel::LinesPlan& plan, double draught, double centreline) {
  const Projection profile = [](const Vec3& point) { return Point{point.x, point.z}; };
  const Projection from_above = [&](const Vec3& point) { return Point{point.x, centreline + point.y}; };
  View view;
  for (const PlanLine& section : plan.sections) {
    view.strokes.push_back({Pen::grid, {{section.at, plan.z.from}, {section.at, plan.z.to}}});
    view.strokes.push_back({Pen::grid, {{section.at, centreline}, {section.at, centreline + plan.half_breadth}}});
  }
  for (const PlanLine& line : plan.waterlines)
    view.strokes.push_back(
        {line.at == draught ? Pen::water : Pen::grid, {{plan.x.from, line.at}, {plan.x.to, line.at}}});
  for (const PlanLine& line : plan.buttocks)
    view.strokes.push_back({Pen::grid, {{plan.x.from, centreline + line.at}, {plan.x.to, centreline + line.at}}});
  draw(view, Pen::buttock, plan.buttocks, profile);
  draw(view, Pen::waterline, plan.waterlines, from_above);
  for (const Projection& project : {profile, from_above}) {
    draw(view, Pen::edge, plan.edges, project);
    draw(view, Pen::edge, {plan.sections.front(), plan.sections.back()}, project);
  }
  Dimensions stations{Side::below};
  for (size_t i = 0; i < plan.sections.size(); i += 4) stations.points.push_back({plan.sections[i].at, centreline});
  stations.points.push_back({plan.sections.back().at, centreline});
  view.dimensions = {stations, {Side::left, {{plan.x.from, 0}, {plan.x.from, draught}}, "T "}};
  return view;
}

View body_of(const vessel::LinesPlan& plan, double draught) {
  View view;
  const double half = plan.half_breadth;
  Dimensions heights{Side::right, {{half, 0}}};
  Dimensions breadths{Side::below, {{0, plan.z.from}}};
  for (const PlanLine& line : plan.waterlines) {
    view.strokes.push_back({line.at == draught ? Pen::water : Pen::grid, {{-half, line.at}, {half, line.at}}});
    heights.points.push_back({half, line.at});
  }
  for (const PlanLine& line : plan.buttocks) {
    for (const double y : {-line.at, line.at}) view.strokes.push_back({Pen::grid, {{y, plan.z.from}, {y, plan.z.to}}});
    breadths.points.push_back({line.at, plan.z.from});
  }
  view.add(Pen::centreline, {{0, plan.z.from}, {0, plan.z.to}});
  draw(view, Pen::section, by_body(plan.sections, plan.x.middle()), end_on);
  draw(view, Pen::edge, by_body(plan.edges, plan.x.middle()), end_on);
  view.dimensions = {heights, breadths};
  return view;
}

/// What was left out, such as a house, shows as points with no line through them.
View reading_of(const vessel::LinesPlan& plan) {
  View view;
  draw(view, Pen::section, by_body(plan.read, plan.x.middle()), end_on);
  const double arm = plan.half_breadth / 200;
  for (const PlanLine& station : by_body(plan.given, plan.x.middle())) {
    for (const Vec3& point : station.points) {
      const Point at = end_on(point);
      view.strokes.push_back({Pen::given, Box{{at.x, at.x}, {at.y, at.y}}.widened(arm).corners(), true});
    }
  }
  return view;
}

}  // namespace

LinesViews lines_views(const vessel::LinesPlan& plan, double draught, const Style& style) {
  const double gap = plan.x.length() / 20;
  LinesViews views{profile_of(plan, draught, plan.z.from - gap - plan.half_breadth), body_of(plan, draught),
                   plan.given.empty() ? View() : reading_of(plan)};
  views.profile.title = style.say("Profile and buttocks, and the waterlines");
  views.body.title = style.say("Body plan: aft to the left, forward to the right");
  views.as_read.title = style.say("As read: the lines are mastori's sections, and the dots are the file's own points");
  views.whole = views.profile;
  views.whole.add(views.body, {plan.x.middle(), plan.z.length() + gap});
  views.whole.title = style.say("Lines plan");
  views.whole.subtitle = views.body.title;
  return views;
}

}  // namespace mastori::post::drawing
