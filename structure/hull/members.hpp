#pragma once

#include "mastori/structure/slipway.hpp"

// The hull's own members. Each is built to port, but for the hatches.
namespace mastori::structure {

/// With its fin and its frames. Returns the shell's surface.
int add_shell(const Slipway& slipway);
/// Floors, girders, the inner bottom and the face bars.
void add_bottom(const Slipway& slipway);
/// Transoms too.
void add_bulkheads(const Slipway& slipway);
/// With its beams, girders and pillars.
void add_deck(const Slipway& slipway);
void add_bulwark(const Slipway& slipway, int shell);
void add_hatches(const Slipway& slipway);

/// The girths at which the shell of a bay leaves the centreline, aft and forward.
std::array<double, 2> roots_of_bay(const Slipway& slipway, int bay);
/// From the centreline to the shell.
Polyline top_of(const vessel::Station& station, const vessel::Floor& floor);

}  // namespace mastori::structure
