#include "mastori/hydro/stability.hpp"

#include <algorithm>

#include "mastori/hydro/consumables.hpp"
#include "mastori/hydro/fishing/at_work.hpp"
#include "mastori/hydro/lateral.hpp"

namespace mastori::hydro {
namespace {

Behaviour behaviour_of(const Body& body, const Loading& loading, const std::optional<Wave>& wave, Sweep& states) {
  Behaviour found{.upright = heeled(body, loading, 0, {.water = {.wave = wave}})};
  if (!found.upright) return found;
  found.rest = at_rest(body, loading, *found.upright);
  const bool is_upright = found.rest && std::abs(found.rest->attitude.heel) < 0.05 * degree;
  found.fate = !found.rest               ? Fate::capsizes
               : is_upright              ? Fate::upright
               : found.upright->gm() < 0 ? Fate::lolls
                                         : Fate::lists;
  for (const double last : {-30, 180}) sweep(body, loading, *found.upright, 5, last, states);
  for (const auto& [angle, state] : states) found.gz.push_back({angle, state.gz()});
  return found;
}

/// The condition's own, or that at which an opening goes under on either side, if that is less.
std::optional<double> flooding_angle(const Ship& ship, const vessel::Condition& condition, const Loading& loading,
                                     const Afloat& upright, Sweep& states) {
  const std::vector<Vec3>& points = ship.vessel.flooding_points;
  if (points.empty()) return condition.flooding_angle;
  double least = condition.flooding_angle.value_or(180);
  for (const double side : {1, -1}) {
    sweep(ship.body, loading, upright, 2.5, side * 90, states);
    least = std::min(least, immersion_angle(points, states, side));
  }
  return least;
}

Exposure exposure_of(const Ship& ship, const Afloat& upright) {
  const vessel::Particulars& particulars = ship.vessel.particulars;
  const std::vector<Vec3> outline = waterline(ship.body.solid, upright.water);
  const LateralArea lateral = lateral_area(ship.vessel, upright.water);
  Exposure exposure{
      .displacement = upright.weight.mass,
      .length = outline.empty() ? particulars.length
                                : std::ranges::max(outline, {}, &Vec3::x).x - std::ranges::min(outline, {}, &Vec3::x).x,
      .breadth = particulars.breadth,
      .draught = std::max(0.01, upright.water.draught(particulars.amidships())),
      .lateral_area = lateral.area,
      .lateral_height = -upright.water.depth(lateral.centre),
      .bilge_keel_area = ship.vessel.bilge_keel_area,
      .sharp_bilge = has_sharp_bilge(ship.vessel),
      .rule_length = particulars.length};
  exposure.block_coefficient = upright.buoyancy.volume / (exposure.length * exposure.breadth * exposure.draught);
  return exposure;
}

/// She is judged toward the side that she lists to, which is the worse.
StabilityData data_of(const Ship& ship, const vessel::Condition& condition, const Loading& loading,
                      const Afloat& upright, Sweep& states) {
  constexpr double step = 2.5;
  const double side = upright.gz() > 1e-8 ? -1 : 1;
  for (const double last : {-50.0, 90 + step}) sweep(ship.body, loading, upright, step, side * last, states);
  StabilityData data{.kg = upright.weight.centre.z,
                     .gm = upright.gm(),
                     .flooding_angle = flooding_angle(ship, condition, loading, upright, states),
                     .exposure = exposure_of(ship, upright)};
  // Where she has gone down, nothing rights her.
  for (int i = -20; i <= 37; ++i)
    data.gz.push_back({i * step, states.contains(side * i * step) ? side * states.at(side * i * step).gz() : 0});
  data.exposure.deck_edge_angle = deck_edge_angle(ship.vessel.hull, states, side);
  return data;
}

void warn_of_limits(const Ship& ship, const vessel::Condition& condition, const StabilityData& data,
                    const Weather& wind, Notices& warnings) {
  if (ship.vessel.windage.empty() && ship.vessel.houses.empty()) {
    warn(warnings, {ship.vessel.file},
         "there is no [[windage]], so the wind meets the bare hull, which flatters the ship");
  }
  if (!data.flooding_angle)
    warn(warnings, condition.place,
         message("\"{}\" has no flooding_angle, so no opening ever goes under, which flatters the ship",
                 condition.name));
  const Exposure& hull = data.exposure;
  if (hull.breadth / hull.draught >= 3.5 || !vessel::Range{-0.3, 0.5}.holds(data.kg / hull.draught - 1) ||
      wind.roll_period >= 20) {
    warn(warnings, condition.place,
         message(
             "\"{}\" is outside the ships that the weather criterion's tables rest on: B/d is {:.2f}, KG/d {:.2f} and "
             "the roll {:.1f} s",
             condition.name, hull.breadth / hull.draught, data.kg / hull.draught, wind.roll_period));
  }
}

std::vector<Content> contents_of(const Ship& ship, const vessel::Condition& condition, const Ice& ice) {
  std::vector<Content> contents{{Content::Kind::lightship, "", ship.lightship}};
  for (const auto& [name, fill] : condition.fill) {
    const Space& space = ship.space(name);
    contents.push_back(
        {Content::Kind::space, name, {fill * space.capacity, fill > 0 ? filled(space, fill).centre : Vec3{}}, fill});
  }
  for (const vessel::Weight& weight : condition.weights)
    contents.push_back({Content::Kind::weight, weight.name, {weight.mass, weight.centre}});
  if (condition.icing) contents.emplace_back(Content::Kind::ice, "", ice.on_deck).mass.add(ice.on_sides);
  return contents;
}

}  // namespace

bool has_sharp_bilge(const vessel::Vessel& vessel) {
  const vessel::Section midship = vessel.hull.section(vessel.particulars.amidships());
  return std::ranges::any_of(midship.knuckles, [&](const vessel::Knuckle& knuckle) {
    const Vec3 at = midship.line.at(knuckle.girth);
    return at.y > vessel.particulars.breadth / 3 && at.z < vessel.particulars.draught &&
           midship.line.fold_at(knuckle.girth) >= 45 * degree;
  });
}

std::string_view name_of(Fate fate) {
  constexpr std::array<std::string_view, 5> names{"upright", "lists", "lolls", "capsizes", "sinks"};
  return names.at(static_cast<size_t>(fate));
}

ConditionStability stability(const Ship& ship, const vessel::Condition& condition, const std::optional<Wave>& wave,
                             Notices& warnings) {
  auto [loading, ice] = loaded(ship, condition);
  allow_for_consumables(ship, condition, loading);
  Sweep states;
  ConditionStability found{condition.name, loading.total(), ice.on_deck.mass + ice.on_sides.mass,
                           behaviour_of(ship.body, loading, {}, states)};
  found.flooding_angle = condition.flooding_angle;
  found.contents = contents_of(ship, condition, ice);
  if (const auto& upright = found.behaviour.upright) {
    const StabilityData data = data_of(ship, condition, loading, *upright, states);
    found.flooding_angle = data.flooding_angle;
    found.criteria = criteria(data);
    warn_of_limits(ship, condition, data, found.weather.emplace(weather(data)), warnings);
    judge_at_work(ship, condition, loading, states, data, found);
    found.highest_kg = highest_kg(data, [&](double rise) {
      return std::ranges::all_of(found.heelings, [&](const Heeling& each) { return passes(risen(each, rise)); });
    });
  } else {
    // With buoyancy to spare, it is her trim that takes her down.
    const double buoyancy = ship.body.sea_density * volume_of(ship.body.solid);
    found.criteria = {buoyancy < found.weight.mass
                          ? Criterion{"buoyancy of the whole hull", "t", buoyancy, found.weight.mass}
                          : Criterion{"angle of trim", "°", 90, 80, true}};
  }
  if (wave) found.behaviour = behaviour_of(ship.body, loading, wave, states = {});
  return found;
}

CrossCurve cross_curve(const Body& body, double draught, const std::optional<Wave>& wave) {
  const Immersion level = immerse(body.solid, {.level = draught});
  CrossCurve curve{draught, body.sea_density * level.volume};
  const Loading loading{{curve.displacement, {level.centre.x, 0, 0}}};
  Sweep states;
  if (const auto upright = heeled(body, loading, 0, {.water = {.wave = wave}}))
    sweep(body, loading, *upright, 5, 90, states);
  for (const auto& [angle, state] : states) curve.kn.push_back({angle, state.gz()});
  return curve;
}

}  // namespace mastori::hydro
