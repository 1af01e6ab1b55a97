#pragma once

#include <vector>

#include "mastori/solver/model.hpp"

namespace mastori::mesh {

using Edge = std::array<int, 2>;

/// One side of one shell element: from its corner `side` to the next.
struct ShellSide {
  int shell = 0, side = 0;

  Edge nodes(const solver::Model& model) const {
    const auto corners = model.shells[shell].nodes();
    return {corners[side], corners[(side + 1) % corners.size()]};
  }
  Vec3 run(const solver::Model& model) const { return model.nodes[nodes(model)[1]] - model.nodes[nodes(model)[0]]; }
};

/// An edge of the mesh, and all that meets along it.
struct Joint {
  Edge nodes{};  ///< the lower first
  std::vector<ShellSide> sides;
  int beam = -1;
};

inline Edge sorted(const Edge& edge) { return {std::min(edge[0], edge[1]), std::max(edge[0], edge[1])}; }

/// In the order of their nodes.
std::vector<Joint> joints_of(const solver::Model& model);

/// A field of plating between supports: profiles, other plates, and folds.
struct Panels {
  std::vector<int> of_shell;                       ///< the panel that each shell element is in
  std::vector<std::vector<int>> shells;            ///< of each panel
  std::vector<std::vector<ShellSide>> rims;        ///< the supported sides round each panel
  std::vector<std::vector<ShellSide>> free_edges;  ///< and those that nothing holds, as at the top of a coaming
};
Panels panels_of(const solver::Model& model, const std::vector<Joint>& joints);

}  // namespace mastori::mesh
