#pragma once

#include "mastori/hydro/water.hpp"
#include "mastori/rules/design.hpp"

namespace mastori::analysis {

/// In m, from the water straight up, on her lower side. It is negative under water.
struct Freeboard {
  double amidships = 0, aft = 0, forward = 0;  ///< to the main deck's edge
  double least = 0, least_at = 0;
  std::optional<double> to_an_opening;  ///< the lowest that can flood her
};

Freeboard freeboard(const rules::Design& design, const hydro::Water& water);

}  // namespace mastori::analysis
