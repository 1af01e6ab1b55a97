#include <algorithm>

#include <fmt/format.h>

#include "mastori/rules/design.hpp"

namespace mastori::rules {
namespace {

/// Between a frame's plane and the shell, at the middle of the frame's span.
double angle_to_the_shell(const vessel::Hull& hull, const vessel::Station& station) {
  constexpr double step = 0.05;
  const auto at = [&](double x, double z) {
    const Polyline side = hull.section(x).line;
    return side.at(side.reach_z(z));
  };
  const double z = (station.frame_foot() + station.deck_edge().z) / 2;
  const Vec3 normal =
      cross(at(station.x + step, z) - at(station.x - step, z), at(station.x, z + step) - at(station.x, z - step));
  return std::atan2(std::hypot(normal.y, normal.z), std::abs(normal.x));
}

}  // namespace

void warn_of_leaning_webs(const Design& design, const vessel::Range& x, Warnings& warnings) {
  constexpr double square_enough = 70 * degree;
  double least = square_enough;
  double place = 0;
  int count = 0;
  for (const vessel::Station& station : design.layout.stations) {
    if (!station.framed() || !x.holds(station.x, vessel::frame_tolerance)) continue;
    const double angle = angle_to_the_shell(design.vessel.hull, station);
    if (angle >= square_enough || angle == 0) continue;
    ++count;
    if (angle < least) std::tie(least, place) = std::pair(angle, station.x);
  }
  if (count == 0) return;
  warn(warnings, {design.vessel.file},
       fmt::format(
           "the webs of {} frames lean to the shell, down to {:.0f}° at x = {:g}, but are taken as square to it. Their "
           "stress may be {:.0f} % higher: cant them, or keep that in hand",
           count, least / degree, place, 100 * (1 / square(std::sin(least)) - 1)));
}

}  // namespace mastori::rules
