#include "mastori/solver/blas.hpp"

#include <cstdlib>
#include <string_view>

#include <cblas.h>

#include "mastori/base/parallel.hpp"

namespace mastori::solver {

void set_blas_threads(int threads) { openblas_set_num_threads(threads); }

int blas_threads_for(int rows) {
  constexpr int rows_for_threads = 15'000;  // a smaller matrix has no dense blocks worth waking a thread for
  return rows < rows_for_threads ? 1 : thread_count();
}

const char* faster_blas_kernels() {
#ifdef __x86_64__
  const std::string_view chosen = openblas_get_corename();
  const bool fell_back = chosen == "Prescott" || chosen == "Barcelona";
  if (fell_back && std::getenv("OPENBLAS_CORETYPE") == nullptr && __builtin_cpu_supports("avx2") &&
      __builtin_cpu_supports("fma")) {
    const bool is_wide =
        __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512dq");
    return is_wide ? "SkylakeX" : "Haswell";
  }
#endif
  return nullptr;
}

}  // namespace mastori::solver
