// The program that users start. Loading PETSc, Gmsh and VTK takes longer than most commands do, so it has none of them.
// A command that needs them is handed over to the full program, cli/full/main.cpp.

#include <cstdlib>
#include <iostream>
#include <system_error>

#include <unistd.h>

#include "mastori/cli/console.hpp"
#include "mastori/solver/blas.hpp"

namespace mastori::cli {
namespace {

char** all_words = nullptr;

// OpenBLAS starts its threads as it loads, and what is in this section runs even before that.
[[gnu::used, gnu::section(".preinit_array")]] void (*const before_the_libraries)() = block_stopping_signals;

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

[[noreturn]] void hand_over() {
  tune_libraries();
  const std::filesystem::path folder = std::filesystem::read_symlink("/proc/self/exe").parent_path();
  for (const char* place : {".", MASTORI_FULL_FOLDER}) execv((folder / place / "mastori-full").c_str(), all_words);
  throw std::system_error(errno, std::generic_category(), "cannot start mastori-full, which is installed with mastori");
}

}  // namespace

// These stand in for the library's own, so that the linker leaves out all that those would need.
Outcome check_command(Job& /*job*/) { hand_over(); }
Outcome size_command(Job& /*job*/) { hand_over(); }
Outcome mesh_command(Job& /*job*/) { hand_over(); }
Outcome solve_command(Job& /*job*/) { hand_over(); }
Outcome modes_command(Job& /*job*/) { hand_over(); }
Outcome stability_command(Job& /*job*/) { hand_over(); }

}  // namespace mastori::cli

int main(int count, char** words) {
  using namespace mastori;
  cli::all_words = words;
  try {
    if (launched_rank()) cli::hand_over();  // the ranks must speak as one
  } catch (const std::exception& error) {
    std::cerr << "error: " << error.what() << '\n';
    return cli::run_failed;
  }
  cli::stop_cleanly_on_signals();
  return cli::run({words + 1, words + count}, cli::standard_console());
}
