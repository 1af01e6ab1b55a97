#include "mastori/base/dense.hpp"

#include <algorithm>
#include <stdexcept>

#include <cblas.h>

// LAPACK's own names, as OpenBLAS has them.
// NOLINTBEGIN(readability-identifier-naming)
extern "C" {
void dgesv_(const int*, const int*, double*, const int*, int*, double*, const int*, int*);
void zgesv_(const int*, const int*, mastori::Complex*, const int*, int*, mastori::Complex*, const int*, int*);
void dpotrf_(const char*, const int*, double*, const int*, int*, size_t);
void dpotrs_(const char*, const int*, const int*, const double*, const int*, double*, const int*, int*, size_t);
void dsyevd_(const char*, const char*, const int*, double*, const int*, double*, double*, const int*, int*, const int*,
             int*, size_t, size_t);
}
// NOLINTEND(readability-identifier-naming)

namespace mastori {
namespace {

template <class Number, class Solver>
Dense<Number> solved_by(Solver solver, Dense<Number>& a, Dense<Number>& b) {
  std::vector<int> pivots(a.rows);
  int fault = 0;
  solver(&a.rows, &b.columns, a.values.data(), &a.rows, pivots.data(), b.values.data(), &b.rows, &fault);
  if (fault != 0) throw std::runtime_error("a dense matrix is singular");
  return std::move(b);
}

Dense<double> product(const Dense<double>& a, bool turns_a, const Dense<double>& b) {
  Dense<double> c(turns_a ? a.columns : a.rows, b.columns);
  if (a.values.empty() || b.values.empty()) return c;
  cblas_dgemm(CblasColMajor, turns_a ? CblasTrans : CblasNoTrans, CblasNoTrans, c.rows, c.columns, b.rows, 1,
              a.values.data(), a.rows, b.values.data(), b.rows, 0, c.values.data(), c.rows);
  return c;
}

}  // namespace

Dense<double> operator*(const Dense<double>& a, const Dense<double>& b) { return product(a, false, b); }
Dense<double> transposed_times(const Dense<double>& a, const Dense<double>& b) { return product(a, true, b); }

Dense<double> times_its_transpose(const Dense<double>& a) {
  Dense<double> c(a.rows, a.rows);
  if (a.values.empty()) return c;
  cblas_dsyrk(CblasColMajor, CblasLower, CblasNoTrans, a.rows, a.columns, 1, a.values.data(), a.rows, 0,
              c.values.data(), c.rows);
  for (int k = 0; k < c.columns; ++k) {
    for (int i = 0; i < k; ++i) c(i, k) = c(k, i);
  }
  return c;
}

Dense<Complex> operator*(const Dense<Complex>& a, const Dense<Complex>& b) {
  Dense<Complex> c(a.rows, b.columns);
  const Complex one = 1;
  const Complex none = 0;
  cblas_zgemm(CblasColMajor, CblasNoTrans, CblasNoTrans, c.rows, c.columns, a.columns, &one, a.values.data(), a.rows,
              b.values.data(), b.rows, &none, c.values.data(), c.rows);
  return c;
}

Dense<double> solved(Dense<double> a, Dense<double> b) { return solved_by(dgesv_, a, b); }
Dense<Complex> solved(Dense<Complex> a, Dense<Complex> b) { return solved_by(zgesv_, a, b); }

bool factorise_in_place(Dense<double>& symmetric) {
  int fault = 0;
  if (symmetric.rows > 0) dpotrf_("L", &symmetric.rows, symmetric.values.data(), &symmetric.rows, &fault, 1);
  return fault == 0;
}

Dense<double> solved_by_factor(const Dense<double>& factor, Dense<double> b) {
  int fault = 0;
  if (b.values.empty()) return b;
  dpotrs_("L", &factor.rows, &b.columns, factor.values.data(), &factor.rows, b.values.data(), &b.rows, &fault, 1);
  return b;
}

Eigensystem eigensystem(Dense<double> symmetric) {
  const int n = symmetric.rows;
  for (double& value : symmetric.values) value = -value;  // since LAPACK's values rise
  std::vector<double> values(n);
  const int room = 1 + 6 * n + 2 * n * n;
  const int whole_room = 3 + 5 * n;
  std::vector<double> work(room);
  std::vector<int> whole_work(whole_room);
  int fault = 0;
  dsyevd_("V", "L", &n, symmetric.values.data(), &n, values.data(), work.data(), &room, whole_work.data(), &whole_room,
          &fault, 1, 1);
  if (fault != 0) throw std::runtime_error("the eigenvalues of a dense matrix did not converge");
  for (double& value : values) value = -value;
  return {values, std::move(symmetric)};
}

}  // namespace mastori
