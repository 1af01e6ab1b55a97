#pragma once

#include <bitset>
#include <optional>
#include <vector>

#include "mastori/solver/model.hpp"

namespace mastori::solver {

/// For each of a node's six freedoms, what it follows.
using NodeTies = std::array<std::optional<Tie>, node_freedoms>;

/// A node on a rigid arm from another.
NodeTies rigid_ties(const Model& model, int follower, int leader);

struct WeightedNode {
  int node = 0;
  std::bitset<6> components;
  double weight = 1;
};

/// A node that takes the rigid motion which best fits that of others, and adds no stiffness to them.
/// A freedom that the others cannot settle has no tie.
NodeTies averaging_ties(const Model& model, int follower, const std::vector<WeightedNode>& leaders);

}  // namespace mastori::solver
