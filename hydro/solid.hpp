#pragma once

#include <array>
#include <vector>

#include "mastori/hydro/water.hpp"
#include "mastori/vessel/hull.hpp"

namespace mastori::hydro {

using Triangle = std::array<Vec3, 3>;

/// A closed surface with its normals outward. Triangles may overlap and cancel, as those that close a cut do.
using Solid = std::vector<Triangle>;

/// The shell, the ends and the deck. A bulwark gives no buoyancy, and hatches count as closed.
Solid solid_of(const vessel::Hull& hull);

/// What a house encloses, from its deck to its top.
Solid solid_of(const vessel::Hull& hull, const vessel::Range& x, const vessel::Range& y, const vessel::Range& rise);

/// The part where dot(normal, point) <= offset, closed along the cut.
Solid cut(const Solid& solid, const Vec3& normal, double offset);
/// The part within a range along one axis.
Solid cut(const Solid& solid, int axis, const vessel::Range& range);

/// From the least to the greatest dot(direction, point).
vessel::Range extent(const Solid& solid, const Vec3& direction);

/// The part of a solid below a surface. Under a plane it is exact.
struct Immersion {
  double volume = 0;
  Vec3 centre;
  double waterplane_area = 0;
  Vec3 flotation;                                ///< the waterplane's centre, on the mean surface
  double inertia_across = 0, inertia_along = 0;  ///< of the waterplane about its centre, in heel and in trim
  double wetted_area = 0;
};
Immersion immerse(const Solid& solid, const Water& water);

double volume_of(const Solid& solid);

/// Moves the level, from where it is, until this volume lies below it.
Immersion fill_to(const Solid& solid, double volume, Water& water);

/// What a liquid of unit weight per volume puts on the outside of some triangles.
struct Thrust {
  Vec3 force, moment;  ///< about the origin
};
Thrust thrust_on(const std::vector<Triangle>& triangles, const Water& water);

/// The points where the surface meets the triangles' edges.
std::vector<Vec3> waterline(const Solid& solid, const Water& water);

}  // namespace mastori::hydro
