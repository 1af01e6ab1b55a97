// Apart from the rest of PETSc's start, so that a program can take the options without loading it.

#include "mastori/solver/cholesky.hpp"

namespace mastori::solver {

std::vector<std::string>& petsc_options() {
  static std::vector<std::string> words;
  return words;
}

void set_petsc_options(const std::vector<std::string>& words) {
  petsc_options().insert(petsc_options().end(), words.begin(), words.end());
}

}  // namespace mastori::solver
