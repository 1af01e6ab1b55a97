#include "mastori/solver/elements/rigid.hpp"

#include <Eigen/Eigenvalues>

#include "mastori/solver/elements/elements.hpp"

namespace mastori::solver {
namespace {

/// The motion of one node, in its own axes, from the rigid motion of another in that one's axes.
Matrix6 carried(const Model& model, int to, int from, double length_unit = 1) {
  return rigid_arm((model.nodes[to] - model.nodes[from]) / length_unit, model.axes_of(to)) *
         rigid_arm({}, model.axes_of(from)).transpose();
}

}  // namespace

NodeTies rigid_ties(const Model& model, int follower, int leader) {
  const Matrix6 motion = carried(model, follower, leader);
  NodeTies ties;
  for (int row = 0; row < node_freedoms; ++row) {
    Tie& tie = ties[row].emplace();
    for (int column = 0; column < node_freedoms; ++column) {
      if (motion(row, column) != 0) tie[{leader, column}] = motion(row, column);
    }
  }
  return ties;
}

NodeTies averaging_ties(const Model& model, int follower, const std::vector<WeightedNode>& leaders) {
  // Rotations count times the mean reach, so that the fit does not depend on the units.
  double reach = 0;
  for (const WeightedNode& leader : leaders)
    reach += distance(model.nodes[leader.node], model.nodes[follower]) / static_cast<double>(leaders.size());
  if (reach == 0) reach = 1;
  const auto scale = [&](int component) { return component < 3 ? 1 : reach; };

  std::vector<std::pair<Freedom, Vector6>> pulls;
  Matrix6 normal = Matrix6::Zero();
  for (const auto& [node, components, weight] : leaders) {
    const Matrix6 motion = carried(model, node, follower, reach);
    for (int i = 0; i < node_freedoms; ++i) {
      if (!components[i]) continue;
      normal += weight * motion.row(i).transpose() * motion.row(i);
      pulls.emplace_back(Freedom{node, i}, weight * scale(i) * motion.row(i));
    }
  }
  const Eigen::SelfAdjointEigenSolver<Matrix6> principal(normal);
  Matrix6 inverse = Matrix6::Zero();
  for (int i = 0; i < node_freedoms; ++i) {
    if (principal.eigenvalues()(i) <= 1e-10 * normal.trace()) continue;
    inverse +=
        principal.eigenvectors().col(i) * principal.eigenvectors().col(i).transpose() / principal.eigenvalues()(i);
  }
  NodeTies ties;
  for (int row = 0; row < node_freedoms; ++row) {
    if (inverse.row(row).dot(normal.col(row)) < 1 - 1e-6) continue;
    Tie& tie = ties[row].emplace();
    for (const auto& [freedom, pull] : pulls) tie[freedom] += inverse.row(row).dot(pull) / scale(row);
  }
  return ties;
}

}  // namespace mastori::solver
