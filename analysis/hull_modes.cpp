#include "mastori/analysis/hull_modes.hpp"

#include <algorithm>
#include <map>

#include "mastori/analysis/design.hpp"
#include "mastori/solver/modes.hpp"

namespace mastori::analysis {
namespace {

constexpr int rigid_motions = 6;
// Where half of the energy or more moves whole cross-sections, the hull girder is vibrating.
constexpr double least_girder_share = 0.5;

/// The hull cut into slices round its stations, each of which can move as a rigid body.
class Slices {
 public:
  Slices(const vessel::Layout& layout, const solver::Model& model)
      : model_(model), masses_(solver::Weights(model).node_masses()) {
    const std::vector<vessel::Station>& stations = layout.stations;
    int end = 0;  // the nodes run from aft forward
    for (size_t i = 0; i < stations.size(); ++i) {
      const int first = end;
      while (end < model.node_count() &&
             (i + 1 == stations.size() || 2 * model.nodes[end].x <= stations[i].x + stations[i + 1].x))
        ++end;
      add_motions(first, end);
    }
  }

  /// Twice the kinetic energy at a unit frequency.
  double energy(const solver::NodalField& shape) const {
    double sum = 0;
    for (int node = 0; node < model_.node_count(); ++node) sum += masses_[node] * square(norm(shape.linear(node)));
    return sum;
  }

  /// The parts of it in the slices' rigid motion, by the kind of hull-girder mode.
  std::map<ModeKind, double> girder_energies(const solver::NodalField& shape) const {
    std::map<ModeKind, double> energies;
    for (const Motion& motion : motions_)
      energies[motion.kind] += square(part(motion, [&](int node) { return shape.linear(node); }));
    return energies;
  }

  solver::NodalField rigid_part(const solver::NodalField& shape) const {
    solver::NodalField rigid(model_);
    for (const Motion& motion : motions_) {
      const double size = part(motion, [&](int node) { return shape.linear(node); });
      for (int node = motion.first; node < motion.end; ++node)
        rigid.add(node, size * motion.field.at(model_.nodes[node]));
    }
    return rigid;
  }

 private:
  /// Of the nodes from `first` up to `end`. Those of one slice are orthonormal in its mass.
  struct Motion {
    int first, end;
    ModeKind kind;
    solver::RigidMotion field;
  };

  template <class Moved>
  double part(const Motion& motion, const Moved& moved) const {
    double sum = 0;
    for (int node = motion.first; node < motion.end; ++node)
      sum += masses_[node] * dot(motion.field.at(model_.nodes[node]), moved(node));
    return sum;
  }

  void add_motions(int first, int end) {
    using enum ModeKind;
    const size_t earlier = motions_.size();
    for (const auto& [kind, field] :
         std::vector<std::pair<ModeKind, solver::RigidMotion>>{{axial, {{1, 0, 0}}},
                                                               {horizontal, {{0, 1, 0}}},
                                                               {vertical, {{0, 0, 1}}},
                                                               {torsion, {{}, {1, 0, 0}}},
                                                               {vertical, {{}, {0, 1, 0}}},
                                                               {horizontal, {{}, {0, 0, 1}}}}) {
      Motion motion{first, end, kind, field};
      const auto moved = [&](int node) { return motion.field.at(model_.nodes[node]); };
      for (const Motion& other : std::span(motions_).subspan(earlier)) {
        const double shared = part(other, moved);
        motion.field = {motion.field.linear - shared * other.field.linear,
                        motion.field.angular - shared * other.field.angular};
      }
      const double size = std::sqrt(part(motion, moved));
      if (size > 1e-6)
        motions_.push_back({first, end, kind, {motion.field.linear / size, motion.field.angular / size}});
    }
  }

  const solver::Model& model_;
  std::vector<double> masses_;
  std::vector<Motion> motions_;
};

vessel::Member liveliest_member(const mesh::HullMesh& mesh, const solver::NodalField& shape) {
  std::map<vessel::Member, double> energies;
  for (int i = 0; i < mesh.model.shell_count(); ++i) {
    const solver::Shell& shell = mesh.model.shells[i];
    const double share = mass_of(mesh.model, shell) / static_cast<double>(shell.nodes().size());
    for (const int node : shell.nodes()) energies[mesh.plates[i].member] += share * square(norm(shape.linear(node)));
  }
  for (int i = 0; i < mesh.model.beam_count(); ++i) {
    const solver::Beam& beam = mesh.model.beams[i];
    const double share = is_rigging(mesh.stiffeners[i].duty) ? mass_of(mesh.model, beam) / 2 : 0;
    for (const int node : beam.nodes) energies[mesh.stiffeners[i].member] += share * square(norm(shape.linear(node)));
  }
  return std::ranges::max_element(energies, {}, [](const auto& entry) { return entry.second; })->first;
}

HullMode described(const mesh::HullMesh& mesh, const Slices& slices, solver::Mode mode, bool estimate) {
  const auto energies = slices.girder_energies(mode.shape);
  double share = 0;
  for (const auto& [kind, energy] : energies) share += energy / slices.energy(mode.shape);
  const ModeKind likest = std::ranges::max_element(energies, {}, [](const auto& entry) { return entry.second; })->first;
  int farthest = 0;
  for (int node = 0; node < mesh.model.node_count(); ++node) {
    if (norm(mode.shape.linear(node)) > 1.001 * norm(mode.shape.linear(farthest))) farthest = node;
  }
  return {mode.value,
          estimate || share >= least_girder_share ? likest : ModeKind::local,
          share,
          liveliest_member(mesh, mode.shape),
          mesh.model.nodes[farthest],
          std::move(mode.shape),
          estimate};
}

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
  const Slices slices(design.layout, found.mesh.model);
  const solver::Vibration vibration(found.mesh.model, {}, progress);
  for (solver::Mode& mode : vibration.modes({rigid_motions + count})) {
    if (mode.value > 0) found.modes.push_back(described(found.mesh, slices, std::move(mode), false));
  }

  constexpr int girder_modes = 8;  // enough to hold the first of each kind
  const auto rigid_part = [&](const solver::NodalField& shape) { return slices.rigid_part(shape); };
  for (solver::Mode& mode : vibration.condensed_modes(rigid_motions + girder_modes, rigid_part)) {
    if (mode.value == 0) continue;
    HullMode estimate = described(found.mesh, slices, std::move(mode), true);
    if (estimate.kind != ModeKind::axial && std::ranges::count(found.modes, estimate.kind, &HullMode::kind) == 0)
      found.modes.push_back(std::move(estimate));
  }
  std::ranges::stable_sort(found.modes, {}, &HullMode::frequency);
  return found;
}

}  // namespace mastori::analysis
