#pragma once

// For the solver's own use: this header brings in PETSc.

#include <functional>

#include <petscpc.h>

namespace mastori::solver {

/// Makes the preconditioner a Cholesky factorisation by MUMPS.
void use_mumps(PC pc);

/// If this Cholesky preconditioner is MUMPS's, its first set-up will tell `analysed` the bytes that the factorisation
/// is about to take on this rank.
void watch_mumps_analysis(PC pc, std::function<void(double bytes)> analysed);

}  // namespace mastori::solver
