// The four conditions of the IS Code 2008, Part B 3.4.1, made from the tanks and the holds.

#include <algorithm>

#include "mastori/vessel/reading/read_tables.hpp"

namespace mastori::vessel {
namespace {

struct Voyage {
  const char* name;
  double stores, fish;
};

/// The quarter of the stores as she leaves the grounds is Korea's figure.
constexpr std::array<Voyage, 4> voyage{
    {{"departure", 1, 0}, {"full catch", 0.25, 1}, {"arrival full", 0.1, 1}, {"arrival light", 0.1, 0.2}}};

bool holds_stores(const Tank& tank) { return tank.is_consumable() || tank.is_usually_consumable(); }

void warn_of_what_they_lack(const Vessel& vessel, const Place& place, Notices& warnings) {
  if (vessel.holds.empty()) warn(warnings, place, "she has no [[hold]], so the standard conditions carry no catch");
  if (std::ranges::none_of(vessel.tanks, holds_stores))
    warn(warnings, place, "she has no [[tank]] of fuel or water, so the standard conditions carry none");
  for (const Tank& tank : vessel.tanks) {
    if (!holds_stores(tank))
      warn(warnings, tank.place,
           message("\"{}\" is not consumable, so it is empty in the standard conditions", tank.name));
  }
  for (const Condition& own : vessel.conditions) {
    if (!own.weights.empty() || own.icing)
      warn(warnings, own.place, message("the standard conditions lack the weights and the ice of \"{}\"", own.name));
  }
}

void warn_of_a_stand_in(const Condition& own, const Condition& standard, Notices& warnings) {
  warn(warnings, own.place, message("\"{}\" takes the place of the standard condition of that name", own.name));
  for (const auto& [space, fill] : standard.fill) {
    if (fill > 0 && !own.fill.contains(space))
      warn(warnings, own.place,
           message(R"("{}" has no fill for "{}", which is then empty: the standard one has {:g})", own.name, space,
                   fill));
  }
}

}  // namespace

void add_standard_conditions(Vessel& vessel, Notices& warnings) {
  const Place place = vessel.place_of("rules.standard_conditions");
  warn_of_what_they_lack(vessel, place, warnings);
  std::optional<double> flooding_angle;
  for (const Condition& own : vessel.conditions) {
    if (own.flooding_angle) flooding_angle = std::min(*own.flooding_angle, flooding_angle.value_or(180));
  }
  for (const auto& [name, stores, fish] : voyage) {
    Condition condition{.name = name, .flooding_angle = flooding_angle, .place = place, .standard = true};
    for (const Tank& tank : vessel.tanks) condition.fill[tank.name] = holds_stores(tank) ? stores : 0;
    for (const Hold& hold : vessel.holds) condition.fill[hold.name] = fish;
    if (const auto own = std::ranges::find(vessel.conditions, name, &Condition::name); own != vessel.conditions.end()) {
      warn_of_a_stand_in(*own, condition, warnings);
    } else {
      vessel.conditions.push_back(condition);
    }
  }
}

}  // namespace mastori::vessel
