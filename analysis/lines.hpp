#pragma once

#include "mastori/analysis/afloat.hpp"
#include "mastori/hydro/hydrostatics.hpp"
#include "mastori/vessel/lines_plan.hpp"
#include "mastori/vessel/vessel.hpp"

namespace mastori::analysis {

/// A hull from [form] or from a file, and what it came to.
struct Lines {
  vessel::Vessel vessel;
  vessel::LinesPlan plan;
  double volume = 0;
  double lcb = 0;  ///< from the aft perpendicular
  /// On the particulars' L, B and T.
  double block = 0, prismatic = 0, midship = 0, waterplane = 0;
  bool has_particulars = true;  ///< or else they are the hull's own extents, with half its depth for a draught
};

Lines lines(const vessel::Vessel& vessel);
/// Of a vessel file, or of any hull file.
Lines lines(const std::filesystem::path& file, const HydroOptions& options, Notices& warnings);

}  // namespace mastori::analysis
