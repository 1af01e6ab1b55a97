#include "mastori/hydro/lateral.hpp"

#include <algorithm>

namespace mastori::hydro {

LateralArea lateral_area(const vessel::Vessel& vessel, const Water& upright) {
  double area = 0;
  Vec3 moment;
  const vessel::Range& length = vessel.hull.extent();
  constexpr int strips = 200;
  for (int i = 0; i < strips; ++i) {
    const double x = std::lerp(length.from, length.to, (i + 0.5) / strips);
    const Polyline side = vessel.hull.section(x).line;
    const vessel::Range dry{std::max(side.front().z, upright.draught(x)),
                            std::max(side.back().z + vessel.bulwark, vessel.hull.deck_height(side.back(), 0))};
    const double strip = std::max(0.0, dry.length()) * length.length() / strips;
    area += strip;
    moment += strip * Vec3{x, 0, dry.middle()};
  }
  for (const vessel::Windage& part : vessel.windage) {
    area += part.area;
    moment += part.area * part.centre;
  }
  return {area, area > 0 ? moment / area : Vec3()};
}

}  // namespace mastori::hydro
