#pragma once

namespace mastori::solver {

void set_blas_threads(int threads);
/// How many are worth having for a sparse matrix of so many rows.
int blas_threads_for(int rows);

/// On a processor newer than itself, OpenBLAS falls back on kernels several times slower than it need. Then this is
/// the value for OPENBLAS_CORETYPE. It is null if the kernels are right, or are the user's own choice.
const char* faster_blas_kernels();

}  // namespace mastori::solver
