#include "mastori/solver/drilling.hpp"

#include <algorithm>
#include <map>

namespace mastori::solver {
namespace {

constexpr double in_line = 1e-3;  // radians

std::vector<std::bitset<6>> held_freedoms(const Model& model, std::span<const Support> supports) {
  std::vector<std::bitset<6>> held(model.nodes.size());
  for (const Support& support : supports) held[support.freedom.node].set(support.freedom.component);
  return held;
}

bool holds_turn(const Model& model, int node, const std::bitset<6>& held, const Vec3& about) {
  const Vec3 own = model.axes_of(node).to_local(about);
  return std::ranges::all_of(std::array{0, 1, 2},
                             [&](int axis) { return held[3 + axis] || std::abs(own[axis]) < in_line; });
}

/// For each node, the normal of a shell on it, and whether its shells meet at a fold.
std::pair<std::vector<Vec3>, std::vector<bool>> normals_and_folds(const Model& model) {
  std::vector<Vec3> normals(model.nodes.size());
  std::vector<bool> folds(model.nodes.size());
  for (const Shell& shell : model.shells) {
    const Vec3 normal = unit(area_vector(model, shell));
    for (const int node : shell.nodes()) {
      if (norm(cross(normals[node], normal)) > 5 * degree) folds[node] = true;
      normals[node] = normal;
    }
  }
  return {normals, folds};
}

}  // namespace

void release_held_drilling(Model& model, std::span<const Support> supports) {
  const auto held = held_freedoms(model, supports);
  std::map<int, int> released;
  for (Shell& shell : model.shells) {
    const Vec3 normal = unit(area_vector(model, shell));
    if (!std::ranges::all_of(shell.nodes(), [&](int node) { return holds_turn(model, node, held[node], normal); }))
      continue;
    const auto [twin, is_new] = released.try_emplace(shell.section, std::ssize(model.shell_sections));
    if (is_new) {
      ShellSection section = model.shell_sections[shell.section];
      section.drills = false;
      model.shell_sections.push_back(section);
    }
    shell.section = twin->second;
  }
}

std::vector<int> nodes_on_drilling_alone(const Model& model, std::span<const Support> supports,
                                         const NodalField& loads) {
  auto [normals, otherwise_held] = normals_and_folds(model);
  for (const auto& [tied, tie] : model.ties) {
    otherwise_held[tied.node] = true;
    for (const auto& [leader, factor] : tie) otherwise_held[leader.node] = true;
  }
  std::vector<bool> twisted(model.nodes.size());
  for (const Beam& beam : model.beams) {
    const BeamSection& section = model.beam_sections[beam.section];
    if (section.i1 + section.i2 == 0) continue;
    const Vec3 along = unit(model.nodes[beam.nodes[1]] - model.nodes[beam.nodes[0]]);
    for (const int end : {0, 1}) {
      const int node = beam.nodes[end];
      const bool runs_on_the_plate =
          normals[beam.nodes[1 - end]] != Vec3{} && std::abs(dot(along, normals[node])) < 0.5;
      if (runs_on_the_plate) otherwise_held[node] = true;
      if (!beam.pins[end][4] || !beam.pins[end][5]) twisted[node] = true;
    }
  }
  const auto held = held_freedoms(model, supports);
  std::vector<int> nodes;
  for (int node = 0; node < model.node_count(); ++node) {
    if (normals[node] == Vec3{} || otherwise_held[node] || holds_turn(model, node, held[node], normals[node])) continue;
    if (twisted[node] || std::abs(dot(loads.angular(node), normals[node])) > 0.1 * norm(loads.angular(node)))
      nodes.push_back(node);
  }
  return nodes;
}

}  // namespace mastori::solver
