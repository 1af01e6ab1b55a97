#include "mastori/base/parallel.hpp"

#include <algorithm>
#include <cstdlib>
#include <exception>

// Declared here because omp.h belongs to the compiler, and clang-tidy cannot read that of g++.
extern "C" int omp_get_max_threads();
extern "C" void omp_set_num_threads(int);
extern "C" int omp_get_max_active_levels();
extern "C" void omp_set_max_active_levels(int);

namespace mastori {

int thread_count() { return omp_get_max_threads(); }

void set_thread_count(int threads) { omp_set_num_threads(threads); }

std::optional<int> launched_rank() {
  for (const char* name : {"OMPI_COMM_WORLD_RANK", "PMIX_RANK", "PMI_RANK"}) {
    if (const char* value = std::getenv(name); value != nullptr) return std::strtol(value, nullptr, 10);
  }
  return std::nullopt;
}

SerialRegion::SerialRegion() : levels_(omp_get_max_active_levels()) { omp_set_max_active_levels(0); }

SerialRegion::~SerialRegion() { omp_set_max_active_levels(levels_); }

void parallel_for(int count, const std::function<void(int)>& body) {
  std::exception_ptr failure;
  int failed_index = count;
#pragma omp parallel for schedule(dynamic, std::max(1, count / 256)) if (count > 1)
  for (int index = 0; index < count; ++index) {
    try {
      body(index);
    } catch (...) {
#pragma omp critical
      if (index < failed_index) {
        failed_index = index;
        failure = std::current_exception();
      }
    }
  }
  if (failure) std::rethrow_exception(failure);
}

void parallel_ranges(int count, const std::function<void(int, int)>& body) {
  const long ranges = std::min(count, 4 * thread_count());
  parallel_for(static_cast<int>(ranges),
               [&](long i) { body(static_cast<int>(i * count / ranges), static_cast<int>((i + 1) * count / ranges)); });
}

}  // namespace mastori
