#include "mastori/analysis/strength/stresses.hpp"

#include "mastori/base/parallel.hpp"
#include "mastori/solver/ranks.hpp"

namespace mastori::analysis {

namespace {

/// Neither round-off nor the order of the work may choose between mirrored places, or between cases that are equal
/// there.
bool is_worse(const Finding& found, double value, const Finding& kept, double kept_value) {
  constexpr double clearly_more = 1 + 1e-6;
  if (std::isnan(value) || value > kept_value * clearly_more) return true;
  const auto order = [](const Finding& each) {
    return std::tuple(each.load_case, each.at.y < 0, each.at.x, each.at.y, each.at.z);
  };
  return value * clearly_more >= kept_value && order(found) < order(kept);
}

void keep_worse(Findings::ByKind& worst, CheckKind kind, const Finding& finding) {
  Finding& kept = worst.try_emplace(kind, finding).first->second;
  if (is_worse(finding, finding.utilisation(), kept, kept.utilisation())) kept = finding;
}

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

void Findings::add(vessel::Member member, CheckKind kind, const Finding& finding) {
  keep_worse(worst_[member], kind, finding);
  keep_worse(by_location_[{member, finding.seat.size_x}], kind, finding);
  if (kind == CheckKind::membrane || kind == CheckKind::normal) add_stress(member, finding);
}

void Findings::add_stress(vessel::Member member, const Finding& finding) {
  Finding& largest = largest_.try_emplace(member, finding).first->second;
  if (is_worse(finding, finding.value, largest, largest.value)) largest = finding;
}

void Findings::add(const Findings& other) {
  for (const auto& [member, finding] : other.largest_) add_stress(member, finding);
  for (const auto& [where, by_kind] : other.by_location_) {
    for (const auto& [kind, finding] : by_kind) add(where.first, kind, finding);
  }
}

void Findings::join_ranks() {
  if (solver::rank_count() == 1) return;
  struct Entry {
    vessel::Member member;
    std::optional<CheckKind> kind;
    Finding finding;
  };
  std::vector<Entry> own;
  own.reserve(largest_.size());
  for (const auto& [member, finding] : largest_) own.push_back({member, std::nullopt, finding});
  for (const auto& [where, by_kind] : by_location_) {
    for (const auto& [kind, finding] : by_kind) own.push_back({where.first, kind, finding});
  }
  *this = {};
  for (const auto& [member, kind, finding] : solver::exchange(std::vector(solver::rank_count(), own)))
    kind ? add(member, *kind, finding) : add_stress(member, finding);
}

void join_ranks(std::vector<CellResults>& cases) {
  static_assert(sizeof(CellResult) == 9 * sizeof(float));
  for (CellResults& cells : cases)
    solver::sum_over_ranks(std::span(reinterpret_cast<float*>(cells.data()), 9 * cells.size()));
}

Judging Judging::of(vessel::Member member) const {
  if (fittings == nullptr || !part_of(member)) return *this;
  const double yield = fittings->steel(member).yield;
  return {rules::permissible_stresses(yield), patch_width, rules::flooded_stresses(yield), fittings,
          rules::pressed_up_stresses(yield)};
}

HullStresses recover_stresses(const rules::Design& design, const mesh::HullMesh& mesh, const FloatingSolution& solution,
                              bool corroded) {
  const MemberSizes member_sizes(design, corroded);
  const double yield = design.vessel.steel.yield;
  const Judging judging{rules::permissible_stresses(yield), design.layout.dimensions.frame_spacing / 2,
                        rules::flooded_stresses(yield), &member_sizes, rules::pressed_up_stresses(yield)};
  HullStresses stresses{.cells = std::vector<CellResults>(solution.loads.size()),
                        .own_nodes = solver::own_nodes(mesh.model)};
  parallel_for(static_cast<int>(stresses.cells.size()),
               [&](int i) { stresses.cells[i].resize(mesh.plates.size() + mesh.stiffeners.size()); });
  judge_plating(mesh, solution, judging, stresses);
  judge_panel_buckling(mesh, solution, member_sizes, stresses);
  judge_profiles(mesh, solution, judging, stresses);
  judge_spars(mesh, solution, judging, stresses);
  judge_bulkhead_collapse(mesh, solution, member_sizes, stresses);
  join_ranks(stresses.cells);
  stresses.findings.join_ranks();
  require_numbers(design.vessel, stresses.findings);
  return stresses;
}

}  // namespace mastori::analysis
