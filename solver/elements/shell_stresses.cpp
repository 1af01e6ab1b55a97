// A shell's stresses and forces.

#include <algorithm>

#include "mastori/solver/element_results.hpp"
#include "mastori/solver/elements/flat_shell.hpp"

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

template <int N>
std::array<PlaneStress, 4> corner_stresses(const Action<N>& action, const Eigen::Matrix3d& law,
                                           const Matrix<3 * N, 1>& local) {
  std::array<PlaneStress, 4> corners;
  for (int point = 0; point < N; ++point) {
    const Eigen::Vector3d stress = law * action.strain[point].lazyProduct(local).eval();
    for (int corner = 0; corner < 4; ++corner) {
      const double weight = extrapolation<N>(corner, point);
      corners[corner].xx += weight * stress(0);
      corners[corner].yy += weight * stress(1);
      corners[corner].xy += weight * stress(2);
    }
  }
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
        membrane_(membrane_action(flat, section)),
        plate_(plate_action(flat, section)),
        law_(elasticity(section.material)),
        face_law_((section.bending_factor > 0 ? section.thickness / 2 : 0) * law_),
        modulus_(section.bending_factor * square(section.thickness) / 6) {}

  ShellStress stress(const ElementVector& displacements) const {
    const auto [in_plane, across] = flat_.own(displacements);
    return {corner_stresses<N>(membrane_, law_, in_plane), corner_stresses<N>(plate_, face_law_, across)};
  }

  ShellResult result(const ElementVector& displacements, const std::array<double, 4>& pressures) const {
    ShellResult found{.stress = stress(displacements)};
    const Eigen::Vector2d shear = shear_force(found.stress, flat_.own(displacements)[1]);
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
    return (sample(flat_.corners, 0, 0).gradient * sums + ratio * plate_.shear * across) / (1 + ratio);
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
  Action<N> membrane_, plate_;
  Eigen::Matrix3d law_, face_law_;
  double modulus_;
};

}  // namespace

std::vector<ShellStress> shell_stresses(const Model& model, const Shell& shell,
                                        std::span<const NodalField> displacements) {
  std::vector<ShellStress> stresses;
  stresses.reserve(displacements.size());
  laid_flat(model, shell, [&](const auto& flat) {
    const Recovery recovery(flat, model.shell_sections[shell.section]);
    for (const NodalField& field : displacements) stresses.push_back(recovery.stress(gather(field, shell.nodes())));
  });
  return stresses;
}

std::vector<ShellResult> shell_results(const Model& model, int shell, std::span<const LoadCase> cases,
                                       std::span<const NodalField> displacements) {
  const Shell& own = model.shells[shell];
  std::vector<ShellResult> results;
  laid_flat(model, own, [&](const auto& flat) {
    const Recovery recovery(flat, model.shell_sections[own.section]);
    for (size_t i = 0; i < cases.size(); ++i) {
      results.push_back(recovery.result(gather(displacements[i], own.nodes()), cases[i].following.empty()
                                                                                   ? std::array<double, 4>{}
                                                                                   : cases[i].following[shell]));
    }
  });
  return results;
}

}  // namespace mastori::solver
