#include <algorithm>

#include "mastori/hydro/lateral.hpp"
#include "mastori/hydro/stability.hpp"
#include "mastori/vessel/parts/decks.hpp"

namespace mastori::hydro {
namespace {

/// A part's breadth, and its twin's.
std::vector<vessel::Range> sides_of(const vessel::Vessel& vessel, int part, const vessel::Range& y) {
  return vessel.parts[part].mirror ? std::vector<vessel::Range>{y, {-y.to, -y.from}} : std::vector{y};
}

/// The hull, less its ramps.
Solid under_the_deck(const vessel::Vessel& vessel) {
  const Solid hull = solid_of(vessel.hull);
  Solid solid = hull;
  for (const vessel::Ramp& ramp : vessel.ramps) {
    const Vec3 foot{vessel.hull.extent().from, 0, ramp.foot};
    const double head = height_of(vessel, vessel::main_deck, ramp.head, std::max(-ramp.y.from, ramp.y.to));
    const Vec3 down{head - foot.z, 0, foot.x - ramp.head};
    for (const vessel::Range& y : sides_of(vessel, ramp.part, ramp.y)) {
      for (const Triangle& face : cut(cut(cut(hull, 0, {.to = ramp.head}), 1, y), down, dot(down, foot)))
        solid.push_back({face[0], face[2], face[1]});
    }
  }
  return solid;
}

Ice ice_on(const Ship& ship, const Loading& without_ice) {
  Ice ice;
  const vessel::Hull& hull = ship.vessel.hull;
  constexpr int strips = 200;
  for (int i = 0; i < strips; ++i) {
    const Vec3 edge = hull.section(std::lerp(hull.extent().from, hull.extent().to, (i + 0.5) / strips)).line.back();
    const double mean_height = hull.deck_height(edge, edge.y * std::numbers::inv_sqrt3);
    ice.on_deck.add({deck_ice(2 * edge.y * hull.extent().length() / strips), {edge.x, 0, mean_height}});
  }
  // A house lifts the ice from the deck that it stands on to its own top.
  for (const vessel::House& house : ship.vessel.houses) {
    for (const vessel::Range& y : sides_of(ship.vessel, house.part, house.y))
      ice.on_deck.centre.z += deck_ice(volume_of(solid_of(hull, house.x, y, house.rise))) / ice.on_deck.mass;
  }
  const auto afloat = heeled(ship.body, without_ice, 0, {});
  if (!afloat) return ice;
  const auto [area, centre] = lateral_area(ship.vessel, afloat->water);
  // Rails and rigging add 5 % to the area and 10 % to its moment.
  ice.on_sides = {side_ice(area), {centre.x, 0, centre.z * 1.10 / 1.05}};
  return ice;
}

/// A hold goes from side to side, so tanks may stand in it as long as its cargo fits between them.
void require_room_beside_tanks(const Ship& ship, const vessel::Hold& hold) {
  const Space& space = ship.space(hold.name);
  constexpr double rough = 0.03;  // a hold's floor is taken as a plane
  double room = space.volume;
  for (const vessel::Tank& tank : ship.vessel.tanks) {
    room -= shared_volume(space, tank);
    if (space.capacity / space.density <= room + rough * space.volume) continue;
    throw InputError(
        hold.place,
        message(R"(the hold "{}" and the tank "{}" fill the same space: {:.1f} m³ of cargo has {:.1f} m³ of room)",
                hold.name, tank.name, space.capacity / space.density, std::max(room, 0.0)),
        "Part them in x or z. If the tank stands in the hold, give the hold's real capacity");
  }
}

}  // namespace

Body body_of(const vessel::Vessel& vessel) {
  if (!vessel.has_lines) {
    throw InputError({vessel.file}, "the vessel has no hull lines to float",
                     "Name a table with offsets = \"...\" under [hull]");
  }
  const double aft = vessel.particulars.aft_perpendicular;
  Body body{vessel.hull, under_the_deck(vessel), {aft, aft + vessel.particulars.length}, vessel.sea.density};
  for (const vessel::House& house : vessel.houses) {
    for (const vessel::Range& y :
         house.weathertight ? sides_of(vessel, house.part, house.y) : std::vector<vessel::Range>())
      std::ranges::copy(solid_of(vessel.hull, house.x, y, house.rise), std::back_inserter(body.solid));
  }
  return body;
}

Ship::Ship(const vessel::Vessel& described, const vessel::Layout& layout, const Mass& empty)
    : vessel(described), body(body_of(described)), lightship(empty) {
  const Solid hull = vessel.houses.empty() ? body.solid : under_the_deck(vessel);
  for (const vessel::Tank& tank : vessel.tanks) spaces.push_back(tank_space(hull, tank));
  for (const vessel::Hold& hold : vessel.holds) {
    spaces.push_back(hold_space(hull, layout, hold));
    require_room_beside_tanks(*this, hold);
  }
}

const Space& Ship::space(const std::string& name) const { return *std::ranges::find(spaces, name, &Space::name); }

Wave design_wave(const vessel::Vessel& vessel, double phase) {
  const double L = vessel.particulars.length;
  const double length = vessel.sea.wave_length.value_or(L);
  return {vessel.sea.wave_height.value_or(std::min(L / 13, 0.607 * std::sqrt(L))), length,
          vessel.particulars.amidships() + length * phase / 360};
}

LoadedShip loaded(const Ship& ship, const vessel::Condition& condition) {
  LoadedShip result{{ship.lightship}};
  Loading& loading = result.loading;
  for (const vessel::Weight& weight : condition.weights) loading.fixed.add({weight.mass, weight.centre});
  for (const auto& [name, fill] : condition.fill) {
    const Space& space = ship.space(name);
    if (fill == 0) continue;
    if (space.liquid && fill < pressed_fill) {
      loading.slack.push_back({&space, fill * space.capacity});
    } else {
      loading.fixed.add({fill * space.capacity, filled(space, fill).centre});
    }
  }
  if (condition.icing) result.ice = ice_on(ship, loading);
  loading.fixed.add(result.ice.on_deck);
  loading.fixed.add(result.ice.on_sides);
  return result;
}

}  // namespace mastori::hydro
