#pragma once

#include <functional>
#include <vector>

#include "mastori/mesh/topology.hpp"

namespace mastori::mesh {

/// Nodes that follow each other along a line, or round a loop without the first one again.
using Chain = std::vector<int>;

inline Chain reversed(const Chain& chain) { return {chain.rbegin(), chain.rend()}; }
std::vector<Edge> edges_of(const Chain& chain);
std::vector<Edge> edges_round(const Chain& loop);

/// A node's place in a plane, as x and y.
using Flattening = std::function<Vec3(int node)>;

/// The faces of a plane graph that lie within a loop of its edges, each anticlockwise.
std::vector<Chain> faces_within(const Chain& loop, const std::vector<Edge>& edges, const Flattening& flat);

}  // namespace mastori::mesh
