// Loads that rest on the deck or on the bottom structure.

#include <algorithm>

#include <fmt/format.h>

#include "mastori/analysis/load_cases.hpp"

namespace mastori::analysis {
namespace {

using vessel::Range;

Range common(const Range& a, const Range& b) { return {std::max(a.from, b.from), std::min(a.to, b.to)}; }

}  // namespace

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
    const Range loaded = common(x, {stations[bay].x, stations[bay + 1].x});
    const double fore_share = (loaded.middle() - stations[bay].x) / (stations[bay + 1].x - stations[bay].x);
    for (const int end : {0, 1}) {
      const double breadth = loaded.length() * (end == 0 ? 1 - fore_share : fore_share);
      loads.weigh_on_edges(
          mesh.frames[bay + end].floor_top, [&](const Vec3& point) { return breadth * load(point); }, y);
    }
  }
}

HullLoads unit_weight(const rules::Design& design, const mesh::HullMesh& mesh, const vessel::Weight& weight) {
  const double usual_side = 2 * design.layout.dimensions.frame_spacing;
  const auto [length, breadth] = weight.footprint.value_or(std::array{usual_side, usual_side});
  const Range x{weight.centre.x - length / 2, weight.centre.x + length / 2};
  const Range y{weight.centre.y - breadth / 2, weight.centre.y + breadth / 2};
  const Pressure even = [](const Vec3&) { return 1.0; };

  HullLoads spread(mesh);
  if (weight.on_deck) {
    spread.weigh_on([](const mesh::Plate& plate) { return plate.part == mesh::Part::deck; }, even,
                    within(0, x) + within(1, y));
    for (size_t i = 0; i < design.layout.hatches.size(); ++i) {
      const vessel::Hatch& hatch = design.layout.hatches[i];
      spread.weigh_on_cover(mesh.hatch_rims[i], common(x, hatch.x), common(y, hatch.y), even);
    }
  } else {
    weigh_on_bottom(design, mesh, x, y, even, spread);
  }
  const double area = -spread.force().z;
  if (area < 1e-3 * length * breadth) {
    throw InputError(weight.place, fmt::format("no structure lies under \"{}\"", weight.name),
                     "Move it, or give it a larger footprint");
  }
  HullLoads unit(mesh);
  unit.add(spread, 1 / area);
  return unit;
}

}  // namespace mastori::analysis
