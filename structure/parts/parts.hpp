#pragma once

#include "mastori/structure/slipway.hpp"

// The parts, which are built after the hull's own members.
namespace mastori::structure {

void add_house(const Slipway& slipway, const vessel::House& house);
/// Nothing, for a tank's top or bottom that has plating already.
void add_flat(const Slipway& slipway, const vessel::Flat& flat);
void add_ramp(const Slipway& slipway, const vessel::Ramp& ramp);
void add_stringer(const Slipway& slipway, const vessel::Stringer& stringer);
void add_girder(const Slipway& slipway, const vessel::Girder& girder);
void add_spars(const Slipway& slipway);

/// Of the parts' beams and girders: the ends that nothing holds.
void find_free_ends(const Slipway& slipway);

/// The part of a wall that stands in a house.
void add_wall_in(const Slipway& slipway, const vessel::House& house, const vessel::Wall& wall);
/// And the part under the main deck.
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
