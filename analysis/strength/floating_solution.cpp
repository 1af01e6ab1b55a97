#include "mastori/analysis/strength/floating_solution.hpp"

#include <algorithm>
#include <stdexcept>

#include <fmt/format.h>

#include "mastori/base/parallel.hpp"
#include "mastori/solver/free_body.hpp"
#include "mastori/solver/held_structure.hpp"

namespace mastori::analysis {
namespace {

// Supports that carried more than round-off would put stresses in the hull that the sea does not.
constexpr double allowed_imbalance = 1e-6;

double imbalance_of(const solver::Model& model, const solver::NodalField& loads, const std::vector<double>& reactions) {
  double magnitudes = 0;
  for (int node = 0; node < model.node_count(); ++node) magnitudes += norm(loads.linear(node));
  double largest = 0;
  for (const double reaction : reactions) largest = std::max(largest, std::abs(reaction));
  return magnitudes > 0 ? largest / magnitudes : 0;
}

}  // namespace

std::vector<solver::Support> drift_supports(const mesh::HullMesh& mesh) {
  const std::vector<bool> plated = mesh::plated_nodes(mesh.model);
  std::vector<int> candidates;
  for (int node = 0; node < mesh.model.node_count(); ++node) {
    if (mesh.model.nodes[node].y == 0 && plated[node]) candidates.push_back(node);
  }
  return solver::determinate_supports(mesh.model, candidates);
}

FloatingSolution solve_floating(const mesh::HullMesh& mesh, std::vector<HullCase> cases, Progress& progress) {
  return solve_floating(mesh, solver::HeldStructure(mesh.model, drift_supports(mesh), progress), std::move(cases),
                        progress);
}

FloatingSolution solve_floating(const mesh::HullMesh& mesh, const solver::HeldStructure& hull,
                                std::vector<HullCase> cases, Progress& progress) {
  progress.begin("solve");
  const solver::Model& model = mesh.model;
  const solver::Weights weights(model);
  const Vec3 mass_centre = weights.centre(model);
  const auto count = static_cast<int>(cases.size());
  FloatingSolution solution{std::vector<CaseSummary>(count),
                            std::vector<solver::LoadCase>(count),
                            std::vector<solver::NodalField>(count),
                            {},
                            std::vector<std::vector<double>>(count)};
  parallel_for(count, [&](int i) {
    HullCase& hull_case = cases[i];
    solver::Resultant relief = relieve_inertia(model, weights, hull_case.loads);
    relief.moment -= cross(mass_centre, relief.force);
    solution.nodal_loads[i] = nodal_loads(model, weights, hull_case.loads);
    solution.summaries[i] = {hull_case.loads.name,
                             hull_case.applied_force,
                             relief,
                             0,
                             0,
                             hull_case.flotation,
                             hull_case.flooded,
                             hull_case.pressed_up,
                             hull_case.subject,
                             hull_case.is_a_unit};
    solution.loads[i] = std::move(hull_case.loads);
    solution.pressures[i] = std::move(hull_case.pressure);
  });
  solver::Statics statics = hull.solve(solution.nodal_loads);
  solution.displacements = std::move(statics.displacements);
  parallel_for(count, [&](int i) {
    CaseSummary& summary = solution.summaries[i];
    summary.imbalance = imbalance_of(model, solution.loads[i].nodal, statics.reactions[i]);
    if (summary.imbalance > allowed_imbalance) {
      throw std::runtime_error(
          fmt::format("the case \"{}\" is out of balance by {:.1e} of its load", summary.name, summary.imbalance));
    }
    remove_rigid_motion(model, weights, solution.displacements[i]);
    for (int node = 0; node < model.node_count(); ++node) {
      summary.max_deflection = std::max(summary.max_deflection, norm(solution.displacements[i].linear(node)));
    }
  });
  return solution;
}

}  // namespace mastori::analysis
