#include "mastori/structure/build.hpp"

#include <algorithm>

#include "mastori/structure/hull/members.hpp"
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

  const Slipway slipway{vessel, layout, structure};
  const Mirror port_side(structure);
  const int shell = add_shell(slipway);
  add_bottom(slipway);
  add_bulkheads(slipway);
  add_deck(slipway);
  add_bulwark(slipway, shell);
  port_side.add_twins(structure);
  add_hatches(slipway);
  add_walls(slipway);
  absorb_into_walls(slipway);
  add_spaces(structure);
  note_walls_that_close_nothing(slipway);
  return structure;
}

}  // namespace mastori::structure
