#pragma once

#include "mastori/hydro/hydrostatics.hpp"
#include "mastori/vessel/lines_plan.hpp"
#include "mastori/vessel/vessel.hpp"

namespace mastori::analysis {

/// A hull from [form], and what it came to.
struct Lines {
  vessel::Vessel vessel;
  vessel::LinesPlan plan;
  double volume = 0;
  double lcb = 0;  ///< from the aft perpendicular
  /// On the particulars' L, B and T.
  double block = 0, prismatic = 0, midship = 0, waterplane = 0;
};

Lines lines(const vessel::Vessel& vessel);

}  // namespace mastori::analysis
