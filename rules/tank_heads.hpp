#pragma once

#include <vector>

#include "mastori/vessel/layout.hpp"

namespace mastori::rules {

/// The z to which a tank is pressed up: its overflow, but at least 2.5 m above its top.
double overflow_level(const vessel::Tank& tank, double top);

/// What one tank puts on the part of a member that bounds it.
struct TankHead {
  const vessel::Tank* tank = nullptr;
  double length = 0;      ///< of that part, along the member
  vessel::Range heights;  ///< of that part
  double top = 0, acceleration = 0;

  /// In service and pressed up, in kN/m² at height z.
  double p1(double z) const;
  double p2(double z) const;
};

/// For each tank that wets a line in a frame's plane. What runs fore and aft is wetted only
/// by a tank that goes on past the frame both ways.
std::vector<TankHead> tank_heads(const vessel::Vessel& vessel, const vessel::Station& station, const Polyline& line,
                                 bool runs_fore_and_aft);

}  // namespace mastori::rules
