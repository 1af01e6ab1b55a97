#pragma once

#include <span>
#include <vector>

#include "mastori/base/unset_vector.hpp"
#include "mastori/solver/linear/dissection.hpp"
#include "mastori/solver/linear/mirror_symmetry.hpp"

namespace mastori::solver {

/// A symmetric matrix's upper triangle, row by row, in someone else's arrays. It is made of whole 6 x 6 blocks.
struct SparseView {
  std::span<const int> starts, columns;
  std::span<const double> values;

  int nodes() const { return static_cast<int>(starts.size() - 1) / node_freedoms; }
  NodeGraph graph() const;
};

/// Some rows of a symmetric matrix's upper triangle, in compressed form, as PETSc takes them.
struct SparseRows {
  UnsetVector<int> starts{0}, columns;
  UnsetVector<double> values;

  SparseRows() = default;
  /// Sums the blocks. Each group fills the rows that follow those of the one before, and leaves none empty.
  explicit SparseRows(const std::vector<std::vector<PlacedBlock>>& groups);

  int count() const { return static_cast<int>(starts.size()) - 1; }
  SparseView view() const { return {starts, columns, values}; }
};

/// Of one group, whose first row is node 0 of the graph.
NodeGraph graph_of(std::span<const PlacedBlock> group);
/// Moves each of a group's rows and columns to its place.
void renumber(std::span<PlacedBlock> group, std::span<const int> places);

}  // namespace mastori::solver
