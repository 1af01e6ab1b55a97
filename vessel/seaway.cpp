#include "mastori/vessel/seaway.hpp"

#include "mastori/vessel/parts/decks.hpp"

namespace mastori::vessel {

Seaway seaway_of(const Vessel& vessel) {
  Seaway seaway = vessel.seaway ? *vessel.seaway : Seaway();
  if (!seaway.places.empty()) return seaway;
  const Particulars& ship = vessel.particulars;
  for (const auto& [name, part] : {std::pair("aft deck", 0.15), {"midship deck", 0.5}}) {
    const double x = ship.aft_perpendicular + part * ship.length;
    const double y = 0.6 * vessel.hull.section(x).line.back().y;
    seaway.places.push_back({name, {x, y, height_of(vessel, main_deck, x, y)}, CrewPlace::Kind::heavy});
  }
  for (const House& house : vessel.houses) {
    const double x = house.x.within(vessel.hull.extent()).middle();
    const double y = house.y.middle();
    seaway.places.push_back(
        {vessel.parts[house.part].name, {x, y, height_of(vessel, house.on, x, y)}, CrewPlace::Kind::light});
  }
  return seaway;
}

}  // namespace mastori::vessel
