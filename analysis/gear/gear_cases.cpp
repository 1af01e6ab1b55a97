#include "mastori/analysis/gear/gear_cases.hpp"

#include <algorithm>

namespace mastori::analysis {
namespace {

/// Appends one sum of a solution's cases to another solution.
void add_sum(const solver::Model& model, const FloatingSolution& terms, CaseSummary summary, long way,
             FloatingSolution& sums) {
  solver::LoadCase& loads = sums.loads.emplace_back(solver::LoadCase{summary.name, solver::NodalField(model)});
  solver::NodalField& nodal = sums.nodal_loads.emplace_back(model);
  solver::NodalField& moved = sums.displacements.emplace_back(model);
  std::vector<double>& pressures = sums.pressures.emplace_back(model.shells.size());
  for (const auto& [i, factor] : summary.sweep->sum(way).terms) {
    loads.nodal.add(terms.loads[i].nodal, factor);
    loads.on_beams.insert(terms.loads[i].on_beams.begin(),
                          terms.loads[i].on_beams.end());  // only the floating case has any
    loads.gravity.linear += factor * terms.loads[i].gravity.linear;
    loads.gravity.angular += factor * terms.loads[i].gravity.angular;
    nodal.add(terms.nodal_loads[i], factor);
    moved.add(terms.displacements[i], factor);
    for (size_t shell = 0; shell < pressures.size(); ++shell) pressures[shell] += factor * terms.pressures[i][shell];
    const CaseSummary& own = terms.summaries[i];
    summary.applied_force += factor * own.applied_force;
    summary.relief = {summary.relief.force + factor * own.relief.force,
                      summary.relief.moment + factor * own.relief.moment};
    summary.imbalance = std::max(summary.imbalance, own.imbalance);
  }
  for (int node = 0; node < model.node_count(); ++node)
    summary.max_deflection = std::max(summary.max_deflection, norm(moved.linear(node)));
  sums.summaries.push_back(std::move(summary));
}

template <class Thing>
void replace_from(size_t first, std::vector<Thing>& things, std::vector<Thing>& others) {
  things.resize(first);
  std::ranges::move(others, std::back_inserter(things));
  others.clear();
}

}  // namespace

std::vector<GearCase> settle_gear_cases(const mesh::HullMesh& mesh, FloatingSolution& solution,
                                        HullStresses& stresses) {
  const int first = plain_cases(solution);
  std::vector<GearCase> cases;
  FloatingSolution sums;
  for (const CaseSummary& summary : solution.swept) {
    const int load_case = first + static_cast<int>(cases.size());
    GearCase& own =
        cases.emplace_back(GearCase{.load_case = load_case, .worst = stresses.findings.worst_by_case().at(load_case)});
    if (stresses.findings.limits().contains(load_case)) own.limit = stresses.findings.limits().at(load_case);
    own.way = own.limit.value_or(own.worst).finding.way;
    for (const long way : summary.sweep->spread()) {
      if (const auto wire = summary.sweep->sum(way).pushing_wire; wire && !own.pushing_wire)
        own.pushing_wire = {*wire, way};
    }
    add_sum(mesh.model, solution, summary, own.way, sums);
  }
  solution.swept.clear();
  replace_from(first, solution.summaries, sums.summaries);
  replace_from(first, solution.loads, sums.loads);
  replace_from(first, solution.nodal_loads, sums.nodal_loads);
  replace_from(first, solution.displacements, sums.displacements);
  replace_from(first, solution.pressures, sums.pressures);
  replace_from(first, stresses.cells, stresses.swept_cells);
  return cases;
}

}  // namespace mastori::analysis
