#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "mastori/analysis/loads/load_cases.hpp"
#include "mastori/solver/held_structure.hpp"

namespace mastori::analysis {

class LeadSweep;

/// How well one case was in balance, and how far it moved the hull.
struct CaseSummary {
  std::string name;
  Vec3 applied_force;
  solver::Resultant relief;  ///< what was left for inertia relief, with its moment about the steel's centre
  double imbalance = 0;      ///< the largest support reaction over the sum of the loads' magnitudes
  double max_deflection = 0;
  std::optional<Flotation> flotation;
  bool flooded = false, pressed_up = false;
  std::string subject;
  bool is_a_unit = false;
  std::shared_ptr<const LeadSweep> sweep;  ///< of a gear's case
};

/// The cases in their order.
struct FloatingSolution {
  std::vector<CaseSummary> summaries;
  std::vector<solver::LoadCase> loads;            ///< with inertia relief
  std::vector<solver::NodalField> nodal_loads;    ///< the same, all on the nodes
  std::vector<solver::NodalField> displacements;  ///< without rigid motion
  std::vector<std::vector<double>> pressures;
  /// The gear's cases, until they are judged. They then take the place of the unit cases, which are the last.
  std::vector<CaseSummary> swept;
};

/// Solves a hull that nothing holds, for all cases on one factorisation.
FloatingSolution solve_floating(const mesh::HullMesh& mesh, std::vector<HullCase> cases, Progress& progress);

/// The same, with the cases made on another thread while the hull is factorised.
FloatingSolution load_and_solve(const mesh::HullMesh& mesh, const std::function<std::vector<HullCase>()>& make_cases,
                                Progress& progress);

/// On a structure that stands on its drift supports already.
FloatingSolution solve_floating(const mesh::HullMesh& mesh, const solver::HeldStructure& hull,
                                std::vector<HullCase> cases, Progress& progress);

/// Six supports that only stop the hull drifting, on the centreline, so that they keep it symmetric.
std::vector<solver::Support> drift_supports(const mesh::HullMesh& mesh);

}  // namespace mastori::analysis
