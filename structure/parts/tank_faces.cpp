#include <algorithm>

#include "mastori/structure/build.hpp"

namespace mastori::structure {
namespace {

/// Whether a wall stands beside a tank, somewhere along it.
bool runs_beside(const Surface& wall, const vessel::Tank& tank) {
  if (wall.sheet) return breadth_of(wall.sheet->outline).overlap(tank.y) > 0;
  return Range{wall.traces.begin()->second.line.front().x, wall.traces.rbegin()->second.line.front().x}.overlap(
             tank.x) > 0;
}

}  // namespace

void end_tanks_on_walls(const Structure& structure, std::vector<vessel::Tank>& tanks, Notices& warnings) {
  for (const Surface& wall : structure.surfaces) {
    const std::optional<Plane> plane = wall.plane();
    if (!part_of(wall.strakes.front()) || wall.role != Role::bulkhead || !plane) continue;
    for (vessel::Tank& tank : tanks) {
      Range& range = plane->axis == 0 ? tank.x : tank.y;
      for (double* face : {&range.from, &range.to}) {
        const double gap = std::abs(*face - plane->at);
        if (gap < 0.0005 || gap > structure.frame_spacing / 5 + 1e-9 || !runs_beside(wall, tank) ||
            range.length() < 3 * gap)
          continue;
        warn(warnings, tank.place,
             message("the end of \"{}\" at {} = {:g} is moved to the wall at {:g}", tank.name,
                     plane->axis == 0 ? "x" : "y", *face, plane->at));
        *face = plane->at;
      }
    }
  }
}

}  // namespace mastori::structure
