#include "mastori/vessel/lines_plan.hpp"

#include <algorithm>

namespace mastori::vessel {
namespace {

constexpr int steps = 160;  // along the hull

/// Where a line crosses a section, if it does.
using Crossing = std::function<std::optional<Vec3>(const Section&)>;

/// The last point of a line, between an x that has it and one that has not.
Vec3 end_between(const Hull& hull, const Crossing& crossing, Vec3 last, double beyond) {
  for (int halving = 0; halving < 20; ++halving) {
    const double x = (last.x + beyond) / 2;
    if (const auto point = crossing(hull.section(x))) {
      last = *point;
    } else {
      beyond = x;
    }
  }
  return last;
}

void trace(const Hull& hull, const std::vector<Section>& cuts, double at, const Crossing& crossing,
           std::vector<PlanLine>& lines) {
  bool drawing = false;
  for (size_t i = 0; i < cuts.size(); ++i) {
    const auto point = crossing(cuts[i]);
    if (point && !drawing) {
      lines.push_back({at});
      if (i > 0) lines.back().points.push_back(end_between(hull, crossing, *point, cuts[i - 1].x()));
    }
    if (point) lines.back().points.push_back(*point);
    if (!point && drawing)
      lines.back().points.push_back(end_between(hull, crossing, lines.back().points.back(), cuts[i].x()));
    drawing = point.has_value();
  }
}

Crossing level(int axis, double value) {
  return [=](const Section& section) -> std::optional<Vec3> {
    const Vec3 point = section.line.at(section.line.reach(axis, value));
    return std::abs(point[axis] - value) < 1e-9 ? std::optional(point) : std::nullopt;
  };
}

/// Up an upright side a buttock runs within one section, where no cut can follow it.
void carry_up_to_the_deck(const Hull& hull, PlanLine& buttock) {
  for (const bool is_aft : {true, false}) {
    const Vec3 end = is_aft ? buttock.points.front() : buttock.points.back();
    const Vec3 edge = hull.section(end.x).line.back();
    if (std::abs(edge.y - end.y) < 0.02 * end.y && edge.z > end.z + 1e-3)
      buttock.points.insert(is_aft ? buttock.points.begin() : buttock.points.end(), {end.x, end.y, edge.z});
  }
}

Crossing knuckle_at(size_t number) {
  return [=](const Section& section) -> std::optional<Vec3> { return section.line.at(section.knuckles[number].girth); };
}

/// Closer at the ends, where the lines turn.
std::vector<Section> cuts_of(const Hull& hull) {
  std::vector<Section> cuts;
  cuts.reserve(steps + 1);
  for (int i = 0; i <= steps; ++i)
    cuts.push_back(
        hull.section(std::lerp(hull.extent().from, hull.extent().to, (1 - std::cos(180 * degree * i / steps)) / 2)));
  return cuts;
}

void add_the_original(const Hull& hull, LinesPlan& plan) {
  constexpr size_t most_points = 80;
  if (hull.original() == nullptr) return;
  double last = -1e9;
  for (const std::vector<Vec3>& station : hull.original()->stations) {
    const double x = std::clamp(station.front().x, plan.x.from, plan.x.to);
    // The ends change fastest, so they get more.
    if (std::abs(x - last) < plan.x.length() / (plan.x.holds(x, -plan.x.length() / 8) ? 21 : 51)) continue;
    last = x;
    plan.read.push_back({x, hull.section(x).line.points()});
    PlanLine& own = plan.given.emplace_back(PlanLine{x, {}});
    for (size_t i = 0; i < station.size(); i += 1 + station.size() / most_points)
      own.points.push_back({x, station[i].y, station[i].z});
  }
}

}  // namespace

std::vector<PlanLine> waterlines_of(const Hull& hull, const std::vector<double>& heights) {
  const std::vector<Section> cuts = cuts_of(hull);
  std::vector<PlanLine> lines;
  for (const double z : heights) trace(hull, cuts, z, level(2, z), lines);
  return lines;
}

LinesPlan lines_plan(const Hull& hull, const Range& perpendiculars, double draught) {
  LinesPlan plan{hull.extent(), {1e9, -1e9}};
  const std::vector<Section> cuts = cuts_of(hull);
  for (const Section& cut : cuts) {
    const Polyline& line = cut.line;
    plan.z = {std::min(plan.z.from, line.front().z), std::max(plan.z.to, line.back().z)};
    plan.half_breadth = std::max(plan.half_breadth, line.greatest_y());
  }

  add_the_original(hull, plan);

  const double spacing = perpendiculars.length() / 20;
  plan.sections.push_back({plan.x.from, cuts.front().line.points()});
  for (auto i = std::lround((plan.x.from - perpendiculars.from) / spacing) + 1;; ++i) {
    const double x = perpendiculars.from + static_cast<double>(i) * spacing;
    if (x > plan.x.to - spacing / 4) break;
    plan.sections.push_back({x, hull.section(x).line.points()});
  }
  plan.sections.push_back({plan.x.to, cuts.back().line.points()});

  const double rise = std::max(draught / 4, plan.z.length() / 12);
  for (auto i = std::lround((plan.z.from - draught) / rise) + 1; draught + static_cast<double>(i) * rise < plan.z.to;
       ++i) {
    const double z = draught + static_cast<double>(i) * rise;
    trace(hull, cuts, z, level(2, z), plan.waterlines);
  }
  for (const double part : {0.2, 0.4, 0.6, 0.8})
    trace(hull, cuts, part * plan.half_breadth, level(1, part * plan.half_breadth), plan.buttocks);
  for (PlanLine& buttock : plan.buttocks) carry_up_to_the_deck(hull, buttock);

  trace(hull, cuts, 0, [](const Section& section) { return section.line.front(); }, plan.edges);
  const size_t knuckles =
      std::ranges::min(cuts, {}, [](const Section& cut) { return cut.knuckles.size(); }).knuckles.size();
  for (size_t i = 0; i < knuckles; ++i) {
    if (cuts.front().knuckles[i].name != top_waterline) trace(hull, cuts, 0, knuckle_at(i), plan.edges);
  }
  trace(hull, cuts, 0, [](const Section& section) { return section.line.back(); }, plan.edges);
  return plan;
}

}  // namespace mastori::vessel
