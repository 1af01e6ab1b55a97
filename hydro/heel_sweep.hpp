#pragma once

#include <map>

#include "mastori/hydro/equilibrium.hpp"

namespace mastori::hydro {

/// The states at which she floats, by heel in degrees.
using Sweep = std::map<double, Afloat>;

/// Heels her from upright to `last`, step by step, until she will not float.
void sweep(const Body& body, const Loading& loading, const Afloat& upright, double step, double last, Sweep& states);

/// The heel toward `side`, which is 1 for starboard, at which any of some points goes under; 90° if none does.
double immersion_angle(const std::vector<Vec3>& points, const Sweep& states, double side);
double deck_edge_angle(const vessel::Hull& hull, const Sweep& states, double side);

}  // namespace mastori::hydro
