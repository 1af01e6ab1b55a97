#pragma once

#include <string>
#include <vector>

#include "mastori/hydro/solid.hpp"
#include "mastori/vessel/layout.hpp"

namespace mastori::hydro {

/// A tank or a hold, as the hull cuts it. Its volume is moulded: nothing is taken off for the structure.
struct Space {
  std::string name;
  Solid solid;
  double volume = 0, density = 0;
  double capacity = 0;  ///< t when full
  bool liquid = false;
};

Space tank_space(const Solid& hull, const vessel::Tank& tank);
/// From the floors' tops, taken as a plane, up to the cargo's height.
Space hold_space(const Solid& hull, const vessel::Layout& layout, const vessel::Hold& hold);

/// The volume of a hold that lies within a tank's box.
double shared_volume(const Space& hold, const vessel::Tank& tank);

/// A space filled to a level, with the ship upright.
struct Sounding {
  double sounding = 0;  ///< above the space's lowest point
  double level = 0;     ///< above the baseline
  double volume = 0, mass = 0;
  Vec3 centre;
  double free_surface = 0;  ///< its inertia about its own fore-and-aft axis, m⁴
};

Sounding filled(const Space& space, double fill);
/// At even steps, from the first above the bottom up to the top.
std::vector<Sounding> sounding_table(const Space& space);

}  // namespace mastori::hydro
