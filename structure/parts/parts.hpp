#pragma once

#include "mastori/structure/slipway.hpp"

// The parts, which are built after the hull's own members.
namespace mastori::structure {

void add_wall(const Slipway& slipway, const vessel::Wall& wall);
/// All of the vessel's, but for a tank's faces that need none.
void add_walls(const Slipway& slipway);
/// Once the spaces are known.
void note_walls_that_close_nothing(const Slipway& slipway);

/// Takes out the profiles and pillars that lie in the plating of a part's walls, with a note.
void absorb_into_walls(const Slipway& slipway);

/// Whether a point of a station lies in a surface, or closer to it than the structure's tolerance.
bool lies_in(const Structure& structure, const Surface& surface, int station, const Vec3& point);

}  // namespace mastori::structure
