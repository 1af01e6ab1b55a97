// A shell's matrices and loads.

#include "mastori/solver/elements/flat_shell.hpp"

namespace mastori::solver {
namespace {

using namespace flat_shell;

/// Adds a stiffness whose rows and columns are each three of a node's freedoms.
template <int N>
void add_stiffness(const Matrix<3 * N, 3 * N>& own, const Matrix<3, 6>& rows, const Matrix<3, 6>& columns,
                   ElementMatrix& stiffness) {
  for (int j = 0; j < N; ++j) {
    const Matrix<3 * N, 6> forces = own.template middleCols<3>(3 * j).lazyProduct(columns);
    for (int i = 0; i < N; ++i)
      stiffness.block<6, 6>(6L * i, 6L * j) += rows.transpose().lazyProduct(forces.template middleRows<3>(3 * i));
  }
}

template <int N>
ElementMatrix stiffness_of(const Flat<N>& flat, const ShellSection& section) {
  ElementMatrix stiffness = ElementMatrix::Zero(6L * N, 6L * N);
  const Matrix<3 * N, 3 * N> membrane = Membrane(flat, section).stiffness();
  Matrix<3 * N, 3 * N> plate = Plate(flat, section).stiffness();
  if (flat.is_warped) {
    const Matrix<3 * N, 3 * N> coupling = membrane.lazyProduct(flat.warp);
    plate += flat.warp.transpose().lazyProduct(coupling);
    add_stiffness<N>(coupling, flat.to_membrane, flat.to_plate, stiffness);
    stiffness += stiffness.transpose().eval();
  }
  add_stiffness<N>(membrane, flat.to_membrane, flat.to_membrane, stiffness);
  add_stiffness<N>(plate, flat.to_plate, flat.to_plate, stiffness);
  return stiffness;
}

/// A pressure turns with the surface, and grows with its area. The symmetric part of that is all of it wherever the
/// loaded surface is closed or has its edges held.
template <int N>
void add_following(const Flat<N>& flat, const Axes& axes, const std::array<double, 4>& pressures,
                   ElementMatrix& stiffness) {
  const Eigen::Vector3d normal = as_column(axes.z);
  for (const Sample<N>& point : flat.points) {
    const double force = point.area * point.shape.dot(Eigen::Map<const Matrix<1, N>>(pressures.data()));
    for (int j = 0; j < N; ++j) {
      const Eigen::Vector3d slope = as_column(axes.to_global({point.gradient(0, j), point.gradient(1, j), 0}));
      const Eigen::Matrix3d change = force / 2 * (normal * slope.transpose() - slope * normal.transpose());
      for (int i = 0; i < N; ++i) {
        stiffness.block<3, 3>(6L * i, 6L * j) -= point.shape(i) * change;
        stiffness.block<3, 3>(6L * j, 6L * i) -= point.shape(i) * change.transpose();
      }
    }
  }
}

}  // namespace

ElementMatrix shell_stiffness(const Model& model, const Shell& shell) {
  return laid_flat(model, shell,
                   [&](const auto& flat) { return stiffness_of(flat, model.shell_sections[shell.section]); });
}

std::array<double, 4> corner_masses(const Model& model, const Shell& shell) {
  const double mass = mass_of(model, shell);
  if (shell.nodes().size() == 3) return {mass / 3, mass / 3, mass / 3, 0};
  // The integral of a bilinear shape function, by the triangle that the corner cuts off.
  const Vec3 area = area_vector(model, shell);
  const auto corner = [&](int i) { return model.nodes[shell.corners[i % 4]]; };
  std::array<double, 4> masses{};
  for (int i = 0; i < 4; ++i) {
    const Vec3 cut_off = 0.5 * cross(corner(i + 1) - corner(i), corner(i + 3) - corner(i));
    masses[i] = mass * (1 + dot(cut_off, area) / dot(area, area)) / 6;
  }
  return masses;
}

ElementMatrix shell_geometric_stiffness(const Model& model, int shell, const LoadCase& loads,
                                        const NodalField& displacements) {
  const Shell& own = model.shells[shell];
  const auto corners = shell_stresses(model, own, {&displacements, 1}).front().membrane;
  const double thickness = model.shell_sections[own.section].thickness;
  const auto count = std::ssize(own.nodes());
  ElementMatrix stiffness = ElementMatrix::Zero(6 * count, 6 * count);
  laid_flat(model, own, [&](const auto& flat) {
    if (!loads.following.empty()) add_following(flat, axes_of(model, own), loads.following[shell], stiffness);
    for (const auto& point : flat.points) {
      Eigen::Matrix2d stress = Eigen::Matrix2d::Zero();
      for (int i = 0; i < count; ++i)
        stress += point.shape(i) * Eigen::Matrix2d{{corners[i].xx, corners[i].xy}, {corners[i].xy, corners[i].yy}};
      for (int i = 0; i < count; ++i) {
        for (int j = 0; j < count; ++j) {
          stiffness.block<3, 3>(6L * i, 6L * j).diagonal().array() +=
              point.area * thickness * point.gradient.col(i).dot(stress * point.gradient.col(j));
        }
      }
    }
  });
  return stiffness;
}

void add_pressure(const Model& model, const Shell& shell, const std::array<double, 4>& pressure, NodalField& loads,
                  const Vec3& direction) {
  const Vec3 along = unit(direction == Vec3{} ? area_vector(model, shell) : direction);
  laid_flat(model, shell, [&](const auto& flat) {
    for (const auto& point : flat.points) {
      double force = 0;
      for (int i = 0; i < point.shape.size(); ++i) force += point.area * point.shape(i) * pressure[i];
      for (int i = 0; i < point.shape.size(); ++i) loads.add(shell.corners[i], point.shape(i) * force * along);
    }
  });
}

}  // namespace mastori::solver
