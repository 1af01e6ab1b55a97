#include "mastori/rules/tank_heads.hpp"

#include <algorithm>

#include "mastori/rules/formulas.hpp"
#include "mastori/rules/loads.hpp"

namespace mastori::rules {

double overflow_level(const vessel::Tank& tank, double top) { return std::max(top + 2.5, tank.overflow.value_or(0)); }

double TankHead::p1(double z) const { return tank_service_load(std::max(0.0, top - z), tank->density, acceleration); }

double TankHead::p2(double z) const { return tank_overflow_load(overflow_level(*tank, top) - z); }

std::vector<TankHead> tank_heads(const vessel::Vessel& vessel, const vessel::Station& station, const Polyline& line,
                                 bool runs_fore_and_aft) {
  constexpr double near = vessel::frame_tolerance;
  constexpr double longest_bay = 1.2;  // a shorter tank may have no frame within it
  constexpr int pieces = 40;
  std::vector<TankHead> heads;
  for (const vessel::Tank& tank : vessel.tanks) {
    if (!tank.x.holds(station.x, runs_fore_and_aft && tank.x.length() > longest_bay ? -near : near)) continue;
    TankHead head{.tank = &tank,
                  .heights = {1e9, -1e9},
                  .top = std::min(tank.z.to, station.deck.front().z),
                  .acceleration = Loads(vessel, station.x).acceleration()};
    for (int i = 0; i < pieces; ++i) {
      const auto at = [&](double part) { return line.at(line.length() * (i + part) / pieces); };
      const Vec3 middle = at(0.5);
      if (!tank.y.holds(middle.y, near) || !tank.z.holds(middle.z, near)) continue;
      head.length += line.length() / pieces;
      head.heights = {std::min({head.heights.from, at(0).z, at(1).z}), std::max({head.heights.to, at(0).z, at(1).z})};
    }
    if (head.heights.length() >= 0) heads.push_back(head);
  }
  return heads;
}

}  // namespace mastori::rules
