#include "mastori/analysis/strength/stresses.hpp"

#include "mastori/analysis/gear/lead_sweep.hpp"
#include "mastori/base/parallel.hpp"
#include "mastori/rules/fishing.hpp"
#include "mastori/solver/ranks.hpp"

namespace mastori::analysis {

namespace {

void require_numbers(const vessel::Vessel& vessel, const Findings& findings) {
  for (const auto& [member, checks] : findings.by_member()) {
    for (const auto& [kind, finding] : checks) {
      if (std::isfinite(finding.utilisation())) continue;
      throw InputError({vessel.file},
                       message("the {} check of {} gives no number near x = {:.2f}, y = {:.2f}, z = {:.2f}",
                               Message::term("check", name_of(kind)), title_of(vessel.parts, member), finding.at.x,
                               finding.at.y, finding.at.z),
                       "Check the offsets and the structure there");
    }
  }
}

CellResult cell_result(const solver::Tensor& middle, double worst, double unit) {
  CellResult cell{.membrane = static_cast<float>(von_mises(middle) / unit),
                  .von_mises = static_cast<float>(worst / unit)};
  for (size_t i = 0; i < cell.stress.size(); ++i) cell.stress[i] = static_cast<float>(middle.parts[i] / unit);
  return cell;
}

Judging at_yield(Judging judging, double yield) {
  judging.limits = rules::permissible_stresses(yield);
  judging.flooded_limits = rules::flooded_stresses(yield);
  judging.pressed_up_limits = rules::pressed_up_stresses(yield);
  judging.towing_limits = rules::towing_stresses(yield);
  judging.lifting_limits = rules::lifting_stresses(yield);
  return judging;
}

HullStresses recovered(const MemberSizes& member_sizes, const mesh::HullMesh& mesh, const FloatingSolution& solution,
                       bool seeks_greatest_pulls) {
  const rules::Design& design = member_sizes.design();
  Judging judging = judging_for(member_sizes);
  judging.seeks_greatest_pulls = seeks_greatest_pulls;
  const size_t cell_count = mesh.plates.size() + mesh.stiffeners.size();
  HullStresses stresses{.cells = std::vector<CellResults>(solution.loads.size()),
                        .own_nodes = solver::own_nodes(mesh.model),
                        .swept_cells = std::vector(solution.swept.size(), CellResults(cell_count))};
  parallel_for(static_cast<int>(stresses.cells.size()), [&](int i) { stresses.cells[i].resize(cell_count); });
  // Spars come first, since they most often set a gear's greatest pull.
  judge_spars(mesh, solution, judging, stresses);
  judge_profiles(mesh, solution, judging, stresses);
  judge_plating(mesh, solution, judging, stresses);
  judge_panel_buckling(mesh, solution, judging, stresses);
  judge_bulkhead_collapse(mesh, solution, member_sizes, stresses);
  join_ranks(stresses.cells);
  join_ranks(stresses.swept_cells);
  stresses.findings.join_ranks();
  require_numbers(design.vessel, stresses.findings);
  return stresses;
}

}  // namespace

CellResult shell_result(const solver::ShellStress& stress, const Axes& axes, double unit) {
  const solver::Tensor middle = to_global(mean(stress.membrane), axes);
  return cell_result(middle, surface_von_mises(middle, to_global(mean(stress.bending), axes)), unit);
}

CellResult beam_result(const solver::Model& model, const solver::Beam& beam, const solver::BeamCuts& cuts,
                       double unit) {
  const solver::BeamSection& section = model.beam_sections[beam.section];
  double worst = 0;
  for (const solver::BeamForces& forces : cuts) worst = std::max(worst, largest_normal_stress(section, forces));
  return cell_result(solver::to_global({normal_stress(section, cuts[1], {}), 0, 0}, axes_of(model, beam)), worst, unit);
}

std::string_view name_of(CheckKind kind) {
  constexpr std::array<std::string_view, 6> names{"normal", "shear", "membrane", "surface", "buckling", "collapse"};
  return names.at(static_cast<size_t>(kind));
}

void join_ranks(std::vector<CellResults>& cases) {
  static_assert(sizeof(CellResult) == 9 * sizeof(float));
  for (CellResults& cells : cases)
    solver::sum_over_ranks(std::span(reinterpret_cast<float*>(cells.data()), 9 * cells.size()));
}

Judging judging_for(const MemberSizes& member_sizes) {
  const rules::Design& design = member_sizes.design();
  return at_yield({.patch_width = design.layout.dimensions.frame_spacing / 2, .fittings = &member_sizes},
                  design.vessel.steel.yield);
}

Judging Judging::of(vessel::Member member) const {
  return fittings != nullptr && part_of(member) ? at_yield(*this, fittings->steel(member).yield) : *this;
}

const rules::PermissibleStresses& Judging::limits_in(const CaseSummary& load_case) const {
  if (load_case.sweep) return load_case.sweep->kind() == LeadSweep::Kind::lift ? lifting_limits : towing_limits;
  if (load_case.pressed_up && pressed_up_limits) return *pressed_up_limits;
  return load_case.flooded ? flooded_limits : limits;
}

int plain_cases(const FloatingSolution& solution) {
  return static_cast<int>(std::ranges::find_if(solution.summaries, &CaseSummary::is_a_unit) -
                          solution.summaries.begin());
}

HullStresses recover_stresses(const rules::Design& design, const mesh::HullMesh& mesh, const FloatingSolution& solution,
                              bool corroded) {
  return recovered(MemberSizes(design, corroded), mesh, solution, false);
}

HullStresses recover_stresses_and_pulls(const rules::Design& design, const mesh::HullMesh& mesh,
                                        const FloatingSolution& solution, bool corroded) {
  return recovered(MemberSizes(design, corroded), mesh, solution, true);
}

}  // namespace mastori::analysis
