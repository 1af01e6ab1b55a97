#pragma once

#include <memory>
#include <optional>
#include <span>

#include "mastori/base/dense.hpp"
#include "mastori/solver/linear/sparse_rows.hpp"

namespace mastori::solver {

/// Several vectors in one array.
template <class Number>
struct Columns {
  Number* data = nullptr;
  int count = 0;
  size_t stride = 0;  ///< from the start of one to that of the next

  Number* operator[](int column) const { return data + column * stride; }
  Columns from_row(size_t row) const { return {data + row, count, stride}; }
};

/// One matrix's supernodal Cholesky factor, by CHOLMOD. Each has its own workspace and calls no PETSc, so two threads
/// may work on two of them at once. Want of memory is std::bad_alloc.
class CholmodFactor {
 public:
  /// The symbolic factor. There is none if it has more entries than CHOLMOD's 32 bits can count.
  static std::optional<CholmodFactor> analyse(const SparsePattern& pattern, std::span<const int> order);
  /// For another matrix of the same pattern, without a second analysis.
  CholmodFactor twin() const;

  CholmodFactor(CholmodFactor&& from) noexcept;
  CholmodFactor& operator=(CholmodFactor&& from) noexcept;
  ~CholmodFactor();

  int rows() const;
  double entries() const;
  /// What `factorise` will take.
  double bytes() const;
  double operations_to_factorise() const;

  /// In the pattern that was analysed. Returns false if it meets a pivot of zero or below.
  bool factorise(const SparsePattern& pattern, std::span<const double> values);
  void solve(const Columns<const double>& given, const Columns<double>& found);

  /// The matrix's rows as the factor has them. What follows is in this order.
  std::span<const int> order() const;
  /// L⁻¹ and L⁻ᵀ, in place.
  void sweep_forward(const Columns<double>& columns);
  void sweep_back(const Columns<double>& columns);
  Dense<double> entries_between(std::span<const int> places) const;

 private:
  CholmodFactor();

  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace mastori::solver
