#include "mastori/solver/stress.hpp"

#include <algorithm>

namespace mastori::solver {

Tensor to_global(const PlaneStress& stress, const Axes& axes) {
  const auto part = [&](int i, int j) {
    return stress.xx * axes.x[i] * axes.x[j] + stress.yy * axes.y[i] * axes.y[j] +
           stress.xy * (axes.x[i] * axes.y[j] + axes.y[i] * axes.x[j]);
  };
  return {{part(0, 0), part(1, 1), part(2, 2), part(0, 1), part(1, 2), part(0, 2)}};
}

double von_mises(const Tensor& stress) {
  const auto [xx, yy, zz, xy, yz, xz] = stress.parts;
  return std::sqrt((square(xx - yy) + square(yy - zz) + square(zz - xx)) / 2 + 3 * (xy * xy + yz * yz + xz * xz));
}

double surface_von_mises(const Tensor& membrane, const Tensor& bending) {
  Tensor top = membrane;
  Tensor bottom = membrane;
  top.add(bending);
  bottom.add(bending, -1);
  return std::max(von_mises(top), von_mises(bottom));
}

PlaneStress mean(const std::array<PlaneStress, 4>& corners) {
  PlaneStress centre;
  for (const PlaneStress& corner : corners) centre.add(corner, 0.25);
  return centre;
}

double normal_stress(const BeamSection& section, const BeamForces& forces, const SectionPoint& point) {
  const double direct = section.area > 0 ? forces.axial / section.area : 0;
  if (section.i12 == 0) {
    return direct - (section.i1 > 0 ? forces.moment1 * point.y / section.i1 : 0) -
           (section.i2 > 0 ? forces.moment2 * point.z / section.i2 : 0);
  }
  return direct - ((forces.moment1 * section.i2 - forces.moment2 * section.i12) * point.y +
                   (forces.moment2 * section.i1 - forces.moment1 * section.i12) * point.z) /
                      (section.i1 * section.i2 - square(section.i12));
}

double largest_normal_stress(const BeamSection& section, const BeamForces& forces) {
  double largest = std::abs(normal_stress(section, forces, {}));
  for (const SectionPoint& corner : section.corners) {
    largest = std::max(largest, std::abs(normal_stress(section, forces, corner)));
  }
  return largest;
}

}  // namespace mastori::solver
