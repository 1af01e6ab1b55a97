#pragma once

#include <optional>
#include <vector>

#include "mastori/base/polyline.hpp"
#include "mastori/vessel/scantlings.hpp"

// Lines in a station's plane.
namespace mastori::structure {

/// Two points this close, in m, differ only by round-off.
constexpr double round_off = 1e-6;
/// Beyond any vessel.
constexpr double far_away = 1000;

inline Polyline straight(const Vec3& from, const Vec3& to) { return Polyline({from, to}); }
inline Polyline upright(const Vec3& foot, double height) { return straight(foot, foot + Vec3{0, 0, height}); }
Polyline raised(const Polyline& line, double height);
Polyline reversed(const Polyline& line);
bool is_straight(const Polyline& line);

/// To the other side of the ship.
inline Vec3 mirrored(const Vec3& point) { return {point.x, -point.y, point.z}; }
Polyline mirrored(const Polyline& line);

/// Of a line of the port side that starts on the centreline, and of its twin: the stretch between two y.
Polyline across(const Polyline& half, const vessel::Range& y);

/// The girth at which a line passes nearest to a point, if that is within reach.
std::optional<double> girth_on(const Polyline& line, const Vec3& point, double reach = round_off);

/// From their least y to their greatest.
vessel::Range breadth_of(const std::vector<Polyline>& lines);

/// The sides of what a rectangle in y and z leaves of a closed outline, end to end. None if it leaves nothing.
std::vector<Polyline> clipped(const std::vector<Polyline>& outline, const vessel::Range& y, const vessel::Range& z);

/// Where a line crosses or touches the straight between two points, but not where it runs along it.
std::vector<Vec3> crossings(const Polyline& line, const Vec3& from, const Vec3& to);

}  // namespace mastori::structure
