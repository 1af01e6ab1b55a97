#include "mastori/analysis/loads/heavy_weather.hpp"

#include <algorithm>

#include "mastori/rules/fishing.hpp"
#include "mastori/rules/slamming.hpp"
#include "mastori/structure/spaces.hpp"
#include "mastori/vessel/parts/decks.hpp"

namespace mastori::analysis {

using vessel::Station;

Pressures trapped_water(const rules::Design& design) {
  const double height = design.vessel.bulwark;
  const Curve top =
      along_the_hull(design.layout, [&](const Station& station) { return station.deck_edge().z + height; });
  const Bound depth = [top](const Vec3& point) { return top(point.x) - point.z; };
  // A hatch's cover and a ramp take the depth at the deck's edge.
  const Pressure pressure = [=](const Vec3& point) {
    return rules::trapped_water(std::clamp(depth(point), 0.0, height));
  };
  std::vector<int> well{structure::weather};
  for (int i = 0; i < std::ssize(design.structure->spaces); ++i) {
    const structure::Space& space = design.structure->spaces[i];
    if (space.kind != structure::Space::Kind::beside_a_house) continue;
    const bool is_an_end = space.face == vessel::Face::aft || space.face == vessel::Face::fore;
    if (is_an_end || !house_of(design.vessel, space.part)->goes_from_side_to_side()) well.push_back(i);
  }
  const Pressure from_within = [=](const Vec3& point) { return -pressure(point); };
  return {std::make_shared<SpacePressure>(SpacePressure{well, pressure, {{depth}}}),
          std::make_shared<SpacePressure>(SpacePressure{{structure::over_the_side}, from_within})};
}

Pressures slamming(const rules::Design& design) {
  // pSL is a peak, and goes with W = 0.155 a l² pSL. The usual limits go with 0.55.
  constexpr double at_the_usual_limits = 0.155 / 0.55;
  const vessel::Vessel& vessel = design.vessel;
  const Curve top = along_the_hull(design.layout, [&](const Station& station) {
    const double keel = station.shell.front().z;
    return rules::slammed_height(vessel, keel).value_or(keel - 0.1);
  });
  const Curve pSL = along_the_hull(
      design.layout, [&](const Station& station) { return rules::slamming_pressure(vessel, station.x).value; });
  return {std::make_shared<SpacePressure>(
      SpacePressure{{structure::sea},
                    [pSL](const Vec3& point) { return at_the_usual_limits * pSL(point.x); },
                    {{[top](const Vec3& point) { return top(point.x) - point.z; }}}})};
}

Pressures bow_impact(const rules::Design& design) {
  const vessel::Vessel& vessel = design.vessel;
  const vessel::Particulars& ship = vessel.particulars;
  const auto side = [&vessel](const Vec3& point) {
    return rules::GlLoads(vessel, point.x, rules::GlLoads::on_stiffeners).side(point.z);
  };
  const auto impact = [&](const Station& station) { return rules::bow_impact(vessel, station, station.deck_edge().z); };
  if (std::ranges::none_of(design.layout.stations,
                           [&](const Station& station) { return impact(station) > side(station.deck_edge()); }))
    return {};
  const Curve pe = along_the_hull(design.layout, impact);
  return {std::make_shared<SpacePressure>(
      SpacePressure{{structure::sea},
                    [=](const Vec3& point) { return std::max(pe(point.x) - side(point), 0.0); },
                    {within(2, {.from = vessel.least_draught_forward.value_or(ship.draught)})}})};
}

}  // namespace mastori::analysis
