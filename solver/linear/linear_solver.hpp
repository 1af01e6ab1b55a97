#pragma once

// For the solver's own use: this header brings in PETSc.

#include <functional>
#include <span>

#include <petscksp.h>

#include "mastori/solver/linear/petsc.hpp"
#include "mastori/solver/linear/split_factor.hpp"

namespace mastori::solver {

/// A symmetric, positive definite matrix across the ranks, and the KSP that solves it. Unless PETSc's options choose
/// otherwise, CHOLMOD does the work where each rank holds whole parts, and MUMPS where not.
class LinearSolver {
 public:
  /// Called between the analysis and the factorisation, with the bytes that this will take on this rank. It may throw.
  using Analysed = std::function<void(double bytes)>;

  /// Whether PETSc's options leave the choice of the factorisation open. It needs a claim.
  static bool may_use_cholmod();

  /// Each rank gives its own rows. With `sides` they are for CHOLMOD: in the order of their elimination, and not joined
  /// to any other rank's.
  LinearSolver(SparseRows rows, const Sides& sides, const Analysed& analysed);

  /// For new values in the same pattern. The ordering and the symbolic factorisation are kept.
  void refactorise(SparseRows rows);

  /// It met a pivot that it could not pass.
  bool singular() const { return singular_; }

  /// Both hold this rank's rows of `columns` vectors, one after another.
  void solve(std::span<double> given, std::span<double> found, int columns) const;

 private:
  void choose(const Sides& sides, const Analysed& analysed);
  PC preconditioner() const;
  PCFailedReason set_up();
  void accept(PCFailedReason failure);

  petsc::Claim claim_;
  int own_rows_;
  SparseRows rows_;  // on one rank, the matrix works in these arrays
  petsc::Matrix matrix_;
  petsc::Owned<KSP, KSPDestroy> solver_;
  bool singular_ = false;
};

}  // namespace mastori::solver
