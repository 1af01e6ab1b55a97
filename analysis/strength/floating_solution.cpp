#include "mastori/analysis/strength/floating_solution.hpp"

#include <algorithm>
#include <stdexcept>

#include <fmt/format.h>

#include "mastori/base/aside.hpp"
#include "mastori/base/parallel.hpp"
#include "mastori/solver/free_body.hpp"
#include "mastori/solver/held_structure.hpp"
#include "mastori/solver/ranks.hpp"

namespace mastori::analysis {
namespace {

// Supports that carried more than round-off would put stresses in the hull that the sea does not.
constexpr double allowed_imbalance = 1e-6;

/// The cases on their way through the solver. Among several ranks, each keeps only its share of them meanwhile, since
/// that is when the factor needs the memory.
class CasesInHand {
 public:
  CasesInHand(const solver::Model& model, std::vector<HullCase> cases)
      : model_(model),
        weights_(model),
        solution_{std::vector<CaseSummary>(cases.size()), std::vector<solver::LoadCase>(cases.size()),
                  std::vector<solver::NodalField>(cases.size()), std::vector<solver::NodalField>(cases.size()),
                  std::vector<std::vector<double>>(cases.size())},
        magnitudes_(cases.size()) {
    parallel_for(count(), [&](int i) { take(i, std::move(cases[i])); });
  }

  void solve(const solver::HeldStructure& hull) {
    for (int first = 0; first < count(); first += hull.cases_at_once()) {
      const int some = std::min(hull.cases_at_once(), count() - first);
      const std::span loads = std::span(solution_.nodal_loads).subspan(first, some);
      for (solver::NodalField& load : loads) solver::make_whole(load.values);
      solver::Statics statics = hull.solve(loads);
      parallel_for(some, [&](int i) { settle(first + i, std::move(statics.displacements[i]), statics.reactions[i]); });
    }
  }

  FloatingSolution whole() && {
    for (int i = 0; i < count(); ++i) {
      for (solver::NodalField* field :
           {&solution_.loads[i].nodal, &solution_.nodal_loads[i], &solution_.displacements[i]})
        solver::make_whole(field->values);
      solver::make_whole(solution_.pressures[i]);
    }
    return std::move(solution_);
  }

 private:
  int count() const { return static_cast<int>(solution_.summaries.size()); }

  void take(int i, HullCase given) {
    solver::Resultant relief = relieve_inertia(model_, weights_, given.loads);
    relief.moment -= cross(weights_.centre(model_), relief.force);
    for (int node = 0; node < model_.node_count(); ++node) magnitudes_[i] += norm(given.loads.nodal.linear(node));
    solution_.nodal_loads[i] = nodal_loads(model_, weights_, given.loads);
    solution_.summaries[i] = {.name = given.loads.name,
                              .applied_force = given.applied_force,
                              .relief = relief,
                              .flotation = given.flotation,
                              .flooded = given.flooded,
                              .pressed_up = given.pressed_up,
                              .subject = given.subject,
                              .is_a_unit = given.is_a_unit};
    solution_.loads[i] = std::move(given.loads);
    solution_.pressures[i] = std::move(given.pressure);
    for (auto* values : {&solution_.loads[i].nodal.values, &solution_.nodal_loads[i].values, &solution_.pressures[i]})
      solver::keep_share(*values);
  }

  void settle(int i, solver::NodalField moved, const std::vector<double>& reactions) {
    CaseSummary& summary = solution_.summaries[i];
    for (const double reaction : reactions) {
      if (magnitudes_[i] > 0) summary.imbalance = std::max(summary.imbalance, std::abs(reaction) / magnitudes_[i]);
    }
    if (summary.imbalance > allowed_imbalance) {
      throw std::runtime_error(
          fmt::format("the case \"{}\" is out of balance by {:.1e} of its load", summary.name, summary.imbalance));
    }
    remove_rigid_motion(model_, weights_, moved);
    for (int node = 0; node < model_.node_count(); ++node)
      summary.max_deflection = std::max(summary.max_deflection, norm(moved.linear(node)));
    solution_.displacements[i] = std::move(moved);
    solver::keep_share(solution_.displacements[i].values);
    solver::keep_share(solution_.nodal_loads[i].values);
  }

  const solver::Model& model_;
  solver::Weights weights_;
  FloatingSolution solution_;
  std::vector<double> magnitudes_;  // the sum of each case's forces, whatever their directions
};

}  // namespace

std::vector<solver::Support> drift_supports(const mesh::HullMesh& mesh) {
  const std::vector<bool> plated = mesh::plated_nodes(mesh.model);
  std::vector<int> candidates;
  for (int node = 0; node < mesh.model.node_count(); ++node) {
    if (mesh.model.nodes[node].y == 0 && plated[node]) candidates.push_back(node);
  }
  return solver::determinate_supports(mesh.model, candidates);
}

FloatingSolution load_and_solve(const mesh::HullMesh& mesh, const std::function<std::vector<HullCase>()>& make_cases,
                                Progress& progress) {
  // Ordering keeps to one core, so the loads take the others. On several ranks, their shares must be all that is left.
  progress.begin("loads");
  auto loading = aside([&] { return CasesInHand(mesh.model, make_cases()); });
  if (solver::rank_count() > 1 || thread_count() == 1) loading.wait();
  std::optional<solver::HeldStructure> hull;
  try {
    hull.emplace(mesh.model, drift_supports(mesh), progress);
  } catch (...) {
    loading.get();  // a fault in the loads comes first, on any number of threads
    throw;
  }
  progress.begin("loads");
  CasesInHand cases = loading.get();
  progress.begin("solve");
  cases.solve(*hull);
  hull.reset();
  return std::move(cases).whole();
}

FloatingSolution solve_floating(const mesh::HullMesh& mesh, std::vector<HullCase> cases, Progress& progress) {
  return load_and_solve(mesh, [&] { return std::move(cases); }, progress);
}

FloatingSolution solve_floating(const mesh::HullMesh& mesh, const solver::HeldStructure& hull,
                                std::vector<HullCase> cases, Progress& progress) {
  progress.begin("solve");
  CasesInHand in_hand(mesh.model, std::move(cases));
  in_hand.solve(hull);
  return std::move(in_hand).whole();
}

}  // namespace mastori::analysis
