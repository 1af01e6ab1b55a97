#pragma once

#include "mastori/rules/material.hpp"
#include "mastori/rules/working.hpp"

// No rule for the strength of fishing gear was read. These are for towing and for cranes, and their use is our choice.
namespace mastori::rules {

/// In kN, from a warp's greatest pull.
Working warp_load(double pull);
/// In kN, from the weight of the safe working load. av is 0 in harbour.
Working lift_load(double weight, double av);
Working snag_load(double breaking);

/// What the structure must bear of a gear's line, at work.
Working line_load(const vessel::Vessel& vessel, const vessel::Gear& gear);

/// Under a warp or a snag. Plating may form a hinge along its edge.
PermissibleStresses towing_stresses(double yield);
/// Under a lift. Plating keeps its usual limits.
PermissibleStresses lifting_stresses(double yield);

/// In kN/m², under a depth in m.
constexpr double trapped_water(double depth) { return 10.05 * depth; }
Working trapped_water_working(double depth);

/// In m² a side, for a well of length lw behind a bulwark of height h.
Working freeing_port_area(double L, double lw, double h);
/// For all her wells; none if she has none.
std::optional<Working> freeing_port_area(const vessel::Vessel& vessel);

}  // namespace mastori::rules
