#pragma once

#include <functional>

#include "mastori/solver/linear/cholmod_factor.hpp"

namespace mastori::solver {

/// Several vectors in one array.
template <class Number>
struct Columns {
  Number* data = nullptr;
  int count = 0;
  size_t stride = 0;  ///< from the start of one to that of the next

  Number* operator[](int column) const { return data + column * stride; }
};

/// The numbers of nodes in runs that no entry of a matrix joins. Any nodes after them are a cut, which may join them
/// all.
using Sides = std::vector<int>;

/// A Cholesky factor whose sides are worked on side by side: the mirrored halves of a hull, which have no cut, or what
/// METIS's first cut leaves of any other. Each is factorised with the cut as its last rows, and what remains there is a
/// dense matrix.
class SplitFactor {
 public:
  /// There is none if a side has too many entries for CHOLMOD.
  static std::unique_ptr<SplitFactor> analyse(const SparseView& matrix, const Sides& sides);

  int cut_rows() const { return rows_ - first_on_cut_; }
  double entries() const { return sum_of(&CholmodFactor::entries); }
  double bytes() const;
  double operations_to_factorise() const { return sum_of(&CholmodFactor::operations_to_factorise); }

  bool factorise(const SparseView& matrix);
  void solve(const Columns<const double>& given, const Columns<double>& found);

 private:
  struct Side {
    int first = 0, rows = 0;
    std::unique_ptr<CholmodFactor> factor;
    UnsetVector<Lanes> vectors;
  };

  double sum_of(double (CholmodFactor::*figure)() const) const;
  void side_by_side(const std::function<void(Side&)>& work);
  bool factorise(const Side& side, const SparseView& matrix) const;
  NodeGraph graph_of(const Side& side, const NodeGraph& whole) const;
  int own_row(const Side& side, int row) const;
  Lanes& lanes(Side& side, int row, int column) const;
  void solve_on_cut(const Columns<const double>& given, const Columns<double>& found);

  std::vector<Side> sides_;
  int rows_ = 0, first_on_cut_ = 0;
  Dense<double> cut_factor_;
};

}  // namespace mastori::solver
