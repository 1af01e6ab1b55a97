#include "mastori/rules/gl/part_loads.hpp"

#include <algorithm>

#include "mastori/rules/gl_loads.hpp"
#include "mastori/rules/loads.hpp"
#include "mastori/vessel/parts/decks.hpp"

namespace mastori::rules::gl {
namespace {

/// b′/B′.
double breadth_ratio(const vessel::Vessel& vessel, const vessel::House& house, double x) {
  const double deck = breadth_at(vessel, vessel::House{}, x).length();
  return deck > 0 ? std::clamp(breadth_at(vessel, house, x).length() / deck, 0.0, 1.0) : 1;
}

}  // namespace

HouseWall wall_of(const vessel::Vessel& vessel, const vessel::House& house, vessel::Face face, double x, double z) {
  int tier = 1;
  for (const vessel::House* lower = house_of(vessel, house.on); lower != nullptr; lower = house_of(vessel, lower->on)) {
    // A low casing or a raised deck is no tier.
    constexpr double least_height = 1.8;
    tier += lower->rise.length() >= least_height ? 1 : 0;
  }
  return {face, tier, std::clamp(vessel.particulars.length_fraction(x), 0.0, 1.0), z - vessel.particulars.draught,
          breadth_ratio(vessel, house, x)};
}

double top_load(const vessel::Vessel& vessel, const vessel::House& house, double x, double f) {
  const vessel::Particulars& ship = vessel.particulars;
  const bool is_a_forecastle =
      house.goes_from_side_to_side() && house.on == vessel::main_deck && ship.length_fraction(house.x.to) >= 0.85;
  const double rise = is_a_forecastle ? 0 : height_of(vessel, house.part, x, ship.breadth) - ship.depth;
  const double load = superstructure_deck_load(GlLoads(vessel, x, f).deck(ship.depth), rise).value;
  return house.goes_from_side_to_side() ? load : deckhouse_top_load(load, breadth_ratio(vessel, house, x)).value;
}

double inner_load(const vessel::Vessel& vessel, const vessel::House& house, double x) {
  const double av = Loads(vessel, x).acceleration();
  const bool takes_cargo = house.goes_from_side_to_side() && house.on == vessel::main_deck;
  return (takes_cargo ? cargo_deck_load(house.rise.length(), av) : living_deck_load(av)).value;
}

double flat_load(const vessel::Vessel& vessel, const vessel::Flat& flat, double x) {
  const double av = Loads(vessel, x).acceleration();
  if (flat.load) return *flat.load * (1 + av);
  double above = height_of(vessel, vessel::main_deck, x, 0);
  for (const vessel::Flat& other : vessel.flats) {
    const bool is_over_it = other.z > flat.z && other.x.holds(x) && other.y.within(flat.y) == flat.y;
    if (is_over_it && vessel.parts[other.part].kind == "deck") above = std::min(above, other.z);
  }
  return cargo_deck_load(above - flat.z, av).value;
}

}  // namespace mastori::rules::gl
