#pragma once

#include <array>
#include <vector>

#include "mastori/structure/structure.hpp"

namespace mastori::structure {

/// The spaces round her, which come first among a structure's. Over the side is what a bulwark faces.
enum OuterSpace : unsigned char { sea, over_the_side, weather, outer_spaces };

/// Finds the compartments, as the surfaces that divide the hull leave them in plan. A double bottom floods with what is
/// above it.
void add_spaces(Structure& structure);

/// Those that the sea fills wherever it reaches them.
std::vector<int> wet_spaces(const Structure& structure);

/// The spaces behind a point of a surface, and ahead of it along its normal there. Plating that stands within one space
/// may have none.
std::array<int, 2> spaces_beside(const Structure& structure, const Surface& surface, const Vec3& point,
                                 const Vec3& normal);

}  // namespace mastori::structure
