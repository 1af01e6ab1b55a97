#pragma once

#include <vector>

namespace mastori::solver {

/// For each node, itself and the later nodes that the matrix joins it to, rising. It has 36 times fewer entries than
/// the pattern of the freedoms.
struct NodeGraph {
  std::vector<int> starts{0}, neighbours;

  int count() const { return static_cast<int>(starts.size()) - 1; }
};

/// An order of elimination: the nodes on one side of a cut, then those on the other, and then the cut's own.
struct Dissection {
  std::vector<int> places;    ///< of each node, in that order
  int first = 0, second = 0;  ///< the nodes of each side
};

/// By METIS's nested dissection. Nodes that can share a supernode follow each other.
Dissection dissection_of(const NodeGraph& graph);

}  // namespace mastori::solver
