#pragma once

#include <complex>
#include <vector>

// Dense matrices, by BLAS and LAPACK.
namespace mastori {

using Complex = std::complex<double>;

/// Column by column.
template <class Number>
struct Dense {
  Dense() = default;
  Dense(int row_count, int column_count)
      : rows(row_count), columns(column_count), values(static_cast<size_t>(rows) * columns) {}

  Number& operator()(int row, int column) { return values[static_cast<size_t>(column) * rows + row]; }
  const Number& operator()(int row, int column) const { return values[static_cast<size_t>(column) * rows + row]; }

  int rows = 0, columns = 0;
  std::vector<Number> values;
};

Dense<double> operator*(const Dense<double>& a, const Dense<double>& b);
Dense<Complex> operator*(const Dense<Complex>& a, const Dense<Complex>& b);
/// aᵀ b.
Dense<double> transposed_times(const Dense<double>& a, const Dense<double>& b);
/// a aᵀ.
Dense<double> times_its_transpose(const Dense<double>& a);

/// a⁻¹ b. A singular matrix is an error.
Dense<double> solved(Dense<double> a, Dense<double> b);
Dense<Complex> solved(Dense<Complex> a, Dense<Complex> b);

/// Puts Cholesky's factor in place of a symmetric matrix's lower triangle. False if it is not positive definite.
bool factorise_in_place(Dense<double>& symmetric);
Dense<double> solved_by_factor(const Dense<double>& factor, Dense<double> b);

/// Of a symmetric matrix, with the values falling and a column for each.
struct Eigensystem {
  std::vector<double> values;
  Dense<double> vectors;
};
Eigensystem eigensystem(Dense<double> symmetric);

}  // namespace mastori
