// The program that users start. Loading PETSc, Gmsh and VTK takes longer than most commands do, so it has none of them.
// A command that needs them is handed over to the full program, cli/full/main.cpp.

#include <cstdlib>
#include <iostream>
#include <system_error>

#include <unistd.h>

#include "mastori/cli/command_list.hpp"
#include "mastori/cli/console.hpp"
#include "mastori/solver/blas.hpp"

namespace {

using namespace mastori;

// OpenBLAS starts its threads as it loads, and what is in this section runs even before that.
[[gnu::used, gnu::section(".preinit_array")]] void (*const before_the_libraries)() = cli::block_stopping_signals;

/// The libraries read these as they load. The user's own settings stand.
void tune_libraries() {
  if (const char* kernels = solver::faster_blas_kernels(); kernels != nullptr) setenv("OPENBLAS_CORETYPE", kernels, 0);
  // Huge pages, and freed blocks of up to 32 MB kept for use again, save most page faults.
  setenv("GLIBC_TUNABLES",
         "glibc.malloc.hugetlb=1:glibc.malloc.mmap_threshold=0x2000000:glibc.malloc.trim_threshold=0x4000000", 0);
  // Idle threads that spin take the cores from those with work, above all on a busy machine.
  setenv("OMP_WAIT_POLICY", "passive", 0);
  setenv("OPENBLAS_THREAD_TIMEOUT", "20", 0);
}

/// It returns only if the full program cannot be started.
cli::ExitCode hand_over(char** words) {
  tune_libraries();
  std::error_code error;
  const std::filesystem::path folder = std::filesystem::read_symlink("/proc/self/exe", error).parent_path();
  if (!error) {
    for (const char* place : {".", MASTORI_FULL_FOLDER}) execv((folder / place / "mastori-full").c_str(), words);
    error.assign(errno, std::generic_category());
  }
  std::cerr << "error: cannot start mastori-full, which is installed with mastori: " << error.message() << '\n';
  return cli::run_failed;
}

}  // namespace

int main(int count, char** words) {
  if (launched_rank()) return hand_over(words);  // the ranks must speak as one
  cli::stop_cleanly_on_signals();
  const auto code = cli::run_from(cli::quick_commands(), {words + 1, words + count}, cli::standard_console());
  return code ? *code : hand_over(words);
}
