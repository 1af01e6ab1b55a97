#include "mastori/hydro/lateral.hpp"

#include <algorithm>
#include <set>

namespace mastori::hydro {
namespace {

/// Between even steps along the hull, and the ends of its houses.
std::vector<vessel::Range> strips_of(const vessel::Vessel& vessel) {
  const vessel::Range& length = vessel.hull.extent();
  constexpr int steps = 200;
  std::set<double> xs;
  for (int i = 0; i <= steps; ++i) xs.insert(std::lerp(length.from, length.to, static_cast<double>(i) / steps));
  for (const vessel::House& house : vessel.houses) xs.insert({house.x.within(length).from, house.x.within(length).to});
  std::vector<vessel::Range> strips;
  for (auto x = xs.begin(); std::next(x) != xs.end(); ++x) strips.push_back({*x, *std::next(x)});
  return strips;
}

double top_at(const vessel::Vessel& vessel, const Vec3& edge) {
  double top = std::max(edge.z + vessel.bulwark, vessel.hull.deck_height(edge, 0));
  for (const vessel::House& house : vessel.houses) {
    const double crown = std::min(std::abs(std::clamp(0.0, house.y.from, house.y.to)), edge.y);
    if (house.x.holds(edge.x)) top = std::max(top, vessel.hull.deck_height(edge, crown) + house.rise.to);
  }
  return top;
}

}  // namespace

LateralArea lateral_area(const vessel::Vessel& vessel, const Water& upright) {
  double area = 0;
  Vec3 moment;
  const auto add = [&](double more, const Vec3& centre) {
    area += more;
    moment += more * centre;
  };
  for (const vessel::Range& strip : strips_of(vessel)) {
    const double x = strip.middle();
    const Polyline side = vessel.hull.section(x).line;
    const vessel::Range dry{std::max(side.front().z, upright.draught(x)), top_at(vessel, side.back())};
    add(std::max(0.0, dry.length()) * strip.length(), {x, 0, dry.middle()});
  }
  for (const vessel::Spar& spar : vessel.spars) {
    const double breadth =
        (vessel.parts[spar.part].mirror ? 2 : 1) * vessel.schedule.given.at(spar.member()).profile.height / 1000;
    for (size_t i = 1; i < spar.points.size(); ++i) {
      const Vec3 run = spar.points[i] - spar.points[i - 1];
      const Vec3 middle = spar.points[i] - 0.5 * run;
      if (upright.depth(middle) < 0) add(breadth * std::hypot(run.x, run.z), {middle.x, 0, middle.z});
    }
  }
  for (const vessel::Windage& part : vessel.windage) add(part.area, part.centre);
  return {area, area > 0 ? moment / area : Vec3()};
}

}  // namespace mastori::hydro
