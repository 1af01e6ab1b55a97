#include "mastori/analysis/vibration/mode_names.hpp"

namespace mastori::analysis {
namespace {

// Where half of the energy or more moves whole cross-sections, the hull girder is vibrating.
constexpr double least_girder_share = 0.5;

template <class Key>
Key greatest(const std::map<Key, double>& energies) {
  return std::ranges::max_element(energies, {}, [](const auto& entry) { return entry.second; })->first;
}

}  // namespace

std::map<vessel::Member, double> energy_shares(const mesh::HullMesh& mesh, const solver::NodalField& shape) {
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
  double whole = 0;
  for (const auto& [member, energy] : energies) whole += energy;
  for (auto& [member, energy] : energies) energy /= whole;
  return energies;
}

Vec3 peak_of(const mesh::HullMesh& mesh, const solver::NodalField& shape, vessel::Member member) {
  std::vector<int> nodes;
  for (int i = 0; i < mesh.model.shell_count(); ++i) {
    if (mesh.plates[i].member == member) std::ranges::copy(mesh.model.shells[i].nodes(), std::back_inserter(nodes));
  }
  for (int i = 0; i < mesh.model.beam_count(); ++i) {
    if (mesh.stiffeners[i].member == member) std::ranges::copy(mesh.model.beams[i].nodes, std::back_inserter(nodes));
  }
  return mesh.model
      .nodes[std::ranges::max(nodes, {}, [&](int node) { return static_cast<float>(norm(shape.linear(node))); })];
}

HullMode described(const mesh::HullMesh& mesh, const Slices& slices, solver::Mode mode, bool estimate) {
  const auto energies = slices.girder_energies(mode.shape);
  double share = 0;
  for (const auto& [kind, energy] : energies) share += energy / slices.energy(mode.shape);
  const ModeKind likest = greatest(energies);
  int farthest = 0;
  for (int node = 0; node < mesh.model.node_count(); ++node) {
    if (norm(mode.shape.linear(node)) > 1.001 * norm(mode.shape.linear(farthest))) farthest = node;
  }
  return {mode.value,
          estimate || share >= least_girder_share ? likest : ModeKind::local,
          share,
          greatest(energy_shares(mesh, mode.shape)),
          mesh.model.nodes[farthest],
          std::move(mode.shape),
          estimate};
}

}  // namespace mastori::analysis
