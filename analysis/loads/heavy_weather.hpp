#pragma once

#include "mastori/analysis/loads/part_pressures.hpp"

// The pressures of the heavy cases that come and go: a well full of water, and blows on the bottom and the bow.
namespace mastori::analysis {

/// On the deck, the bulwark and the houses, from water up to the bulwark's top.
Pressures trapped_water(const rules::Design& design);

/// On the flat of the bottom forward.
Pressures slamming(const rules::Design& design);

/// What a blow on the bow adds to GL's side load; none if it adds nothing.
Pressures bow_impact(const rules::Design& design);

}  // namespace mastori::analysis
