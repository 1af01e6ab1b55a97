#pragma once

#include <limits>
#include <vector>

#include "mastori/solver/held_structure.hpp"

namespace mastori::solver {

/// The lowest `count` values within a range: frequencies in cycles per unit of time, or factors on a load.
struct ModeRange {
  int count = 1;
  double from = 0, to = std::numeric_limits<double>::infinity();
};

struct Mode {
  double value = 0;
  NodalField shape;  ///< its largest translation is 1
};

struct Modes {
  std::vector<Mode> modes;  ///< rising
  std::vector<Freedom> idle_freedoms;
};

/// The supports may leave the body free: its rigid motions then come first, at a frequency of zero.
/// A mechanism or a loose part is refused.
Modes natural_modes(const Model& model, const std::vector<Support>& supports, const ModeRange& range,
                    Progress& progress, IdleFreedoms idle_freedoms = IdleFreedoms::refuse);

/// The positive factors on a load at which the structure buckles. `displacements` are those under that load.
std::vector<Mode> buckling_modes(const Model& model, const HeldStructure& structure, const LoadCase& loads,
                                 const NodalField& displacements, const ModeRange& range);

}  // namespace mastori::solver
