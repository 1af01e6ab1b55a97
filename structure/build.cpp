#include "mastori/structure/build.hpp"

#include <algorithm>

#include "mastori/structure/hull/members.hpp"
#include "mastori/structure/openings/openings.hpp"
#include "mastori/structure/parts/parts.hpp"
#include "mastori/structure/spaces.hpp"

namespace mastori::structure {
namespace {

double merge_tolerance(const vessel::Vessel& vessel, const vessel::Dimensions& dimensions) {
  const auto& tank = vessel.structure.double_bottom;
  return std::min({dimensions.reach(), dimensions.floor_height / 3, tank ? tank->top / 3 : 1e9});
}

}  // namespace

Structure build(const vessel::Vessel& vessel, const vessel::Layout& layout) {
  Structure structure{.frame_spacing = layout.dimensions.frame_spacing,
                      .tolerance = merge_tolerance(vessel, layout.dimensions)};
  if (layout.stations.empty()) return structure;
  for (const vessel::Station& station : layout.stations) structure.stations.push_back(station.x);

  structure.spaces.assign(outer_spaces, {.kind = Space::Kind::outer});
  const Slipway slipway{vessel, layout, structure};
  const Mirror port_side(structure);
  const int shell = add_shell(slipway);
  add_bottom(slipway);
  add_bulkheads(slipway);
  add_deck(slipway);
  add_longitudinals(slipway, shell);
  add_keel(slipway, shell);
  add_bulwark(slipway, shell);
  port_side.add_twins(structure);

  for (const vessel::House& house : vessel.houses) add_house(slipway, house);
  for (const vessel::Flat& flat : vessel.flats) add_flat(slipway, flat);
  add_hatches(slipway);
  add_walls(slipway);
  for (const vessel::Ramp& ramp : vessel.ramps) add_ramp(slipway, ramp);
  for (const vessel::Stringer& stringer : vessel.stringers) add_stringer(slipway, stringer);
  for (const vessel::Girder& girder : vessel.girders) add_girder(slipway, girder);
  absorb_into_walls(slipway);
  require_hatches_clear(slipway);
  find_free_ends(slipway);
  add_brackets(slipway);
  const std::vector<Hole> holes = add_openings(slipway);
  add_spars(slipway);

  add_spaces(structure);
  find_flooding_points(holes, structure);
  note_walls_that_close_nothing(slipway);
  return structure;
}

}  // namespace mastori::structure
