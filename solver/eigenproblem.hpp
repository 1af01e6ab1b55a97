#pragma once

#include <functional>
#include <vector>

#include "mastori/solver/held_structure.hpp"

namespace mastori::solver {

struct Eigenpair {
  double value = 0;
  std::vector<double> vector;  ///< of the unknowns, with a unit norm in the structure's matrix
};

/// A symmetric matrix, as its product with the unknowns.
using Operator = std::function<std::vector<double>(const std::vector<double>&)>;

/// How many more eigenvalues are wanted after these, which are the largest, falling.
using StillWanted = std::function<int(const std::vector<Eigenpair>&)>;

/// The largest positive mu of A x = mu K x, by SLEPc, where K is the structure's matrix. Vibration and buckling both
/// take this form, in which A may be singular or indefinite. Each of a repeated value is found. There are fewer than
/// wanted only if there are no more.
std::vector<Eigenpair> largest_eigenpairs(const HeldStructure& structure, const Operator& a,
                                          const StillWanted& still_wanted);

}  // namespace mastori::solver
