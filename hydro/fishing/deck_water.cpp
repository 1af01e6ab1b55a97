// Her wells are full to the bulwark's lowest point, with the ports shut. The water spills as she heels.

#include <algorithm>

#include "mastori/hydro/fishing/at_work.hpp"

namespace mastori::hydro {
namespace {

struct Trapped {
  double volume = 0;
  double moment = 0;  ///< in m⁴, to port of G
};

class Well {
 public:
  Well(const vessel::Vessel& vessel, const vessel::Range& x)
      : solid_(solid_of(vessel.hull, x, {}, {0, vessel.bulwark})) {
    for (const vessel::House& house : vessel.houses) {
      const vessel::Range rise = house.rise.within({0, vessel.bulwark});
      if (!house.weathertight || house.x.overlap(x) <= vessel::frame_tolerance || rise.length() <= 0) continue;
      take_out(solid_of(vessel.hull, house.x.within(x), house.y, rise));
      if (vessel.parts[house.part].mirror)
        take_out(solid_of(vessel.hull, house.x.within(x), {-house.y.to, -house.y.from}, rise));
    }
    constexpr int steps = 40;
    for (int i = 0; i <= steps; ++i) {
      const Vec3 edge = vessel.hull.section(std::lerp(x.from, x.to, 1.0 * i / steps)).line.back();
      for (const double side : {1, -1}) rail_.push_back({edge.x, side * edge.y, edge.z + vessel.bulwark});
    }
  }

  /// What lies under the sea's own level weighs nothing.
  Trapped trapped(const Afloat& state) const {
    Water surface{state.water.earth, 1e9};
    for (const Vec3& point : rail_) surface.level = std::min(surface.level, dot(surface.earth.z, point));
    if (surface.level <= state.water.level) return {};
    const auto under = [&](const Water& water) {
      const Immersion held = immerse(solid_, water);
      return held.volume > 0 ? Trapped{held.volume, held.volume * dot(held.centre - state.weight.centre, water.earth.y)}
                             : Trapped();
    };
    const Trapped all = under(surface);
    const Trapped sunk = under(state.water);
    return {all.volume - sunk.volume, all.moment - sunk.moment};
  }

 private:
  void take_out(const Solid& house) {
    for (const Triangle& face : house) solid_.push_back({face[0], face[2], face[1]});
  }

  Solid solid_;
  std::vector<Vec3> rail_;
};

}  // namespace

Heeling heeling_by_water(const Ship& ship, const Sweep& states, const StabilityData& data) {
  constexpr double step = 2.5;
  std::vector<Well> wells;
  for (const vessel::Range& x : wells_of(ship.vessel)) wells.emplace_back(ship.vessel, x);
  std::vector<Heeling> sides;
  for (const double side : {1, -1}) {
    Heeling& own = sides.emplace_back(Heeling{.data = data, .side = side});
    own.data.gz.clear();
    for (int i = 0; i * step <= 45; ++i) {
      const auto state = states.find(side * i * step);
      const bool floats = state != states.end();
      Trapped all;
      for (const Well& well : wells) {
        const auto [volume, moment] = floats ? well.trapped(state->second) : Trapped();
        all = {all.volume + volume, all.moment + moment};
      }
      const double share_of_a_cubic_metre = ship.body.sea_density / data.exposure.displacement;
      own.data.gz.push_back({i * step, floats ? side * state->second.gz() : 0});
      own.arm.push_back({i * step, -side * all.moment * share_of_a_cubic_metre});
      own.water_share.push_back(all.volume * share_of_a_cubic_metre);
    }
  }
  const auto margin = [](const Heeling& heeling) { return judged(heeling).criteria.front().margin(); };
  return margin(sides[1]) < margin(sides[0]) - 1e-6 ? sides[1] : sides[0];
}

}  // namespace mastori::hydro
