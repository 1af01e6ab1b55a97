#pragma once

#include "mastori/solver/linear/block_matrix.hpp"

namespace mastori::solver {

/// A 6 x 6 block of the upper triangle, column by column.
struct PlacedBlock {
  int row = 0, column = 0;
  std::array<double, BlockMatrix::block_size> values{};
};

/// A structure that is its own mirror image in y = 0 falls into two problems of half its size: one for the symmetric
/// part of any load, and one for the antisymmetric part. Together they take under half the work of the whole, and they
/// can be solved side by side. Any other structure is one part, the whole.
class MirrorSymmetry {
 public:
  /// One part, with the nodes as they are numbered.
  explicit MirrorSymmetry(int node_count);
  /// Two parts if the matrix, with its supports, is symmetric to round-off. The nodes go from end to end of the model.
  MirrorSymmetry(const Model& model, const BlockMatrix& matrix);

  int parts() const { return parts_; }
  /// The nodes of each part.
  int rows() const { return rows_; }

  /// Moves each row of a part to its place.
  void renumber(std::span<const int> places);

  /// What this rank's rows of the matrix add to a part. Several may fall on one place.
  std::vector<PlacedBlock> blocks(const BlockMatrix& matrix, int part) const;

  /// `own` holds a part's freedoms from its row `first` on.
  void fold(std::span<const double> forces, int part, int first, std::span<double> own) const;
  void add_unfolded(std::span<const double> own, int part, int first, std::span<double> unknowns) const;

 private:
  /// How each of a node's freedoms follows its row's.
  const std::array<double, node_freedoms>& factors(int node, int part) const;

  int parts_ = 1, rows_ = 0;
  std::vector<int> row_of_;
  std::vector<int> side_of_;  // 1 to port, 0 on the plane, and -1 to starboard
};

}  // namespace mastori::solver
