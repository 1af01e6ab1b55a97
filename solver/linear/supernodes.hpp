#pragma once

#include <span>
#include <vector>

#include "mastori/base/dense.hpp"
#include "mastori/solver/linear/lanes.hpp"

namespace mastori::solver {

/// A Cholesky factor as CHOLMOD stores it. A supernode is a dense block of some columns, and of the rows that it
/// lists, which begin with those. All come in whole nodes.
struct Supernodes {
  std::span<const int> first_columns, first_rows, first_values;  ///< each ends with the total
  const int* rows = nullptr;
  const double* values = nullptr;

  int count() const { return static_cast<int>(first_columns.size()) - 1; }
  int size() const { return first_columns.back(); }
};

/// Eliminates the rows before `end` from several right-hand sides, in place, and leaves on the later rows what they
/// must bear. `vectors` holds one run of the factor's size for each eight of them.
///
/// CHOLMOD's own sweeps cannot stop at a row, and gather each vector's rows one by one.
void sweep_forward(const Supernodes& factor, int end, std::span<Lanes> vectors);
/// From the unknowns of the later rows, those of the rows before `end`.
void sweep_back(const Supernodes& factor, int end, std::span<Lanes> vectors);

/// The factor from a row and column on.
Dense<double> corner_from(const Supernodes& factor, int first);

}  // namespace mastori::solver
