// Loads that rest on the deck or on the bottom structure.

#include <algorithm>

#include "mastori/analysis/loads/load_cases.hpp"

namespace mastori::analysis {

using vessel::Range;

void weigh_on_bottom(const rules::Design& design, const mesh::HullMesh& mesh, const Range& x, const Range& y,
                     const Pressure& load, HullLoads& loads) {
  const std::vector<vessel::Station>& stations = design.layout.stations;
  const Bounds rectangle = within(0, x) + within(1, y);
  const auto in_reach = [&](int bay) { return x.overlap({stations[bay].x, stations[bay + 1].x}) > 0; };
  loads.weigh_on(
      [&](const mesh::Plate& plate) { return plate.part == mesh::Part::inner_bottom && in_reach(plate.station); }, load,
      rectangle);

  const Curve floor_top = along_the_hull(design.layout, &vessel::Station::frame_foot);
  const Bound above_floors = [&](const Vec3& point) { return point.z - floor_top(point.x); };
  loads.weigh_on([&](const mesh::Plate& plate) { return plate.part == mesh::Part::shell && in_reach(plate.station); },
                 load, rectangle + Bounds{above_floors});

  std::vector<bool> plated(stations.size());
  for (const mesh::Plate& plate : mesh.plates)
    plated[plate.station] = plated[plate.station] || plate.part == mesh::Part::inner_bottom;
  for (int bay = 0; bay + 1 < std::ssize(stations); ++bay) {
    if (plated[bay] || !in_reach(bay)) continue;
    // A ceiling spans from floor to floor.
    const auto is_passed = [&](int i) { return stations[i].bare && mesh.frames[i].floor_top.empty(); };
    std::array ends{bay, bay + 1};
    while (is_passed(ends[0])) --ends[0];
    while (is_passed(ends[1])) ++ends[1];
    const Range loaded = x.within({stations[bay].x, stations[bay + 1].x});
    const double fore_share = (loaded.middle() - stations[ends[0]].x) / (stations[ends[1]].x - stations[ends[0]].x);
    for (const int end : {0, 1}) {
      const double breadth = loaded.length() * (end == 0 ? 1 - fore_share : fore_share);
      loads.weigh_on_edges(
          mesh.frames[ends[end]].floor_top, [&](const Vec3& point) { return breadth * load(point); }, y);
    }
  }
}

std::array<Range, 2> footprint_of(const rules::Design& design, const vessel::Weight& weight) {
  const double usual_side = 2 * design.layout.dimensions.frame_spacing;
  const auto [length, breadth] = weight.footprint.value_or(std::array{usual_side, usual_side});
  Vec3 middle = weight.centre;
  if (const vessel::Hull& hull = design.vessel.hull; overhangs(weight, hull)) {
    const auto kept_within = [](double value, double centre, double reach) {
      return std::clamp(value, centre - std::max(reach, 0.0), centre + std::max(reach, 0.0));
    };
    middle.x = kept_within(middle.x, hull.extent().middle(), (hull.extent().length() - length) / 2);
    middle.y = kept_within(middle.y, 0, hull.section(middle.x).line.back().y - breadth / 2);
  }
  return {Range{middle.x - length / 2, middle.x + length / 2}, Range{middle.y - breadth / 2, middle.y + breadth / 2}};
}

HullLoads unit_weight(const rules::Design& design, const mesh::HullMesh& mesh, const vessel::Weight& weight) {
  const auto [x, y] = footprint_of(design, weight);
  const Pressure even = [](const Vec3&) { return 1.0; };

  HullLoads spread(mesh);
  if (weight.on_deck) {
    spread.weigh_on([](const mesh::Plate& plate) { return plate.part == mesh::Part::deck; }, even,
                    within(0, x) + within(1, y));
    for (size_t i = 0; i < design.layout.hatches.size(); ++i) {
      const vessel::Hatch& hatch = design.layout.hatches[i];
      spread.weigh_on_cover(mesh.hatch_rims[i], x.within(hatch.x), y.within(hatch.y), even);
    }
  } else {
    weigh_on_bottom(design, mesh, x, y, even, spread);
  }
  const double area = -spread.force().z;
  if (area < 1e-3 * x.length() * y.length()) {
    throw InputError(weight.place, message("no structure lies under \"{}\"", weight.name),
                     R"(Check its centre, and say with "on" whether the deck or the bottom carries it)");
  }
  HullLoads unit(mesh);
  unit.add(spread, 1 / area);
  return unit;
}

}  // namespace mastori::analysis
