#include "mastori/analysis/stresses.hpp"

namespace mastori::analysis {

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
