#pragma once

#include <array>
#include <map>
#include <span>
#include <vector>

#include "mastori/solver/model.hpp"

namespace mastori::solver {

/// The unknowns are six a node, in the node's own axes; a tied freedom's place among them is idle.
/// This maps them to motions in the model's axes.
class FreedomMap {
 public:
  /// A node's motion from the unknowns of `node`.
  struct Link {
    int node = 0;
    std::array<double, 36> factors{};  ///< column by column
  };

  explicit FreedomMap(const Model& model);

  /// None for a node that simply moves as its own unknowns.
  std::span<const Link> links(int node) const;
  /// The nodes whose unknowns move any of these.
  std::vector<int> movers(std::span<const int> nodes) const;

  NodalField displacements(std::vector<double> unknowns) const;
  /// The loads as they work on the unknowns.
  std::vector<double> generalised(const NodalField& loads) const;

 private:
  std::map<int, std::vector<Link>> links_;
};

}  // namespace mastori::solver
