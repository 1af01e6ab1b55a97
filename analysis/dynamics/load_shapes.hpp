#pragma once

#include "mastori/analysis/dynamics/wave_loads.hpp"
#include "mastori/solver/held_structure.hpp"

namespace mastori::analysis {

/// The pressures of thousands of waves are sums of a few shapes. Each shape is solved once, balanced by her inertia,
/// and anything that is linear in the displacements then follows for every wave.
struct LoadShapes {
  /// For the first `weights.size()` waves, each of which counts by its weight. Shapes are taken until they miss no
  /// more than `tolerance` of the weighted sum of squares.
  LoadShapes(const WaveLoads& waves, const std::vector<double>& weights, const solver::HeldStructure& structure,
             const WetShell::Splash& splash = {}, double tolerance = 2e-4);

  int count() const { return factors.columns; }

  Dense<double> factors;  ///< a column for each shape; a wave has a row for its real part, and the next for the other
  std::vector<double> spreads;  ///< the weighted sum of squares of each shape's factors
  double missed = 0;
  std::vector<solver::NodalField> displacements;
  std::vector<std::vector<float>> pressures;  ///< on each shell element
};

}  // namespace mastori::analysis
