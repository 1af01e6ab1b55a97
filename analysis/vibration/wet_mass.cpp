#include "mastori/analysis/vibration/wet_mass.hpp"

#include <queue>

#include "mastori/analysis/strength/patches.hpp"
#include "mastori/analysis/vibration/formulas.hpp"
#include "mastori/base/parallel.hpp"
#include "mastori/hydro/seaway/sources.hpp"

namespace mastori::analysis {
namespace {

bool is_a_web(mesh::Part part) { return part == mesh::Part::floor || part == mesh::Part::girder; }

Vec3 at_node(const Dense<double>& motions, int node, int column) {
  return {motions(3 * node, column), motions(3 * node + 1, column), motions(3 * node + 2, column)};
}

void add_at_node(Dense<double>& forces, int node, int column, const Vec3& force) {
  for (int axis = 0; axis < 3; ++axis) forces(3 * node + axis, column) += force[axis];
}

/// For each node, the nearest that is stiff every way: on a stiffener of the plating, or where plates meet. A weight
/// on bare plating, or on the top of a floor, would make a mode that the real boat has not.
std::vector<int> stiff_nodes(const mesh::HullMesh& mesh) {
  const solver::Model& model = mesh.model;
  using Way = std::tuple<double, int, int>;  // its length, its end, and the stiff node that it comes from
  std::priority_queue<Way, std::vector<Way>, std::greater<>> ways;
  std::vector<std::vector<int>> neighbours(model.nodes.size());
  for (const auto& [nodes, sides, beam] : mesh::joints_of(model)) {
    const bool is_stiff =
        sides.empty() || sides.size() > 2 || (beam >= 0 && !is_a_web(mesh.plates[sides[0].shell].part));
    for (const int end : {0, 1}) {
      neighbours[nodes[end]].push_back(nodes[1 - end]);
      if (is_stiff) ways.emplace(0, nodes[end], nodes[end]);
    }
  }
  std::vector<int> nearest(model.nodes.size(), -1);
  while (!ways.empty()) {
    const auto [length, node, from] = ways.top();
    ways.pop();
    if (nearest[node] >= 0) continue;
    nearest[node] = from;
    for (const int next : neighbours[node])
      ways.emplace(length + distance(model.nodes[node], model.nodes[next]), next, from);
  }
  for (int node = 0; node < model.node_count(); ++node) {
    if (nearest[node] < 0) nearest[node] = node;
  }
  return nearest;
}

}  // namespace

WetMass::WetMass(const FloatingModel& model)
    : shell(model, 1000),
      stiff(stiff_nodes(model.mesh)),
      masses(model.burdens.front().parts),
      water_(model.upright.water),
      added_(seaway::Sources(shell.hull).added_masses()) {
  for (double& mass : added_.values) mass *= model.design.vessel.sea.density;
  for (const Burden& burden : std::span(model.burdens).subspan(1)) {
    for (size_t node = 0; node < masses.size(); ++node) masses[stiff[node]] += std::max(0.0, burden.parts[node]);
  }
  add_panels();
  add_ripples(model);
  add_fins(model);
}

void WetMass::add_panels() {
  panels_.resize(shell.hull.panels.size());
  std::vector<double> areas(panels_.size());
  for (const WetShell::Spot& spot : shell.spots) {
    if (spot.panel >= 0) areas[spot.panel] += norm(spot.area);
  }
  for (const WetShell::Spot& spot : shell.spots) {
    if (spot.panel >= 0) panels_[spot.panel].push_back({spot.node, spot.area / areas[spot.panel]});
  }
  // A panel that is smaller than the elements may have no spot of its own.
  parallel_for(static_cast<int>(panels_.size()), [&](int i) {
    if (!panels_[i].empty()) return;
    const seaway::Panel& panel = shell.hull.panels[i];
    const auto remoteness = [&](const WetShell::Spot& spot) { return distance(spot.at, panel.centre); };
    panels_[i] = {{std::ranges::min_element(shell.spots, {}, remoteness)->node, water_.earth.to_global(panel.normal)}};
  });
}

void WetMass::add_ripples(const FloatingModel& model) {
  const mesh::HullMesh& mesh = model.mesh;
  std::map<std::pair<int, int>, size_t> numbers;  // by panel and node
  for (const WetShell::Spot& spot : shell.spots) {
    if (spot.panel < 0 || spot.shell < 0 || stiff[spot.node] == spot.node) continue;
    const auto [breadth, length] = shape_of(mesh.model, mesh.panels, mesh.panels.of_shell[spot.shell]);
    const auto [place, is_new] = numbers.try_emplace({spot.panel, spot.node}, ripples_.size());
    if (is_new) ripples_.push_back({spot.panel, {spot.node, unit(spot.area)}, 0});
    // A field that is larger than the panel has the rest of its water from the panels.
    const double most = 2 * std::sqrt(shell.hull.panels[spot.panel].area);
    ripples_[place->second].water +=
        norm(spot.area) *
        water_on_a_field(model.design.vessel.sea.density, std::min(length, most), std::min(breadth, most));
  }
}

void WetMass::add_fins(const FloatingModel& model) {
  const mesh::HullMesh& mesh = model.mesh;
  for (int i = 0; i < mesh.model.shell_count(); ++i) {
    const solver::Shell& plate = mesh.model.shells[i];
    const bool is_a_fin = mesh.plates[i].part == mesh::Part::skeg || mesh.plates[i].part == mesh::Part::fin;
    if (!is_a_fin || water_.depth(centre(mesh.model, plate)) <= 0) continue;
    const auto [breadth, length] = shape_of(mesh.model, mesh.panels, mesh.panels.of_shell[i]);
    const Vec3 area = area_vector(mesh.model, plate);
    const double water = 2 * norm(area) * water_on_a_field(model.design.vessel.sea.density, length, breadth);
    for (const int node : plate.nodes())
      ripples_.push_back({{}, {node, unit(area)}, water / static_cast<double>(plate.nodes().size())});
  }
}

Dense<double> WetMass::wet_motion(const Dense<double>& motions) const {
  Dense<double> wet(added_.rows + static_cast<int>(ripples_.size()), motions.columns);
  parallel_for(motions.columns, [&](int k) {
    for (int i = 0; i < added_.rows; ++i) {
      for (const auto& [node, weight] : panels_[i]) wet(i, k) += dot(weight, at_node(motions, node, k));
    }
    for (int i = 0; i < std::ssize(ripples_); ++i) {
      const auto& [node, normal] = ripples_[i].own;
      wet(added_.rows + i, k) =
          dot(normal, at_node(motions, node, k)) - (ripples_[i].panel ? wet(*ripples_[i].panel, k) : 0);
    }
  });
  return wet;
}

Dense<double> WetMass::water_times(const Dense<double>& wet_motions) const {
  Dense<double> means(added_.rows, wet_motions.columns);
  for (int k = 0; k < means.columns; ++k) std::copy_n(&wet_motions(0, k), means.rows, &means(0, k));
  means = added_ * means;
  Dense<double> forces = wet_motions;
  for (int k = 0; k < means.columns; ++k) {
    std::copy_n(&means(0, k), means.rows, &forces(0, k));
    for (int i = 0; i < std::ssize(ripples_); ++i) forces(added_.rows + i, k) *= ripples_[i].water;
  }
  return forces;
}

Dense<double> WetMass::times(const Dense<double>& motions) const {
  Dense<double> wet = water_times(wet_motion(motions));
  Dense<double> forces = motions;
  parallel_for(motions.columns, [&](int k) {
    for (int row = 0; row < forces.rows; ++row) forces(row, k) *= masses[row / 3];
    for (int i = 0; i < std::ssize(ripples_); ++i) {
      add_at_node(forces, ripples_[i].own.node, k, wet(added_.rows + i, k) * ripples_[i].own.weight);
      if (const auto& panel = ripples_[i].panel) wet(*panel, k) -= wet(added_.rows + i, k);
    }
    for (int i = 0; i < added_.rows; ++i) {
      for (const auto& [node, weight] : panels_[i]) add_at_node(forces, node, k, wet(i, k) * weight);
    }
  });
  return forces;
}

}  // namespace mastori::analysis
