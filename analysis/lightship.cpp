#include <algorithm>

#include "mastori/analysis/afloat.hpp"
#include "mastori/solver/loads.hpp"

namespace mastori::analysis {
namespace {

/// What is left of the lightship has to lie within the hull, or above it. A weight estimate may be a little off.
void require_room_for_the_rest(const vessel::Vessel& vessel, const vessel::Weight& stated, const hydro::Mass& known) {
  const vessel::Particulars& ship = vessel.particulars;
  double keel = 0;
  for (const double x : vessel.hull.stations()) keel = std::min(keel, vessel.hull.section(x).line.front().z);
  const std::array room{vessel.hull.extent(), vessel::Range{-ship.breadth / 2, ship.breadth / 2},
                        vessel::Range{.from = keel}};
  const Vec3 slack{0.01 * ship.length, 0.01 * ship.breadth, 0.02 * ship.depth};
  const double rest = stated.mass - known.mass;
  for (int axis = 0; axis < 3; ++axis) {
    const auto with_the_rest_at = [&](double place) {
      return (known.mass * known.centre[axis] + rest * place) / stated.mass;
    };
    const vessel::Range possible{with_the_rest_at(room[axis].from), axis == 2 ? 1e9 : with_the_rest_at(room[axis].to)};
    if (possible.holds(stated.centre[axis], slack[axis])) continue;
    throw InputError(vessel.place_of("lightship.centre"),
                     message("the lightship's centre cannot be at {} = {:g}: {:.1f} t of it is known to lie at {:.2f}, "
                             "so the other {:.1f} t would be outside the hull",
                             std::string(1, "xyz"[axis]), stated.centre[axis], known.mass, known.centre[axis], rest),
                     "Check the lightship's mass and centre against those of her equipment");
  }
}

}  // namespace

hydro::Mass steel_and_equipment(const vessel::Vessel& vessel, const mesh::HullMesh& mesh) {
  hydro::Mass known;
  if (!mesh.plates.empty()) {
    const solver::Weights weights(mesh.model);
    known = {weights.mass(mesh.model), weights.centre(mesh.model)};
  }
  for (const vessel::Weight& item : vessel.equipment) known.add({item.mass, item.centre});
  return known;
}

hydro::Mass lightship(const vessel::Vessel& vessel, const mesh::HullMesh& mesh) {
  const hydro::Mass known = steel_and_equipment(vessel, mesh);
  if (!vessel.lightship) return known;
  if (vessel.lightship->mass < known.mass) {
    const double least = std::ceil(10 * known.mass) / 10;  // so that the two never read alike
    throw InputError(vessel.lightship->place,
                     mesh.plates.empty()
                         ? message("the lightship of {:g} t is lighter than its own equipment, {:.1f} t",
                                   vessel.lightship->mass, least)
                         : message("the lightship of {:g} t is lighter than its own steel and equipment, {:.1f} t",
                                   vessel.lightship->mass, least),
                     "Give the mass of the whole empty ship, with her steel, equipment and outfit");
  }
  require_room_for_the_rest(vessel, *vessel.lightship, known);
  return {vessel.lightship->mass, vessel.lightship->centre};
}

}  // namespace mastori::analysis
