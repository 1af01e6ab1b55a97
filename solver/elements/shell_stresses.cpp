// A shell's stresses and forces.

#include <algorithm>

#include "mastori/solver/element_results.hpp"
#include "mastori/solver/elements/flat_shell.hpp"
#include "mastori/solver/linear/lanes.hpp"

namespace mastori::solver {
namespace {

using namespace flat_shell;

/// The weight of one Gauss point's value in the value at a corner.
template <int N>
double extrapolation(int corner, int point) {
  if (N == 3) return corner == 3 ? 1.0 / 3 : corner == point ? 5.0 / 3 : -1.0 / 3;
  if ((corner + point) % 2 == 1) return -0.5;
  return corner == point ? 1 + std::numbers::sqrt3 / 2 : 1 - std::numbers::sqrt3 / 2;
}

/// The matrix is stored column by column, and has three rows or a multiple of that.
MASTORI_FOR_EACH_PROCESSOR void add_product(const double* matrix, int rows, int columns, const Lanes* given,
                                            Lanes* sums) {
  for (int first = 0; first < rows; first += 3) {
    std::array sum{sums[first], sums[first + 1], sums[first + 2]};
    for (int k = 0; k < columns; ++k) {
#pragma GCC unroll 3
      for (int i = 0; i < 3; ++i) sum[i].add(matrix[first + i + rows * k], given[k]);
    }
#pragma GCC unroll 3
    for (int i = 0; i < 3; ++i) sums[first + i] = sum[i];
  }
}

template <int Rows, int Columns>
void add_product(const Matrix<Rows, Columns>& matrix, const Lanes* given, Lanes* sums) {
  add_product(matrix.data(), Rows, Columns, given, sums);
}

/// Three stresses at each of four corners, from three freedoms at each of the element's.
template <int N>
Matrix<12, 3 * N> corner_stresses(const Strains<N>& strains, const Eigen::Matrix3d& law) {
  Matrix<12, 3 * N> corners = Matrix<12, 3 * N>::Zero();
  for (int point = 0; point < N; ++point) {
    const Matrix<3, 3 * N> stresses = law.lazyProduct(strains[point]);
    for (int corner = 0; corner < 4; ++corner)
      corners.template middleRows<3>(3 * corner) += extrapolation<N>(corner, point) * stresses;
  }
  return corners;
}

std::array<PlaneStress, 4> in_lane(const std::array<Lanes, 12>& stresses, int lane) {
  std::array<PlaneStress, 4> corners;
  for (size_t i = 0; i < corners.size(); ++i)
    corners[i] = {stresses[3 * i].values[lane], stresses[3 * i + 1].values[lane], stresses[3 * i + 2].values[lane]};
  return corners;
}

PlaneStress plus(const PlaneStress& stress, double factor, const PlaneStress& more) {
  return {stress.xx + factor * more.xx, stress.yy + factor * more.yy, stress.xy + factor * more.xy};
}

template <int N>
class Recovery {
 public:
  Recovery(const Flat<N>& flat, const ShellSection& section)
      : flat_(flat),
        section_(section),
        plate_(flat, section),
        law_(elasticity(section.material)),
        to_membrane_stress_(corner_stresses<N>(Membrane(flat, section).strains(), law_)),
        to_face_stress_(
            corner_stresses<N>(plate_.curvatures(), (section.bending_factor > 0 ? section.thickness / 2 : 0) * law_)),
        modulus_(section.bending_factor * square(section.thickness) / 6) {}

  /// Eight cases at a time.
  std::vector<ShellStress> stresses(std::span<const NodalField> fields, std::span<const int> nodes) const {
    std::vector<ShellStress> found;
    found.reserve(fields.size());
    for (size_t first = 0; first < fields.size(); first += lane_count) {
      const int count = std::min<int>(lane_count, fields.size() - first);
      std::array<Lanes, 12> in_plane{};
      std::array<Lanes, 12> across{};
      std::array<Lanes, node_freedoms> moved{};
      for (size_t corner = 0; corner < N; ++corner) {
        for (int lane = 0; lane < count; ++lane) {
          const double* own = &fields[first + lane].values[Freedom{nodes[corner], 0}.index()];
          for (int i = 0; i < node_freedoms; ++i) moved[i].values[lane] = own[i];
        }
        add_product(flat_.to_membrane, moved.data(), &in_plane[3 * corner]);
        add_product(flat_.to_plate, moved.data(), &across[3 * corner]);
      }
      if (flat_.is_warped) add_product(flat_.warp, across.data(), in_plane.data());
      std::array<Lanes, 12> membrane{};
      std::array<Lanes, 12> bending{};
      add_product(to_membrane_stress_, in_plane.data(), membrane.data());
      add_product(to_face_stress_, across.data(), bending.data());
      for (int lane = 0; lane < count; ++lane) found.push_back({in_lane(membrane, lane), in_lane(bending, lane)});
    }
    return found;
  }

  ShellResult result(const ShellStress& stress, const ElementVector& displacements,
                     const std::array<double, 4>& pressures) const {
    ShellResult found{.stress = stress};
    Matrix<3 * N, 1> across;
    for (int i = 0; i < N; ++i) across.template segment<3>(3 * i) = flat_.to_plate * displacements.segment<6>(6L * i);
    const Eigen::Vector2d shear = shear_force(found.stress, across);
    found.forces = {plus({}, section_.thickness, mean(found.stress.membrane)),
                    plus({}, modulus_, mean(found.stress.bending)), shear.x(), shear.y()};
    const double half = section_.thickness / 2;
    const PlaneStress held =
        fixed_end_stress(shear, std::ranges::max(pressures, {}, [](double p) { return std::abs(p); }));
    for (int i = 0; i < N; ++i) {
      for (const PlaneStress& bending : {found.stress.bending[i], plus(found.stress.bending[i], pressures[i], held)}) {
        for (const double z : section_.fibres.value_or(std::array{-half, half}))
          found.peak =
              std::max(found.peak, von_mises(to_global(plus(found.stress.membrane[i], z / half, bending), {})));
      }
    }
    return found;
  }

 private:
  /// In a thin plate it is the slope of the sum of the moments. The shear strain gives it only where the element is
  /// small beside its thickness.
  Eigen::Vector2d shear_force(const ShellStress& stress, const Matrix<3 * N, 1>& across) const {
    Matrix<N, 1> sums;
    double area = 0;
    for (int i = 0; i < N; ++i) {
      sums(i) = modulus_ * (stress.bending[i].xx + stress.bending[i].yy) / (1 + section_.material.poisson);
      area += flat_.points[i].area;
    }
    const double stiffness = section_.shear_factor * section_.material.shear * section_.thickness;
    const double ratio = stiffness > 0 ? 6 * modulus_ * section_.thickness * law_(0, 0) / (stiffness * area) : 0;
    return (sample(flat_.corners, 0, 0).gradient * sums + ratio * plate_.shear_force(across)) / (1 + ratio);
  }

  /// A pressure reaches the element at its corners, so the moment over a support lacks p l²/12, for the element's
  /// length l in the direction that the load travels. This is its stress under a unit pressure. A curved shell that
  /// bears the pressure as a membrane has no shear force, and no such moment.
  PlaneStress fixed_end_stress(const Eigen::Vector2d& shear, double pressure) const {
    if (modulus_ == 0 || pressure == 0 || shear.isZero(0)) return {};
    const Eigen::Vector2d way = shear.normalized();
    const Matrix<N, 1> along = flat_.corners * way;
    // From the corners' spread, which for a rectangle gives its side, and never its diagonal.
    const double length = std::sqrt(4.0 / N) * along.norm();
    const double in_bending = std::min(1.0, shear.norm() / std::abs(pressure * length / 2));
    const double size = -in_bending * square(length) / 12 / modulus_;
    const double nu = section_.material.poisson;
    const Eigen::Matrix2d stress = size * (nu * Eigen::Matrix2d::Identity() + (1 - nu) * way * way.transpose());
    return {stress(0, 0), stress(1, 1), stress(0, 1)};
  }

  const Flat<N>& flat_;
  const ShellSection& section_;
  Plate<N> plate_;
  Eigen::Matrix3d law_;
  Matrix<12, 3 * N> to_membrane_stress_, to_face_stress_;
  double modulus_;
};

}  // namespace

std::vector<ShellStress> shell_stresses(const Model& model, const Shell& shell,
                                        std::span<const NodalField> displacements) {
  return laid_flat(model, shell, [&](const auto& flat) {
    return Recovery(flat, model.shell_sections[shell.section]).stresses(displacements, shell.nodes());
  });
}

std::vector<ShellResult> shell_results(const Model& model, int shell, std::span<const LoadCase> cases,
                                       std::span<const NodalField> displacements) {
  const Shell& own = model.shells[shell];
  std::vector<ShellResult> results;
  laid_flat(model, own, [&](const auto& flat) {
    const Recovery recovery(flat, model.shell_sections[own.section]);
    const std::vector<ShellStress> stresses = recovery.stresses(displacements, own.nodes());
    for (size_t i = 0; i < cases.size(); ++i) {
      results.push_back(
          recovery.result(stresses[i], gather(displacements[i], own.nodes()),
                          cases[i].following.empty() ? std::array<double, 4>{} : cases[i].following[shell]));
    }
  });
  return results;
}

}  // namespace mastori::solver
