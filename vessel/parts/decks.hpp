#pragma once

#include "mastori/vessel/vessel.hpp"

// The decks as the file draws them, before any frame has moved them.
namespace mastori::vessel {

/// Null for a part of another kind.
const House* house_of(const Vessel& vessel, std::optional<int> part);
const Flat* flat_of(const Vessel& vessel, std::optional<int> part);

double height_of(const Vessel& vessel, int deck, double x, double y);

/// Whether a deck lies over or under a point of the plan, or misses it by no more than `margin`.
bool covers(const Vessel& vessel, int deck, double x, double y, double margin = 0);

/// The highest of the houses' tops and the flats that is under a point and within `heights`.
std::optional<int> part_under(const Vessel& vessel, const Vec3& point, const Range& heights);

/// What the hull leaves of a house's breadth at x.
Range breadth_at(const Vessel& vessel, const House& house, double x);

}  // namespace mastori::vessel
