#include "mastori/analysis/stresses.hpp"

namespace mastori::analysis {

namespace {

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
  constexpr std::array<std::string_view, 4> names{"normal", "shear", "membrane", "surface"};
  return names.at(static_cast<size_t>(kind));
}

void Findings::add(vessel::Member member, CheckKind kind, const Finding& finding) {
  Finding& worst = worst_[member].try_emplace(kind, finding).first->second;
  // Round-off must not choose between mirrored places, or between cases that are equal there.
  if (finding.utilisation() > worst.utilisation() * (1 + 1e-7)) worst = finding;
}

void Findings::add(const Findings& other) {
  for (const auto& [member, by_kind] : other.worst_) {
    for (const auto& [kind, finding] : by_kind) add(member, kind, finding);
  }
}

HullStresses recover_stresses(const rules::Design& design, const mesh::HullMesh& mesh,
                              const FloatingSolution& solution) {
  const Judging judging{rules::permissible_stresses(design.vessel.steel.yield),
                        design.layout.dimensions.frame_spacing / 2};
  HullStresses stresses{std::vector(solution.loads.size(), CellResults(mesh.plates.size() + mesh.stiffeners.size()))};
  judge_plating(mesh, solution, judging, stresses);
  judge_profiles(mesh, solution, judging, stresses);
  return stresses;
}

}  // namespace mastori::analysis
