#pragma once

#include "mastori/hydro/water.hpp"
#include "mastori/vessel/vessel.hpp"

namespace mastori::hydro {

struct LateralArea {
  double area = 0;
  Vec3 centre;
};

/// The side view above the water: the hull up to its bulwark or its houses' tops, its spars, and the file's windage.
LateralArea lateral_area(const vessel::Vessel& vessel, const Water& upright);

}  // namespace mastori::hydro
