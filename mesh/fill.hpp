#pragma once

#include <array>
#include <vector>

#include "mastori/base/vec3.hpp"

namespace mastori::mesh {

/// The nodes round a patch, anticlockwise in the plane z = 0.
using Outline = std::vector<Vec3>;

struct Filling {
  std::vector<Vec3> inner_points;
  /// Anticlockwise. They count the outline's points first, then the inner ones. A triangle's fourth is -1.
  std::vector<std::array<int, 4>> cells;
  bool failed = false;  ///< the outline crosses itself, or Gmsh could not fill it
};

/// Fills each outline with quadrilaterals by Gmsh, adding no node on the outline. One with four sides that match in
/// pairs gets a transfinite grid; the rest get recombined triangles.
std::vector<Filling> fill(const std::vector<Outline>& outlines, double size);

}  // namespace mastori::mesh
