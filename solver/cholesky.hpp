#pragma once

#include <memory>
#include <string>
#include <vector>

#include "mastori/solver/block_matrix.hpp"

namespace mastori::solver {

/// Command-line options for PETSc. Give them before the first factorisation, which starts it.
void set_petsc_options(const std::vector<std::string>& words);

using Vectors = std::vector<std::vector<double>>;

/// A sparse Cholesky factorisation, by MUMPS through PETSc.
class Cholesky {
 public:
  explicit Cholesky(const BlockMatrix& matrix);
  ~Cholesky();
  Cholesky(const Cholesky&) = delete;
  Cholesky& operator=(const Cholesky&) = delete;

  /// For new values in the same pattern. The ordering and the symbolic factorisation are kept.
  void refactorise(const BlockMatrix& matrix);

  /// It met a pivot of exactly zero, and cannot solve.
  bool singular() const;
  /// Solves for all right-hand sides in one sweep.
  Vectors solve(const Vectors& right_sides) const;

 private:
  struct Factor;
  std::unique_ptr<Factor> factor_;
};

}  // namespace mastori::solver
