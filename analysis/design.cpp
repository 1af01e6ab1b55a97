#include "mastori/analysis/design.hpp"

#include "mastori/hydro/stability.hpp"
#include "mastori/rules/slamming.hpp"

namespace mastori::analysis {
namespace {

std::optional<double> least_draught_forward(const rules::Design& design) {
  const vessel::Vessel& vessel = design.vessel;
  if (!vessel.lightship || !vessel.has_lines) return std::nullopt;
  const hydro::Ship ship(vessel, design.layout, {vessel.lightship->mass, vessel.lightship->centre});
  const double keel = vessel.hull.section(vessel.particulars.amidships()).line.front().z;
  std::optional<double> least;
  for (const vessel::Condition& condition : vessel.conditions) {
    if (const auto upright = heeled(ship.body, loaded(ship, condition).loading, 0, {}))
      least = std::min(upright->water.draught(ship.body.perpendiculars.to) - keel, least.value_or(1e9));
  }
  return least;
}

}  // namespace

rules::Design designed(const vessel::Vessel& vessel, Notices& warnings) {
  Notices own;
  rules::Design design = rules::design(vessel, own);
  vessel::Vessel afloat = vessel;
  try {
    design.vessel.least_draught_forward = afloat.least_draught_forward = least_draught_forward(design);
  } catch (const InputError&) {
    // The rules need no tanks or holds that can be filled. Whatever floats her refuses them.
    warn(own, {vessel.file}, "she cannot be floated, so slamming is left out");
  }
  if (rules::slams(afloat)) return rules::design(afloat, warnings);
  for (const Notice& each : own) warn(warnings, each.place, each.message);
  return design;
}

}  // namespace mastori::analysis
