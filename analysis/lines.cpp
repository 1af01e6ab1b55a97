#include "mastori/analysis/lines.hpp"

#include "mastori/hydro/stability.hpp"

namespace mastori::analysis {

Lines lines(const vessel::Vessel& vessel) {
  if (vessel.form_stations.empty())
    throw InputError({vessel.file}, "the vessel has no [form] to draw lines from",
                     "Add one, with prismatic, midship and waterplane");
  const vessel::Particulars& ship = vessel.particulars;
  const hydro::Body body = hydro::body_of(vessel);
  const hydro::Immersion wet = hydro::immerse(body.solid, {.level = ship.draught});
  double largest = 0;
  for (const double x : vessel.hull.stations()) largest = std::max(largest, vessel.hull.area_below(x, ship.draught));
  return {.vessel = vessel,
          .plan = lines_plan(vessel.hull, body.perpendiculars, ship.draught),
          .volume = wet.volume,
          .lcb = wet.centre.x - ship.aft_perpendicular,
          .block = wet.volume / (ship.length * ship.breadth * ship.draught),
          .prismatic = wet.volume / (ship.length * largest),
          .midship = largest / (ship.breadth * ship.draught),
          .waterplane = wet.waterplane_area / (ship.length * ship.breadth)};
}

}  // namespace mastori::analysis
