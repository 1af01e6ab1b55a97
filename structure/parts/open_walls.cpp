#include <algorithm>

#include "mastori/structure/parts/parts.hpp"
#include "mastori/structure/spaces.hpp"

namespace mastori::structure {
namespace {

/// Whether it has a compartment on one side, and another on the other, all along.
bool parts_two_compartments(const Structure& structure, const Surface& wall) {
  const auto differ = [&](const Vec3& point, const Vec3& normal) {
    const auto [behind, ahead] = spaces_beside(structure, wall, point, normal);
    return behind != ahead;
  };
  if (wall.sheet) return differ({0, breadth_of(wall.sheet->outline).middle(), 0}, {1, 0, 0});
  return std::ranges::all_of(wall.strips, [&](const auto& strip) {
    const int bay = strip.first;
    return differ({(structure.stations[bay] + structure.stations[bay + 1]) / 2, 0, 0}, {0, 1, 0});
  });
}

}  // namespace

void note_walls_that_close_nothing(const Slipway& slipway) {
  Structure& structure = slipway.structure;
  for (const Surface& wall : structure.surfaces) {
    const std::optional<int> number = part_of(wall.strakes.front());
    if (!number || !wall.watertight || parts_two_compartments(structure, wall)) continue;
    const vessel::Part& part = slipway.vessel.parts[*number];
    warn(structure.notes, part.place,
         message("water can pass round or over \"{}\", so no flooded case loads all of it: only its rule takes a "
                 "flooding head",
                 part.name));
  }
}

}  // namespace mastori::structure
