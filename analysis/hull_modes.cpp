#include "mastori/analysis/hull_modes.hpp"

#include <algorithm>
#include <map>

#include "mastori/solver/modes.hpp"

namespace mastori::analysis {
namespace {

constexpr int rigid_motions = 6;
// Where half of the energy or more moves whole cross-sections, the hull girder is vibrating.
constexpr double least_girder_share = 0.5;

/// The nodes that are nearest to one station.
struct Slice {
  std::vector<int> nodes;
  double mass = 0;
  Vec3 centre;
};

std::vector<Slice> slices_of(const vessel::Layout& layout, const solver::Model& model,
                             const std::vector<double>& masses) {
  std::vector<Slice> slices(layout.stations.size());
  size_t at = 0;
  for (int node = 0; node < model.node_count(); ++node) {  // they run from aft forward
    while (at + 1 < slices.size() && 2 * model.nodes[node].x > layout.stations[at].x + layout.stations[at + 1].x) ++at;
    slices[at].nodes.push_back(node);
    slices[at].mass += masses[node];
    slices[at].centre += masses[node] * model.nodes[node];
  }
  for (Slice& slice : slices) slice.centre = slice.centre / slice.mass;
  return slices;
}

/// The kinetic energy in the slices' rigid motion, for each kind of hull-girder mode.
std::array<double, 4> girder_energies(const std::vector<Slice>& slices, const solver::Model& model,
                                      const std::vector<double>& masses, const solver::NodalField& shape) {
  std::array<double, 4> energies{};
  for (const Slice& slice : slices) {
    Vec3 momentum;
    Vec3 spin;
    Vec3 inertia{1e-12, 1e-12, 1e-12};
    for (const int node : slice.nodes) {
      const Vec3 arm{0, model.nodes[node].y - slice.centre.y, model.nodes[node].z - slice.centre.z};
      momentum += masses[node] * shape.linear(node);
      spin += masses[node] * cross(arm, shape.linear(node));
      inertia += masses[node] * Vec3{dot(arm, arm), square(arm.z), square(arm.y)};
    }
    energies[0] += square(momentum.z) / slice.mass + square(spin.y) / inertia.y;
    energies[1] += square(momentum.y) / slice.mass + square(spin.z) / inertia.z;
    energies[2] += square(spin.x) / inertia.x;
    energies[3] += square(momentum.x) / slice.mass;
  }
  return energies;
}

vessel::Member liveliest_plating(const mesh::HullMesh& mesh, const solver::NodalField& shape) {
  std::map<vessel::Member, double> energies;
  for (int i = 0; i < mesh.model.shell_count(); ++i) {
    const solver::Shell& shell = mesh.model.shells[i];
    const double share = mass_of(mesh.model, shell) / static_cast<double>(shell.nodes().size());
    for (const int node : shell.nodes()) energies[mesh.plates[i].member] += share * square(norm(shape.linear(node)));
  }
  return std::ranges::max_element(energies, {}, [](const auto& entry) { return entry.second; })->first;
}

}  // namespace

std::string_view name_of(ModeKind kind) {
  constexpr std::array<std::string_view, 5> names{"vertical", "horizontal", "torsion", "axial", "local"};
  return names.at(static_cast<size_t>(kind));
}

HullModes hull_modes(const vessel::Vessel& vessel, const MeshOptions& options, int count, Progress& progress,
                     Warnings& warnings) {
  const rules::Design design = rules::design(vessel, warnings);
  progress.begin("mesh");
  HullModes found{mesh_design(design, options, warnings)};
  const solver::Model& model = found.mesh.model;
  const solver::Weights weights(model);
  std::vector<double> masses(model.nodes.size());
  for (int node = 0; node < model.node_count(); ++node) masses[node] = weights.unit_field(0).linear(node).x;
  const std::vector<Slice> slices = slices_of(design.layout, model, masses);

  for (solver::Mode& mode : natural_modes(model, {}, {rigid_motions + count}, progress).modes) {
    if (mode.value == 0) continue;
    double energy = 0;
    int farthest = 0;
    for (int node = 0; node < model.node_count(); ++node) {
      energy += masses[node] * square(norm(mode.shape.linear(node)));
      if (norm(mode.shape.linear(node)) > 1.001 * norm(mode.shape.linear(farthest))) farthest = node;
    }
    const auto energies = girder_energies(slices, model, masses, mode.shape);
    const double share = std::min(1.0, (energies[0] + energies[1] + energies[2] + energies[3]) / energy);
    const auto kind = share < least_girder_share
                          ? ModeKind::local
                          : static_cast<ModeKind>(std::ranges::max_element(energies) - energies.begin());
    found.modes.push_back({mode.value, kind, share, liveliest_plating(found.mesh, mode.shape), model.nodes[farthest],
                           std::move(mode.shape)});
  }
  return found;
}

}  // namespace mastori::analysis
