#pragma once

#include "mastori/vessel/vessel.hpp"

// What follows from a vessel's gear and her bulwark.
namespace mastori::vessel {

/// Gear that pulls at one time, by its places among the vessel's.
using Haul = std::vector<int>;

/// Each gear alone, and then each with all that it can pull `with`.
std::vector<Haul> hauls_of(const Vessel& vessel);

bool works_in(const Vessel& vessel, const Haul& haul, const std::string& condition);

/// "port warp", or "port warp + starboard warp".
std::string name_of(const Vessel& vessel, const Haul& haul);

/// The stretches of the main deck in which the bulwark can trap water. A weathertight house from side to side parts
/// two.
std::vector<Range> wells_of(const Vessel& vessel);

}  // namespace mastori::vessel
