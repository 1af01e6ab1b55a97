#include "mastori/analysis/lines.hpp"

#include "mastori/analysis/bare_hull.hpp"
#include "mastori/hydro/stability.hpp"

namespace mastori::analysis {

Lines lines(const vessel::Vessel& vessel) {
  if (!vessel.has_lines)
    throw InputError({vessel.file}, "the vessel has no [form] to draw lines from",
                     "Add one, with prismatic, midship and waterplane, or name its offsets under [hull]");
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

Lines lines(const std::filesystem::path& file, const HydroOptions& options, Notices& warnings) {
  if (is_a_vessel_file(file)) {
    require_no_reading_options(file, options);
    return lines(vessel::read_vessel(file, warnings));
  }
  vessel::Vessel vessel{.file = file.string(),
                        .name = file.stem().string(),
                        .hull = bare_hull(file, options, warnings).hull,
                        .has_lines = true,
                        .offsets_file = file};
  const vessel::Range& x = vessel.hull.extent();
  const Polyline midship = vessel.hull.section(x.middle()).line;
  vessel.particulars = {.length = x.length(),
                        .depth = midship.back().z,
                        .draught = (midship.front().z + midship.back().z) / 2,
                        .aft_perpendicular = x.from};
  for (const double station : vessel.hull.stations())
    vessel.particulars.breadth =
        std::max(vessel.particulars.breadth, 2 * vessel.hull.section(station).line.greatest_y());
  if (vessel.particulars.draught <= std::max(midship.front().z, 0.0))
    throw InputError({file.string()}, "the hull has no depth amidships above z = 0", "Give z up from the baseline");
  compare_with_facets(vessel.hull, {vessel.particulars.draught}, {file.string()}, warnings);
  Lines found = lines(vessel);
  found.has_particulars = false;
  return found;
}

}  // namespace mastori::analysis
