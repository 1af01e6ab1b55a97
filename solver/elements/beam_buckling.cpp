// A beam's geometric stiffness: the work of its stresses on the second-order strains of a finite rotation. That gives
// flexural, torsional and lateral-torsional buckling. Warping is left out.

#include "mastori/solver/elements/beam_element.hpp"

namespace mastori::solver {
namespace beam_element {
namespace {

/// The normal stress times the square of its distance from the shear centre, over the section (Wagner).
double wagner_moment(const BeamSection& section, const BeamForces& forces) {
  if (section.area <= 0) return 0;
  const auto [y, z] = section.shear_centre;
  const double direct = normal_stress(section, forces, {});
  const double by_y = normal_stress(section, forces, {1, 0}) - direct;
  const double by_z = normal_stress(section, forces, {0, 1}) - direct;
  return direct * (section.i1 + section.i2 + section.area * (y * y + z * z)) +
         by_y * (section.wagner.y - 2 * (y * section.i1 + z * section.i12)) +
         by_z * (section.wagner.z - 2 * (y * section.i12 + z * section.i2));
}

}  // namespace

ElementMatrix Element::geometric_stiffness(const Loading& loading) const {
  const Row twist_rate = (freedom(1, 3) - freedom(0, 3)) / length_;
  Matrix12 half = Matrix12::Zero();
  for (const auto& [at, weight] : gauss_points) {
    const BeamForces forces = cut(loading, at);
    const Rows2 slopes =
        (deflection(1) - deflection(0) + (6 * at * (1 - at) - 1) * bending_sway_) / length_ + (at - 0.5) * bend_;
    const Rows2 curvatures = (6 * (1 - 2 * at) / length_ * bending_sway_ + bend_) / length_;
    const Row twist = shape(at).row(3);
    Rows2 coupling;
    coupling << (forces.moment2 + forces.axial * section_.shear_centre.z) * twist_rate - forces.shear2 * twist -
                    forces.torque / 2 * curvatures.row(1),
        forces.shear1 * twist - (forces.moment1 + forces.axial * section_.shear_centre.y) * twist_rate +
            forces.torque / 2 * curvatures.row(0);
    coupling += forces.axial / 2 * slopes;
    half += weight * length_ *
            (coupling.transpose().lazyProduct(slopes) +
             wagner_moment(section_, forces) / 2 * twist_rate.transpose() * twist_rate);
  }
  // These cancel between beams in line. At a corner they keep the joint in balance as it turns.
  for (const int end : {0, 1}) {
    const Vector6 on_it = loading.end_forces.segment<6>(6L * end);
    half += freedom(end, 3).transpose() * (on_it(4) * freedom(end, 5) - on_it(5) * freedom(end, 4)) / 2;
  }
  ElementMatrix stiffness = to_global(half + half.transpose());
  // An offset swings on its node, under the end's force.
  for (const int end : {0, 1}) {
    const Eigen::Vector3d force = rotation_to(axes_).transpose() * loading.end_forces.segment<3>(6L * end);
    const Eigen::Matrix3d swing = force * as_column(beam_.offsets[end]).transpose();
    stiffness.block<3, 3>((6L * end) + 3, (6L * end) + 3) +=
        (swing + swing.transpose()) / 2 - swing.trace() * Eigen::Matrix3d::Identity();
  }
  return stiffness;
}

}  // namespace beam_element

ElementMatrix beam_geometric_stiffness(const Model& model, int beam, const LoadCase& loads,
                                       const NodalField& displacements) {
  const beam_element::Element element(model, model.beams[beam]);
  return element.geometric_stiffness(element.loading(model, beam, loads, displacements));
}

}  // namespace mastori::solver
