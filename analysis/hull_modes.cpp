#include "mastori/analysis/hull_modes.hpp"

#include <algorithm>

#include "mastori/analysis/design.hpp"
#include "mastori/analysis/strength/floating_solution.hpp"
#include "mastori/analysis/vibration/mode_names.hpp"
#include "mastori/solver/free_modes.hpp"

namespace mastori::analysis {
namespace {

constexpr int rigid_motions = 6;
// The block method keeps all its vectors, so more modes than this go to SLEPc, which restarts.
constexpr int most_by_blocks = 40;

}  // namespace
std::string_view name_of(ModeKind kind) {
  constexpr std::array<std::string_view, 5> names{"vertical", "horizontal", "torsion", "axial", "local"};
  return names.at(static_cast<size_t>(kind));
}

HullModes hull_modes(const vessel::Vessel& vessel, const MeshOptions& options, int count, Progress& progress,
                     Notices& warnings) {
  const rules::Design design = designed(vessel, warnings);
  progress.begin("mesh");
  HullModes found{mesh_design(design, options, warnings)};
  const Slices slices(design.layout, found.mesh.model, solver::Weights(found.mesh.model).node_masses());
  const solver::Model& model = found.mesh.model;
  const auto list = [&](std::vector<solver::Mode> modes) {
    for (solver::Mode& mode : modes) {
      if (mode.value > 0) found.modes.push_back(described(found.mesh, slices, std::move(mode), false));
    }
  };
  if (count > most_by_blocks) list(solver::Vibration(model, {}, progress).modes({rigid_motions + count}));
  const solver::HeldStructure hull(model, drift_supports(found.mesh), progress);
  if (count <= most_by_blocks) list(free_modes(model, hull, count));

  constexpr int girder_modes = 8;  // enough to hold the first of each kind
  const auto rigid_part = [&](const solver::NodalField& shape) { return slices.rigid_part(shape); };
  for (solver::Mode& mode : free_modes(model, hull, girder_modes, rigid_part)) {
    HullMode estimate = described(found.mesh, slices, std::move(mode), true);
    if (estimate.kind != ModeKind::axial && std::ranges::count(found.modes, estimate.kind, &HullMode::kind) == 0)
      found.modes.push_back(std::move(estimate));
  }
  std::ranges::stable_sort(found.modes, {}, &HullMode::frequency);
  return found;
}

}  // namespace mastori::analysis
