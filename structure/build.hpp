#pragma once

#include "mastori/structure/structure.hpp"
#include "mastori/vessel/layout.hpp"

namespace mastori::structure {

/// The hull's own structure and that of each part, on the stations of a layout.
Structure build(const vessel::Vessel& vessel, const vessel::Layout& layout);

/// Gives each opening in fore-and-aft plating its ends, which need stations.
void find_ends_of_openings(vessel::Vessel& vessel, const vessel::Layout& layout);

/// Moves a tank's face that only just misses a part's wall onto it, as the wall itself may have been moved.
void end_tanks_on_walls(const Structure& structure, std::vector<vessel::Tank>& tanks, Notices& warnings);

}  // namespace mastori::structure
