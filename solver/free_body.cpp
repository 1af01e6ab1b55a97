#include "mastori/solver/free_body.hpp"

#include <algorithm>

#include <Eigen/Eigenvalues>

#include "mastori/base/error.hpp"
#include "mastori/solver/elements/elements.hpp"

namespace mastori::solver {
namespace {

/// The rigid motion whose inertia is the given force and moment.
RigidMotion motion_with_inertia(const Model& model, const Weights& weights, const Resultant& inertia) {
  const double mass = weights.mass(model);
  if (!(mass > 0))
    throw InputError({model.source}, "inertia relief needs mass, and the model has none",
                     "Give its materials a density");
  const Vec3 mass_centre = weights.centre(model);
  double radius = 1e-300;
  for (const Vec3& node : model.nodes) radius = std::max(radius, distance(node, mass_centre));

  // About the centre, and with turns as the motions that they give at that radius. A scalar mass couples all six.
  const auto about_the_centre = [&](const Resultant& sum) {
    Vector6 six;
    six << as_column(sum.force), as_column(sum.moment - cross(mass_centre, sum.force)) / radius;
    return six;
  };
  Matrix6 to_origin = rigid_arm(-mass_centre);
  to_origin.rightCols<3>() /= radius;
  Matrix6 masses;
  for (int i = 0; i < 6; ++i) masses.col(i) = about_the_centre(weights.unit_resultant(i));
  const Eigen::SelfAdjointEigenSolver<Matrix6> principal(masses * to_origin);
  Vector6 motion = Vector6::Zero();
  for (int i = 0; i < 6; ++i) {
    // A straight bar has no inertia about itself, and does not turn that way.
    if (principal.eigenvalues()(i) <= 1e-11 * mass) continue;
    const Vector6 axis = principal.eigenvectors().col(i);
    motion += axis.dot(about_the_centre(inertia)) / principal.eigenvalues()(i) * to_origin * axis;
  }
  return {{motion(0), motion(1), motion(2)}, {motion(3), motion(4), motion(5)}};
}

}  // namespace

Resultant relieve_inertia(const Model& model, const Weights& weights, LoadCase& load_case) {
  const Resultant unbalanced = resultant(model, nodal_loads(model, weights, load_case));
  const RigidMotion acceleration = motion_with_inertia(model, weights, unbalanced);
  load_case.gravity.linear -= acceleration.linear;
  load_case.gravity.angular -= acceleration.angular;
  return unbalanced;
}

std::vector<Support> determinate_supports(const Model& model, std::span<const int> candidates) {
  Vec3 middle;
  for (const int node : candidates) middle += model.nodes[node] / static_cast<double>(candidates.size());
  double radius = 1e-300;
  for (const int node : candidates) radius = std::max(radius, distance(middle, model.nodes[node]));

  // How far each freedom moves in the six rigid motions. Each support is the one that best sees what is still free.
  std::vector<std::pair<Freedom, Vector6>> moves;
  for (const int node : candidates) {
    const Matrix6 motion = rigid_arm((model.nodes[node] - middle) / radius, model.axes_of(node));
    for (int component = 0; component < node_freedoms; ++component) {
      const double preference = component < 3 ? 1 : 1e-4;
      if (!model.ties.contains({node, component}))
        moves.emplace_back(Freedom{node, component}, preference * motion.row(component));
    }
  }
  std::vector<Support> supports;
  while (supports.size() < 6 && !moves.empty()) {
    const auto [freedom, move] =
        *std::ranges::max_element(moves, {}, [](const auto& m) { return m.second.squaredNorm(); });
    if (move.norm() < 1e-8) break;
    supports.push_back({freedom});
    for (auto& other : moves) other.second -= other.second.dot(move) / move.squaredNorm() * move;
  }
  std::ranges::sort(supports);
  return supports;
}

void remove_rigid_motion(const Model& model, const Weights& weights, NodalField& displacements) {
  const auto column = [](const NodalField& field) {
    return Eigen::Map<const Eigen::VectorXd>(field.values.data(), std::ssize(field.values));
  };
  const auto momentum = [&](int component) { return column(weights.unit_field(component)).dot(column(displacements)); };
  const RigidMotion drift = motion_with_inertia(
      model, weights, {{momentum(0), momentum(1), momentum(2)}, {momentum(3), momentum(4), momentum(5)}});
  for (int node = 0; node < model.node_count(); ++node)
    displacements.add(node, -drift.at(model.nodes[node]), -drift.angular);
}

}  // namespace mastori::solver
