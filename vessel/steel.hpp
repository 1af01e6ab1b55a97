#pragma once

#include <optional>
#include <string>

#include "mastori/base/error.hpp"

namespace mastori::vessel {

/// The hull's metal, or a part's.
struct Steel {
  double yield = 235, young = 206000;  ///< N/mm²
  double poisson = 0.3, density = 7.85;
  std::optional<double> k;  ///< for the rule formulas, in place of the one that follows from the yield stress
  Place k_place;
  std::string name;  ///< the hull's has none

  /// Aluminium takes no corrosion addition.
  bool corrodes() const { return density > 4; }
};

/// 5083, as it is beside a weld.
inline Steel aluminium() {
  return {.yield = 125, .young = 70000, .poisson = 0.33, .density = 2.66, .name = "aluminium"};
}

/// Six strands on a steel core, by its metallic area. Its "yield" is the stress at which it breaks.
inline Steel wire_rope() { return {.yield = 1370, .young = 100000, .density = 9.1, .name = "wire rope"}; }

}  // namespace mastori::vessel
