#pragma once

#include <memory>
#include <string>
#include <vector>

#include "mastori/base/progress.hpp"
#include "mastori/solver/linear/mirror_symmetry.hpp"

namespace mastori::solver {

/// Command-line options for PETSc. Give them before the first factorisation, which starts it. One for MUMPS
/// has MUMPS do every factorisation, and those for a KSP choose any other solver.
void set_petsc_options(const std::vector<std::string>& words);
std::vector<std::string>& petsc_options();

using Vectors = std::vector<std::vector<double>>;

/// A sparse Cholesky factorisation, through PETSc. One that will not fit in memory is refused with `TooLarge`.
/// While one lasts, only the thread that made it may use it or make another; any other gets std::logic_error.
class Cholesky {
 public:
  explicit Cholesky(const BlockMatrix& matrix);
  /// `progress`, if there is one, is told when the ordering is done.
  Cholesky(const BlockMatrix& matrix, MirrorSymmetry symmetry, Progress* progress);
  ~Cholesky();
  Cholesky(const Cholesky&) = delete;
  Cholesky& operator=(const Cholesky&) = delete;

  /// For new values in the same pattern. The ordering and the symbolic factorisation are kept.
  void refactorise(const BlockMatrix& matrix);

  /// It met a pivot of exactly zero, and cannot solve.
  bool singular() const;
  int parts() const;
  /// Solves for all right-hand sides in one sweep.
  Vectors solve(const Vectors& right_sides) const;

 private:
  struct Factor;
  std::unique_ptr<Factor> factor_;
};

}  // namespace mastori::solver
