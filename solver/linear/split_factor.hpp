#pragma once

#include "mastori/solver/linear/cholmod_factor.hpp"

namespace mastori::solver {

/// A Cholesky factor for two threads, of a matrix that has no mirrored halves. METIS's first cut leaves two sides,
/// which are each factorised with the cut as their last rows. What remains on the cut is a dense matrix.
class SplitFactor {
 public:
  /// There is none if the cut is long beside its sides, or one of them has too many entries for CHOLMOD.
  static std::optional<SplitFactor> analyse(const SparsePattern& pattern, const Dissection& dissection);

  int rows() const { return static_cast<int>(side_of_.size()); }
  double entries() const;
  double bytes() const;
  double operations_to_factorise() const;

  bool factorise(const SparsePattern& pattern, std::span<const double> values);
  void solve(const Columns<const double>& given, const Columns<double>& found);

 private:
  static constexpr char on_the_cut = 2;

  struct Side {
    SparseRows matrix;
    std::unique_ptr<CholmodFactor> factor;
    std::vector<int> rows;        // of the whole matrix, in the factor's order
    std::vector<int> cut_places;  // where that order has each row of the cut
    Dense<double> corner;         // the factor's entries between those
  };

  void analyse_side(char number, const SparsePattern& pattern, std::span<const int> order);
  bool has(char side, int row) const { return side_of_[row] == side || side_of_[row] == on_the_cut; }

  std::vector<char> side_of_;  // by row
  std::vector<int> cut_;       // its rows, rising
  std::array<Side, 2> sides_;
  Dense<double> cut_factor_;
};

}  // namespace mastori::solver
