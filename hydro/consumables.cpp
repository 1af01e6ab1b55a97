#include "mastori/hydro/consumables.hpp"

#include <algorithm>

namespace mastori::hydro {
namespace {

struct Consumable {
  const vessel::Tank* tank = nullptr;
  const Space* space = nullptr;
  double fill = 0;
  Sounding now, widest;  // the second has the greatest free surface, from this fill down

  Consumable(const vessel::Tank& own, const Space& its_space, double its_fill)
      : tank(&own),
        space(&its_space),
        fill(its_fill),
        now(filled(its_space, std::min(its_fill, pressed_fill))),
        widest(now) {
    for (const Sounding& sounding : sounding_table(its_space)) {
      if (sounding.level < now.level && sounding.free_surface > widest.free_surface * (1 + 1e-9)) widest = sounding;
    }
  }

  void add_to(Loading& loading) const {
    if (fill >= pressed_fill) {
      loading.surface_to_come += space->density * widest.free_surface;
      return;
    }
    DrawnTank drawn{{space, now.mass}, {}, space->density * (widest.free_surface - now.free_surface)};
    for (const double mass : {widest.mass, 0.75 * space->capacity, 0.5 * space->capacity}) {
      if (mass < now.mass * (1 - 1e-6)) drawn.later.push_back({space, mass});
    }
    if (!drawn.later.empty()) loading.drawn.push_back(drawn);
  }
};

bool are_a_side_pair(const vessel::Tank& port, const vessel::Tank& starboard) {
  return port.y.from >= 0 && starboard.y.to <= 0 && port.x.overlap(starboard.x) > 0 && port.z.overlap(starboard.z) > 0;
}

/// Of two with the same free surface, the fuller, since the other has its effect already.
std::vector<const Consumable*> worst_of(const std::vector<Consumable>& tanks) {
  std::vector<std::vector<const Consumable*>> groups;
  for (const Consumable& one : tanks) {
    groups.push_back({&one});
    for (const Consumable& other : tanks) {
      if (are_a_side_pair(*one.tank, *other.tank)) groups.push_back({&one, &other});
    }
  }
  return std::ranges::max(groups, {}, [](const std::vector<const Consumable*>& group) {
    double effect = 0;
    for (const Consumable* each : group) effect += each->widest.free_surface * (1 + 1e-6 * each->fill);
    return effect;
  });
}

}  // namespace

void allow_for_consumables(const Ship& ship, const vessel::Condition& condition, Loading& loading) {
  std::map<double, std::vector<Consumable>> by_density;
  for (const vessel::Tank& tank : ship.vessel.tanks) {
    const auto fill = condition.fill.find(tank.name);
    if (tank.is_consumable() && fill != condition.fill.end() && fill->second > 0)
      by_density[tank.density].emplace_back(tank, ship.space(tank.name), fill->second);
  }
  for (const auto& [density, tanks] : by_density) {
    for (const Consumable* tank : worst_of(tanks)) tank->add_to(loading);
  }
}

}  // namespace mastori::hydro
