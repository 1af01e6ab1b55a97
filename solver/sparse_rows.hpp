#pragma once

#include "mastori/solver/mirror_symmetry.hpp"

namespace mastori::solver {

/// Some rows of a symmetric matrix's upper triangle, in compressed form, as PETSc takes them.
struct SparseRows {
  std::vector<int> starts{0}, columns;
  std::vector<double> values;

  SparseRows() = default;
  /// Sums the blocks, which must fill the nodes' rows from `first` on, with none left empty.
  SparseRows(const std::vector<PlacedBlock>& blocks, int first, int count);

  int count() const { return static_cast<int>(starts.size()) - 1; }
};

/// An order of elimination for a whole matrix, by METIS's nested dissection. It works on the graph of the nodes, which
/// is 36 times smaller than that of the freedoms.
std::vector<int> elimination_order(const SparseRows& rows);

}  // namespace mastori::solver
