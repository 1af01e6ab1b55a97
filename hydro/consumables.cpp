#include "mastori/hydro/consumables.hpp"

#include <algorithm>

namespace mastori::hydro {
namespace {

/// In t·m, at any level from this fill down.
double greatest_surface(const Space& space, double fill) {
  const Sounding highest = filled(space, std::min(fill, pressed_fill));
  double inertia = highest.free_surface;
  for (const Sounding& sounding : sounding_table(space)) {
    if (sounding.level < highest.level) inertia = std::max(inertia, sounding.free_surface);
  }
  return space.density * inertia;
}

bool are_a_side_pair(const vessel::Tank& port, const vessel::Tank& starboard) {
  return port.y.from >= 0 && starboard.y.to <= 0 && port.x.overlap(starboard.x) > 0 && port.z.overlap(starboard.z) > 0;
}

struct Effect {
  double whole = 0, of_the_full = 0;

  Effect operator+(const Effect& other) const { return {whole + other.whole, of_the_full + other.of_the_full}; }
  auto operator<=>(const Effect&) const = default;
};

}  // namespace

double surface_to_come(const Ship& ship, const vessel::Condition& condition) {
  std::map<double, std::vector<std::pair<const vessel::Tank*, Effect>>> by_density;
  for (const vessel::Tank& tank : ship.vessel.tanks) {
    const auto fill = condition.fill.find(tank.name);
    if (!tank.is_consumable() || fill == condition.fill.end() || fill->second == 0) continue;
    const double surface = greatest_surface(ship.space(tank.name), fill->second);
    by_density[tank.density].push_back({&tank, {surface, fill->second >= pressed_fill ? surface : 0}});
  }
  double sum = 0;
  for (const auto& [density, tanks] : by_density) {
    Effect greatest;
    for (const auto& [tank, effect] : tanks) {
      greatest = std::max(greatest, effect);
      for (const auto& [other, its_effect] : tanks) {
        if (are_a_side_pair(*tank, *other)) greatest = std::max(greatest, effect + its_effect);
      }
    }
    sum += greatest.of_the_full;
  }
  return sum;
}

}  // namespace mastori::hydro
