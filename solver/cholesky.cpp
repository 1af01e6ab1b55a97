#include "mastori/solver/cholesky.hpp"

#include <new>
#include <stdexcept>

#include "mastori/base/parallel.hpp"
#include "mastori/solver/blas.hpp"
#include "mastori/solver/petsc.hpp"

namespace mastori::solver {

using petsc::check;

struct Cholesky::Factor {
  petsc::Matrix matrix, factor;
  MatFactorError error = MAT_FACTOR_NOERROR;
  MatFactorInfo settings{};

  void factorise() {
    check(MatCholeskyFactorNumeric(factor.get(), matrix.get(), &settings));
    check(MatFactorGetError(factor.get(), &error));
    if (error == MAT_FACTOR_OUTMEMORY) throw std::bad_alloc();
    if (error == MAT_FACTOR_OTHER) throw std::runtime_error("MUMPS could not factorise the stiffness matrix");
  }
};

Cholesky::Cholesky(const BlockMatrix& matrix) : factor_(std::make_unique<Factor>()) {
  // A small matrix has no dense blocks large enough to be worth waking a thread for.
  constexpr int rows_for_threads = 5000;
  set_blas_threads(matrix.rows() < rows_for_threads ? 1 : thread_count());
  factor_->matrix = petsc::copy_of(matrix);
  Mat original = factor_->matrix.get();
  check(MatSetOption(original, MAT_SPD, PETSC_TRUE));
  check(MatGetFactor(original, MATSOLVERMUMPS, MAT_FACTOR_CHOLESKY, factor_->factor.put()));
  check(MatFactorInfoInitialize(&factor_->settings));
  check(MatCholeskyFactorSymbolic(factor_->factor.get(), original, nullptr, &factor_->settings));
  factor_->factorise();
}

void Cholesky::refactorise(const BlockMatrix& matrix) {
  check(MatCopy(petsc::copy_of(matrix).get(), factor_->matrix.get(), SAME_NONZERO_PATTERN));
  factor_->factorise();
}

Cholesky::~Cholesky() = default;

bool Cholesky::singular() const { return factor_->error != MAT_FACTOR_NOERROR; }

Vectors Cholesky::solve(const Vectors& right_sides) const {
  if (right_sides.empty()) return {};
  const auto size = static_cast<int>(right_sides.front().size());
  const auto count = static_cast<int>(right_sides.size());
  std::vector<double> given;
  given.reserve(right_sides.size() * size);
  for (const auto& side : right_sides) given.insert(given.end(), side.begin(), side.end());
  std::vector<double> found(given.size());

  petsc::Matrix given_view;
  petsc::Matrix found_view;
  check(MatCreateSeqDense(PETSC_COMM_SELF, size, count, given.data(), given_view.put()));
  check(MatCreateSeqDense(PETSC_COMM_SELF, size, count, found.data(), found_view.put()));
  check(MatMatSolve(factor_->factor.get(), given_view.get(), found_view.get()));

  Vectors solutions;
  for (auto first = found.begin(); first != found.end(); first += size) solutions.emplace_back(first, first + size);
  return solutions;
}

}  // namespace mastori::solver
