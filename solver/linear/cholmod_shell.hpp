#pragma once

// For the solver's own use: this header brings in PETSc.

#include <functional>

#include <petscpc.h>

namespace mastori::solver {

/// Makes a shell preconditioner an exact solver, for a matrix of which each rank holds `parts` uncoupled parts of one
/// pattern. CHOLMOD factorises and solves them side by side, on threads that never call PETSc.
///
/// The first set-up orders and analyses the pattern, and tells `analysed` the bytes that the factors will take. Later
/// ones keep that work. The reason for a failure is the same on all ranks: PC_FACTOR_NUMERIC_ZEROPIVOT for a pivot of
/// zero or below, and PC_FACTOR_OTHER for a factor of more entries than CHOLMOD can count.
void put_cholmod_behind(PC shell, int parts, std::function<void(double bytes)> analysed);

}  // namespace mastori::solver
