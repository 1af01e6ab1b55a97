#pragma once

// The element matrices, for the solver's own use: this header brings in Eigen.

#include <span>

#include <Eigen/Core>

#include "mastori/solver/loads.hpp"
#include "mastori/solver/stress.hpp"

namespace mastori::solver {

/// Six rows a node, in the model's axes.
using ElementMatrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::ColMajor, 24, 24>;
using ElementVector = Eigen::Matrix<double, Eigen::Dynamic, 1, Eigen::ColMajor, 24, 1>;
using Matrix6 = Eigen::Matrix<double, 6, 6>;
using Vector6 = Eigen::Matrix<double, 6, 1>;

ElementMatrix shell_stiffness(const Model& model, const Shell& shell);
/// The mass lumped at each corner.
std::array<double, 4> corner_masses(const Model& model, const Shell& shell);
/// The stiffness that the membrane stress of these displacements adds, and a pressure that follows the surface.
ElementMatrix shell_geometric_stiffness(const Model& model, int shell, const LoadCase& loads,
                                        const NodalField& displacements);

ElementMatrix beam_stiffness(const Model& model, const Beam& beam);
ElementMatrix beam_geometric_stiffness(const Model& model, int beam, const LoadCase& loads,
                                       const NodalField& displacements);
/// Without the section's rotary inertia in bending.
ElementMatrix beam_mass(const Model& model, const Beam& beam);
ElementVector beam_nodal_loads(const Model& model, const Beam& beam, std::span<const BeamLoad> loads);

Matrix6 point_mass_matrix(const PointMass& point);
/// Of a spring or a scalar mass.
ElementMatrix scalar_matrix(const Model& model, const std::vector<Freedom>& ends, double value);

inline std::vector<int> nodes_of(const std::vector<Freedom>& ends) {
  std::vector<int> nodes;
  for (const Freedom& end : ends) nodes.push_back(end.node);
  return nodes;
}

inline Eigen::Vector3d as_column(const Vec3& v) { return {v.x, v.y, v.z}; }

/// Takes components along the model's axes to components along `axes`.
inline Eigen::Matrix3d rotation_to(const Axes& axes) {
  Eigen::Matrix3d rotation;
  rotation << axes.x.x, axes.x.y, axes.x.z, axes.y.x, axes.y.y, axes.y.z, axes.z.x, axes.z.y, axes.z.z;
  return rotation;
}

/// The motion of a point on a rigid arm, along `axes`, from that of the arm's root.
inline Matrix6 rigid_arm(const Vec3& arm, const Axes& axes = {}) {
  Eigen::Matrix3d swing;
  swing << 0, arm.z, -arm.y, -arm.z, 0, arm.x, arm.y, -arm.x, 0;
  const Eigen::Matrix3d rotation = rotation_to(axes);
  Matrix6 motion;
  motion << rotation, rotation * swing, Eigen::Matrix3d::Zero(), rotation;
  return motion;
}

inline Eigen::Map<Vector6> at_node(std::vector<double>& values, int node) {
  return Eigen::Map<Vector6>(&values[Freedom{node, 0}.index()]);
}

inline Eigen::Map<const Vector6> at_node(const std::vector<double>& values, int node) {
  return Eigen::Map<const Vector6>(&values[Freedom{node, 0}.index()]);
}

inline ElementVector gather(const NodalField& field, std::span<const int> nodes) {
  ElementVector values(node_freedoms * nodes.size());
  for (int i = 0; i < std::ssize(nodes); ++i) values.segment<6>(6L * i) = at_node(field.values, nodes[i]);
  return values;
}

inline void scatter(const ElementVector& values, std::span<const int> nodes, NodalField& field) {
  for (int i = 0; i < std::ssize(nodes); ++i) at_node(field.values, nodes[i]) += values.segment<6>(6L * i);
}

}  // namespace mastori::solver
