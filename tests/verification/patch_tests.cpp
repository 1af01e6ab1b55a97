// V1, V2 and V15: what every element must get exactly right, in any position.

#include <algorithm>

#include <Eigen/Eigenvalues>
#include <fmt/format.h>

#include "mastori/solver/assembly.hpp"
#include "verification/problems.hpp"
#include "verification/rig.hpp"

namespace mastori::verification {
namespace {

/// The displacement and the rotation at a point.
using Field = std::function<std::array<Vec3, 2>(const Vec3&)>;

Rig patch(bool triangles) {
  Rig rig(solver::isotropic(1e6, 0.25), 0.001);
  for (const Vec3& point :
       {Vec3{0, 0}, {0.24, 0}, {0.24, 0.12}, {0, 0.12}, {0.04, 0.02}, {0.18, 0.03}, {0.16, 0.08}, {0.08, 0.08}})
    rig.node(point);
  rig.model.shells = {{{0, 1, 5, 4}}, {{1, 2, 6, 5}}, {{2, 3, 7, 6}}, {{3, 0, 4, 7}}, {{4, 5, 6, 7}}};
  if (triangles) rig.split_into_triangles();
  return rig;
}

/// The largest relative error, of the inner nodes' motion and of the stress at every corner of every element.
double patch_error(bool triangles, bool skew, const Field& field, const solver::PlaneStress& exact, bool bending) {
  Rig rig = patch(triangles);
  const std::vector<Vec3> flat = rig.model.nodes;
  const Axes turn = skew ? skew_axes() : Axes{};
  if (skew) rig.skew();
  for (int corner = 0; corner < 4; ++corner) {
    for (int i = 0; i < 6; ++i) rig.held[{corner, i}] = turn.to_global(field(flat[corner])[i / 3])[i % 3];
  }
  const solver::NodalField moved = rig.solve();
  double error = 0;
  for (int inner = 4; inner < 8; ++inner) {
    const Vec3 expected = turn.to_global(field(flat[inner])[0]);
    error = std::max(error, distance(moved.linear(inner), expected) / norm(expected));
  }
  const solver::Tensor expected = to_global(exact, turn);
  for (int i = 0; i < rig.model.shell_count(); ++i) {
    const solver::ShellStress stress = rig.stress_of(i, moved);
    for (const solver::PlaneStress& corner : bending ? stress.bending : stress.membrane) {
      solver::Tensor difference = to_global(corner, axes_of(rig.model, rig.model.shells[i]));
      difference.add(expected, -1);
      error = std::max(error, von_mises(difference) / von_mises(expected));
    }
  }
  return error;
}

void add_patch_results(Results& results, const std::string& suffix, const Field& field,
                       const solver::PlaneStress& exact, bool bending) {
  for (const bool triangles : {false, true}) {
    const double error = std::max(patch_error(triangles, false, field, exact, bending),
                                  patch_error(triangles, true, field, exact, bending));
    results.push_back(
        within(fmt::format("Largest error, {}{}, flat and skew", triangles ? "triangles" : "quadrilaterals", suffix), 0,
               error, 1e-8));
  }
}

/// Rising, over the largest.
Eigen::VectorXd eigenvalues_of(const solver::Model& model) {
  const solver::BlockMatrix stiffness = assemble_stiffness(model, solver::FreedomMap(model));
  const int size = model.freedom_count();
  const auto scale = [](int freedom) { return freedom % 6 < 3 ? 1.0 : 1 / 250.0; };
  Eigen::MatrixXd dense(size, size);
  for (int column = 0; column < size; ++column) {
    std::vector<double> unit_move(size);
    unit_move[column] = scale(column);
    const std::vector<double> forces = stiffness.times(unit_move);
    for (int row = 0; row < size; ++row) dense(row, column) = scale(row) * forces[row];
  }
  const Eigen::VectorXd values =
      Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd>(dense, Eigen::EigenvaluesOnly).eigenvalues();
  return values / values.maxCoeff();
}

}  // namespace

Results membrane_patch() {
  Results results;
  for (const double spin : {0.0, 1e-3}) {
    const Field field = [=](const Vec3& p) {
      return std::array{Vec3{1e-3 * (p.x + p.y / 2) - spin * p.y, 1e-3 * (p.y + p.x / 2) + spin * p.x, 0},
                        Vec3{0, 0, spin}};
    };
    add_patch_results(results, spin > 0 ? " with a spin" : "", field, {4000.0 / 3, 4000.0 / 3, 400}, false);
  }
  return results;
}

Results bending_patch() {
  const Field field = [](const Vec3& p) {
    return std::array{Vec3{0, 0, 1e-3 * (p.x * p.x + p.x * p.y + p.y * p.y) / 2},
                      Vec3{1e-3 * (p.y + p.x / 2), -1e-3 * (p.x + p.y / 2), 0}};
  };
  Results results;
  add_patch_results(results, "", field, {-2.0 / 3, -2.0 / 3, -0.2}, true);
  return results;
}

Results free_folded_plate() {
  const std::vector<std::pair<std::string, std::function<void(Rig&)>>> variants{
      {"flat", [](Rig&) {}},
      {"warped", [](Rig& rig) { rig.model.nodes[rig.node({500, 250, 0})].z = 20; }},
      {"triangles", [](Rig& rig) { rig.split_into_triangles(); }},
      {"offset beam on the fold",
       [](Rig& rig) { rig.add_beams(2, {}, {1000, 0, 0}, bar_section(true), {0, 1, 1}, {0, 40, 40}); }}};
  Results results;
  double largest_change = 0;
  for (const auto& [name, change] : variants) {
    Rig rig(steel, 10);
    rig.add_grid(2, 2, [](double u, double v) { return Vec3{1000 * u, 500 * v, 0}; });
    rig.add_grid(2, 2, [](double u, double v) { return Vec3{1000 * u, 0, 500 * v}; });
    change(rig);
    const Eigen::VectorXd values = eigenvalues_of(rig.model);
    results.push_back(within("Motions without strain, " + name, 6,
                             static_cast<double>((values.array().abs() < 1e-12).count()), 1e-9));
    rig.skew();
    largest_change = std::max(largest_change, (eigenvalues_of(rig.model) - values).cwiseAbs().maxCoeff());
  }
  results.push_back(within("Largest change of an eigenvalue when turned skew", 0, largest_change, 1e-8));
  return results;
}

}  // namespace mastori::verification
