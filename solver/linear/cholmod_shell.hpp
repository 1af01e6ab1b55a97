#pragma once

// For the solver's own use: this header brings in PETSc.

#include <functional>

#include <petscpc.h>

#include "mastori/solver/linear/split_factor.hpp"

namespace mastori::solver {

/// Makes a shell preconditioner an exact solver, for a matrix that joins no rank's rows to another's, and is in the
/// order of its elimination. CHOLMOD factorises this rank's sides on threads that never call PETSc.
///
/// The first set-up analyses the pattern, and tells `analysed` the bytes that the factors will take. Later ones keep
/// that work. The reason for a failure is the same on all ranks: PC_FACTOR_NUMERIC_ZEROPIVOT for a pivot of zero or
/// below, and PC_FACTOR_OTHER for a factor of more entries than CHOLMOD can count.
void put_cholmod_behind(PC shell, Sides sides, std::function<void(double bytes)> analysed);

}  // namespace mastori::solver
