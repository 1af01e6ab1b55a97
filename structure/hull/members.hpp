#pragma once

#include "mastori/structure/slipway.hpp"

// The hull's own members. Each is built to port, but for the brackets.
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
/// They take the place of the ordinary frames and beams, as far as they go.
void add_longitudinals(const Slipway& slipway, int shell);
/// The skeg, the bar keel and the stem.
void add_keel(const Slipway& slipway, int shell);
/// Those that the file asks for, once all profiles are built.
void add_brackets(const Slipway& slipway);

/// Between the floors, only the end of the tank top has one.
bool has_a_floor(const Slipway& slipway, int station);

/// The girths at which the shell of a bay leaves the centreline, aft and forward.
std::array<double, 2> roots_of_bay(const Slipway& slipway, int bay);
/// From the centreline to the shell.
Polyline top_of(const vessel::Station& station, const vessel::Floor& floor);

}  // namespace mastori::structure
