#pragma once

#include <memory>
#include <span>
#include <vector>

#include "mastori/solver/linear/mirror_symmetry.hpp"

namespace mastori::solver {

/// Leaves new numbers unset, so that fresh pages are first touched by the threads that fill them.
template <class Number>
struct UnsetAllocator : std::allocator<Number> {
  void construct(Number* /*place*/) {}
};

template <class Number>
using UnsetVector = std::vector<Number, UnsetAllocator<Number>>;

/// Where the entries of a symmetric matrix's upper triangle lie, row by row.
struct SparsePattern {
  std::span<const int> starts, columns;

  int count() const { return static_cast<int>(starts.size()) - 1; }
};

/// Some rows of a symmetric matrix's upper triangle, in compressed form, as PETSc takes them.
struct SparseRows {
  UnsetVector<int> starts{0}, columns;
  UnsetVector<double> values;

  SparseRows() = default;
  /// Sums the blocks. Each group fills the rows that follow those of the one before, and leaves none empty. The groups
  /// are worked on side by side.
  explicit SparseRows(const std::vector<std::vector<PlacedBlock>>& groups);

  int count() const { return static_cast<int>(starts.size()) - 1; }
};

/// An order of elimination: the rows on one side of a cut, then those on the other, and then the cut's own.
struct Dissection {
  std::vector<int> order;
  int first = 0, second = 0;  ///< the rows of each side
};

/// By METIS's nested dissection. It works on the graph of the nodes, which is 36 times smaller than that of the
/// freedoms.
Dissection dissection_of(const SparsePattern& rows);

}  // namespace mastori::solver
