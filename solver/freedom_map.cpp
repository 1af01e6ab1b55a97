#include "mastori/solver/freedom_map.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "mastori/base/error.hpp"
#include "mastori/solver/elements/elements.hpp"
#include "mastori/solver/soundness.hpp"

namespace mastori::solver {
namespace {

/// Rewrites ties that follow other tied freedoms, until each follows free ones alone.
std::map<Freedom, Tie> resolve_chains(const Model& model) {
  std::map<Freedom, Tie> resolved;
  for (const auto& [first, unused] : model.ties) {
    std::vector<Freedom> chain{first};
    while (!chain.empty()) {
      const Tie& tie = model.ties.at(chain.back());
      const auto waiting = std::ranges::find_if(
          tie, [&](const auto& term) { return model.ties.contains(term.first) && !resolved.contains(term.first); });
      if (waiting != tie.end()) {
        if (std::ranges::find(chain, waiting->first) != chain.end()) {
          throw InputError({model.source},
                           message("{} follows itself through rigid elements", description(model, waiting->first)),
                           "Break the loop of dependent freedoms");
        }
        chain.push_back(waiting->first);
        continue;
      }
      Tie flat;
      for (const auto& [freedom, factor] : tie) {
        const auto further = resolved.find(freedom);
        for (const auto& [free, share] : further == resolved.end() ? Tie{{freedom, 1}} : further->second) {
          flat[free] += factor * share;
        }
      }
      resolved[chain.back()] = flat;
      chain.pop_back();
    }
  }
  return resolved;
}

Eigen::Map<const Matrix6> factors_of(const FreedomMap::Link& link) {
  return Eigen::Map<const Matrix6>(link.factors.data());
}

}  // namespace

FreedomMap::FreedomMap(const Model& model) {
  const std::map<Freedom, Tie> ties = resolve_chains(model);
  std::set<int> special;
  for (const auto& [node, axes] : model.node_axes) special.insert(node);
  for (const auto& [freedom, tie] : ties) special.insert(freedom.node);

  for (const int node : special) {
    const Matrix6 to_own_axes = rigid_arm({}, model.axes_of(node));
    std::map<int, Link> by_mover{{node, {}}};
    for (int component = 0; component < node_freedoms; ++component) {
      const Freedom own{node, component};
      const auto tie = ties.find(own);
      for (const auto& [mover, factor] : tie == ties.end() ? Tie{{own, 1}} : tie->second) {
        Eigen::Map<Matrix6>(by_mover[mover.node].factors.data()).col(mover.component) +=
            factor * to_own_axes.row(component).transpose();
      }
    }
    for (const auto& [mover, link] : by_mover) links_[node].push_back({mover, link.factors});
  }
}

std::span<const FreedomMap::Link> FreedomMap::links(int node) const {
  const auto found = links_.find(node);
  return found == links_.end() ? std::span<const Link>() : found->second;
}

std::vector<int> FreedomMap::movers(std::span<const int> nodes) const {
  std::vector<int> movers(nodes.begin(), nodes.end());
  for (const int node : nodes) {
    for (const Link& link : links(node)) {
      if (link.node != node) movers.push_back(link.node);
    }
  }
  return movers;
}

NodalField FreedomMap::displacements(std::vector<double> unknowns) const {
  std::map<int, std::array<double, node_freedoms>> linked;
  for (const auto& [node, links] : links_) {
    Eigen::Map<Vector6> moved(linked[node].data());
    for (const Link& link : links) moved += factors_of(link) * at_node(std::as_const(unknowns), link.node);
  }
  NodalField field;
  field.values = std::move(unknowns);
  for (const auto& [node, moved] : linked) at_node(field.values, node) = Eigen::Map<const Vector6>(moved.data());
  return field;
}

std::vector<double> FreedomMap::generalised(const NodalField& loads) const {
  std::vector<double> forces = loads.values;
  for (const auto& [node, links] : links_) at_node(forces, node).setZero();
  for (const auto& [node, links] : links_) {
    for (const Link& link : links)
      at_node(forces, link.node) += factors_of(link).transpose() * at_node(loads.values, node);
  }
  return forces;
}

}  // namespace mastori::solver
