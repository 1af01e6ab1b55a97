#include <cstdlib>
#include <iostream>
#include <string_view>

#include <unistd.h>

#include "mastori/cli/commands.hpp"
#include "mastori/solver/blas.hpp"

namespace {

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

bool is_terminal(int stream) { return isatty(stream) != 0 && environment("TERM") != "dumb"; }

}  // namespace

int main(int count, char** words) {
  // OpenBLAS chooses its kernels as it loads, so another choice takes a fresh start.
  if (const char* kernels = mastori::solver::faster_blas_kernels(); kernels != nullptr) {
    setenv("OPENBLAS_CORETYPE", kernels, 1);
    execv("/proc/self/exe", words);
  }
  const bool colour = is_terminal(STDOUT_FILENO) && environment("NO_COLOR").empty();
  return mastori::cli::run({words + 1, words + count}, {std::cout, std::cerr, colour, is_terminal(STDERR_FILENO)});
}
