#include "mastori/mesh/topology.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "mastori/base/disjoint_sets.hpp"

namespace mastori::mesh {
namespace {

constexpr double supporting_fold = 30 * degree;

bool supports_plating(const solver::Model& model, const Joint& joint) {
  if (joint.beam >= 0 || joint.sides.size() > 2) return true;
  return joint.sides.size() == 2 &&
         angle_between(area_vector(model, model.shells[joint.sides[0].shell]),
                       area_vector(model, model.shells[joint.sides[1].shell])) > supporting_fold;
}

}  // namespace

std::vector<Joint> joints_of(const solver::Model& model) {
  // Counted into rows by their lower nodes, which leaves only a few to sort in each.
  std::vector<int> starts(model.nodes.size() + 1);
  const auto for_each_side = [&](const auto& visit) {
    for (int shell = 0; shell < model.shell_count(); ++shell) {
      for (ShellSide side{shell}; side.side < std::ssize(model.shells[shell].nodes()); ++side.side)
        visit(sorted(side.nodes(model)), side);
    }
  };
  for_each_side([&](const Edge& edge, const ShellSide& /*side*/) { ++starts[edge[0]]; });
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<std::pair<Edge, ShellSide>> sides(starts.back());
  for_each_side([&](const Edge& edge, const ShellSide& side) { sides[--starts[edge[0]]] = {edge, side}; });
  for (int node = 0; node < model.node_count(); ++node) {
    std::ranges::sort(sides.begin() + starts[node], sides.begin() + starts[node + 1], {},
                      [](const auto& each) { return std::tuple(each.first[1], each.second.shell, each.second.side); });
  }
  std::vector<Joint> joints;
  joints.reserve(3 * sides.size() / 5);
  for (const auto& [edge, side] : sides) {
    if (joints.empty() || joints.back().nodes != edge) joints.emplace_back(edge).sides.reserve(2);
    joints.back().sides.push_back(side);
  }
  for (int beam = 0; beam < model.beam_count(); ++beam) {
    const Edge edge = sorted(model.beams[beam].nodes);
    const auto joint = std::ranges::lower_bound(joints, edge, {}, &Joint::nodes);
    if (joint != joints.end() && joint->nodes == edge) joint->beam = beam;
  }
  return joints;
}

Panels panels_of(const solver::Model& model, const std::vector<Joint>& joints) {
  DisjointSets fields(model.shell_count());
  std::vector<ShellSide> supported;
  std::vector<ShellSide> free;
  for (const Joint& joint : joints) {
    if (supports_plating(model, joint)) {
      supported.insert(supported.end(), joint.sides.begin(), joint.sides.end());
    } else if (joint.sides.size() == 1) {
      free.push_back(joint.sides.front());
    } else {
      fields.join(joint.sides.front().shell, joint.sides.back().shell);
    }
  }
  Panels panels;
  for (int shell = 0; shell < model.shell_count(); ++shell) {
    const int first = fields.lowest(shell);
    if (first == shell) panels.shells.emplace_back();
    panels.of_shell.push_back(first == shell ? static_cast<int>(panels.shells.size()) - 1 : panels.of_shell[first]);
    panels.shells[panels.of_shell.back()].push_back(shell);
  }
  panels.rims.resize(panels.shells.size());
  for (const ShellSide& side : supported) panels.rims[panels.of_shell[side.shell]].push_back(side);
  panels.free_edges.resize(panels.shells.size());
  for (const ShellSide& side : free) panels.free_edges[panels.of_shell[side.shell]].push_back(side);
  return panels;
}

}  // namespace mastori::mesh
