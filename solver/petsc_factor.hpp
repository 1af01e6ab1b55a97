#pragma once

#include "mastori/solver/petsc.hpp"
#include "mastori/solver/sparse_rows.hpp"

// For the solver's own use: this header brings in PETSc.
namespace mastori::solver {

/// One matrix and its Cholesky factor. On their own `PetscFactor`s, two threads may factorise and solve at once, as
/// long as these are CHOLMOD's and PETSc is not logging. All else is for one thread.
class PetscFactor {
 public:
  /// By CHOLMOD, for a whole matrix on this rank. It throws `petsc::TooManyEntries` for a factor that it cannot count.
  PetscFactor(SparseRows rows, const std::vector<int>& order);
  /// By MUMPS, across all ranks. Each gives its own rows.
  explicit PetscFactor(SparseRows rows);

  /// What the factorisation will take on this rank.
  double bytes() const;
  /// Returns false if it meets a pivot of zero or, for CHOLMOD, below zero.
  bool factorise();
  /// In the same pattern.
  void set_values(const SparseRows& rows);

  /// This rank's rows of several right-hand sides and of their solutions, column by column.
  struct Sweep {
    std::vector<double> given, found;
    petsc::Matrix given_view, found_view;
  };
  Sweep sweep_for(int columns) const;
  void solve(Sweep& sweep) const;

 private:
  void analyse(MatSolverType package, IS order);

  bool is_cholmod_;
  int own_rows_;
  SparseRows rows_;  // on one rank, the matrix works in these arrays
  petsc::Matrix matrix_, factor_;
  MatFactorInfo settings_{};
};

}  // namespace mastori::solver
