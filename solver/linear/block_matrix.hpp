#pragma once

#include <vector>

#include "mastori/solver/model.hpp"

namespace mastori::solver {

/// A symmetric sparse matrix of 6 x 6 blocks, one block row a node. It holds the upper blocks, row by row and each
/// column by column. Each row begins with its diagonal block.
struct BlockMatrix {
  static constexpr size_t block_size = 36;

  struct Entry {
    int row = 0, column = 0;  ///< freedoms
    double value = 0;
  };

  std::vector<int> row_starts{0};
  std::vector<int> columns;
  std::vector<double> values;
  /// Among several ranks: whether each row is this one's. Of the others it has only the diagonal blocks.
  std::vector<bool> own_rows;

  bool owns(int row) const { return own_rows.empty() || own_rows[row]; }

  int rows() const { return static_cast<int>(row_starts.size()) - 1; }
  double* block(int slot) { return &values[block_size * slot]; }
  const double* block(int slot) const { return &values[block_size * slot]; }
  /// A block of the pattern, with row <= column.
  double* block(int row, int column);

  double& diagonal(const Freedom& freedom) { return values[diagonal_index(freedom)]; }
  double diagonal(const Freedom& freedom) const { return values[diagonal_index(freedom)]; }
  std::vector<double> diagonal() const;

  /// Summed over the ranks.
  std::vector<double> times(const std::vector<double>& vector) const;
  /// One pass over the matrix serves several.
  std::vector<std::vector<double>> times(std::span<const std::vector<double>> vectors) const;
  /// Clears the rows and columns of the marked freedoms, and returns this rank's entries of those rows.
  std::vector<Entry> cut_out(const std::vector<bool>& marked);

 private:
  size_t diagonal_index(const Freedom& freedom) const {
    return block_size * row_starts[freedom.node] + 7UL * freedom.component;
  }
};

}  // namespace mastori::solver
