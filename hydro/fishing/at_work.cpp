#include "mastori/hydro/fishing/at_work.hpp"

#include <algorithm>

#include "mastori/vessel/parts/decks.hpp"

namespace mastori::hydro {
namespace {

using vessel::Gear;
using Advice = std::vector<Criterion>;

void advise_on_wind(const vessel::Vessel& vessel, const vessel::Haul& haul, const StabilityData& data, Advice& advice) {
  Mass pull;
  for (const int gear : haul) pull.add({vessel.gear[gear].pull / gravity, vessel.gear[gear].at});
  const Weather wind = weather(
      data, 1.5 * wind_with_gear,
      gear_lever_in_wind(pull.mass, std::abs(pull.centre.y), pull.centre.z - data.kg, data.exposure.displacement));
  advice.push_back(
      {"weather: area b against area a", "m·rad", wind.area_b, wind.area_a, false, name_of(vessel, haul), "France"});
}

/// With a quarter of the deck catch hung from it.
void advise_on_a_gantry(const Gear& gear, const StabilityData& data, Advice& advice) {
  Mass all{data.exposure.displacement, {0, 0, data.kg}};
  all.add({least_deck_catch(data.exposure.rule_length) / 4, {0, 0, gear.at.z}});
  const Advice hung = french_criteria(with_kg(data, all.centre.z));
  advice.push_back({"GZ with catch hung", "m", hung[1].value, 0.20, false, gear.name, "France"});
  advice.push_back({"GM with catch hung", "m", hung[2].value, 0.45, false, gear.name, "France"});
}

/// She counts as a beam trawler if she tows from outboard on both sides.
double french_factor(const vessel::Vessel& vessel) {
  const auto tows_from = [&](double side) {
    return std::ranges::any_of(vessel.gear, [&](const Gear& gear) {
      return gear.kind == Gear::Kind::warp && side * gear.at.y > vessel.particulars.breadth / 2;
    });
  };
  double power = 0;
  for (const vessel::Weight& item : vessel.equipment) power += item.power.value_or(0);
  return tows_from(1) && tows_from(-1) ? beam_trawler_factor(power, vessel.hull.extent().length()) : 1;
}

void advise_on_fish_hatches(const vessel::Vessel& vessel, const Sweep& states, Advice& advice) {
  std::vector<Vec3> corners;
  for (const vessel::Hatch& hatch : vessel.hatches) {
    if (std::ranges::none_of(vessel.holds, [&](const vessel::Hold& hold) { return hold.x.overlap(hatch.x) > 0; }))
      continue;
    for (const double x : {hatch.x.from, hatch.x.to}) {
      for (const double y : {hatch.y.from, hatch.y.to})
        corners.push_back({x, y, height_of(vessel, hatch.on, x, y) + hatch.coaming});
    }
  }
  if (corners.empty()) return;
  advice.push_back({"open fish hatch floods", "°",
                    std::min(immersion_angle(corners, states, 1), immersion_angle(corners, states, -1)), 20, false, "",
                    "Torremolinos"});
}

}  // namespace

void judge_at_work(const Ship& ship, const vessel::Condition& condition, const Loading& loading, const Sweep& states,
                   const StabilityData& data, ConditionStability& found) {
  const vessel::Vessel& vessel = ship.vessel;
  const double L = vessel.particulars.length;
  const auto add = [&](const Heeling& heeling) {
    const Judged own = judged(found.heelings.emplace_back(heeling));
    found.criteria.insert(found.criteria.end(), own.criteria.begin(), own.criteria.end());
    found.advice.insert(found.advice.end(), own.advice.begin(), own.advice.end());
  };
  if (!wells_of(vessel).empty()) add(heeling_by_water(ship, states, data));
  if (vessel.gear.empty()) return;
  for (const vessel::Haul& haul : hauls_of(vessel)) {
    if (!works_in(vessel, haul, condition.name)) continue;
    add(heeling_by(ship, condition, loading, states.at(0), haul));
    found.advice.push_back(korean_gear_criterion(found.heelings.back(), data.exposure.deck_edge_angle));
    if (L < 24) advise_on_wind(vessel, haul, data, found.advice);
    if (haul.size() > 1) continue;
    const Gear& gear = vessel.gear[haul.front()];
    if (L < 24 && gear.kind == Gear::Kind::lift) advise_on_a_gantry(gear, data, found.advice);
    if (!gear.breaking) continue;
    const Heeling fast = heeling_by(ship, condition, loading, states.at(0), haul, *gear.breaking / gear.pull);
    found.advice.push_back({heel_at_breaking, "°", fast.heel(), 20, true, gear.name, our_choice});
  }
  if (L < 24) std::ranges::move(french_criteria(data, french_factor(vessel)), std::back_inserter(found.advice));
  advise_on_fish_hatches(vessel, states, found.advice);
}

}  // namespace mastori::hydro
