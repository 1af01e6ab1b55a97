#include "mastori/rules/formulas.hpp"
#include "mastori/rules/frame.hpp"
#include "mastori/rules/gl/part_loads.hpp"
#include "mastori/vessel/parts/decks.hpp"

namespace mastori::rules::gl {
namespace {

using structure::PlateField;
using structure::Role;
using vessel::Member;

double middle_y(const PlateField& field) {
  return field.lines.empty() ? 0 : structure::breadth_of(field.lines).middle();
}

/// At height z.
Working shell(const Frame& frame, const PlateField& field, double z) {
  const double p = frame.gl(GlLoads::on_plating).side(z);
  return larger_of(frame.at_an_end()
                       ? from(sources::gl_recalled, lightly_stressed_plating(field.breadth, p, frame.metal()))
                       : shell_plating(field.breadth, p, field.lengthwise, frame.metal()),
                   least_shell_plating(frame.L, frame.k));
}

/// Its load is that half a spacing above its lower edge.
Working side(const Frame& frame, const PlateField& field) {
  return shell(frame, field, (field.lines.empty() ? frame.station.frame_foot() : field.lowest()) + field.breadth / 2);
}

Working weather_deck(const Frame& frame, double a, double p) {
  return larger_of(lightly_stressed_plating(a, p, frame.metal()), least_deck_plating(frame.L, frame.k));
}

Working main_deck(const Frame& frame) {
  return weather_deck(frame, frame.layout.dimensions.frame_spacing,
                      frame.gl(GlLoads::on_plating).deck(frame.station.deck_edge().z));
}

Working strake(const Frame& frame, const PlateField& field) {
  if (field.member == Member::keel) return keel_plating(shell(frame, field, 0).value, frame.strengthens_the_keel());
  if (field.member == Member::sheer_strake)
    return sheer_strake_plating(main_deck(frame).value, side(frame, field).value);
  return field.member == Member::bottom ? shell(frame, field, 0) : side(frame, field);
}

/// ha, in mm: as the file has it, and not as the hull's ends cut it down.
double built_height(const Frame& frame) {
  const bool is_double = frame.station.floor && frame.station.floor->inner_bottom;
  return 1000 * (is_double ? frame.vessel.structure.double_bottom.value_or(vessel::DoubleBottom{}).top
                           : frame.layout.dimensions.floor_height);
}

Working bottom_web(const Frame& frame, const PlateField& field) {
  const double B = frame.vessel.particulars.breadth;
  const bool is_a_floor = field.surface->role == Role::floor;
  const bool is_central = field.member == Member::centre_girder;
  if (const double power = field.surface->part() ? frame.engine_power(field.surface->part()) : 0; power > 0)
    return engine_girder_plating(power);
  if (!frame.station.floor || !frame.station.floor->inner_bottom)
    return is_a_floor ? single_floor_plating(B) : single_girder_plating(frame.L, is_central);
  return (is_a_floor   ? floor_plating
          : is_central ? centre_girder_plating
                       : side_girder_plating)(bottom_height(B), built_height(frame), frame.k);
}

Working inner_bottom(const Frame& frame, double a) {
  const double sea = std::max(0.0, 10 * (frame.T - built_height(frame) / 1000));
  return cargo_plating(a, std::max(sea, frame.loads.hold ? 0.981 * frame.loads.hold->value : 0), frame.metal());
}

Working bulkhead(const Frame& frame, const PlateField& field) {
  const structure::Surface& surface = *field.surface;
  const Working own = bulkhead_plating(field.breadth, frame.head_on(surface, field.lowest()), frame.steel.yield,
                                       frame.is_the_collision_bulkhead(surface), frame.steel.corrodes());
  if (surface.role == Role::transom) return at_least(own, side(frame, field));
  return surface.watertight ? own : from(sources::ours, own);
}

Working house_wall(const Frame& frame, const PlateField& field) {
  const structure::Surface& surface = *field.surface;
  const vessel::House* house = house_of(frame.vessel, surface.part());
  if (house == nullptr) return bulkhead(frame, field);
  const double z = field.lowest() + house->rise.length() / 2;
  if (house->goes_from_side_to_side() && !surface.sheet) {
    const double least = least_shell_plating(frame.L, frame.k).value;
    return larger_of(lightly_stressed_plating(field.breadth, frame.gl(GlLoads::on_plating).side(z), frame.metal()),
                     from(sources::gl_recalled, work(0.8 * least, "mm", "0.8 tmin", {{"tmin", least}})));
  }
  const HouseWall wall = wall_of(frame.vessel, *house, face_of(surface), frame.station.x, z);
  return house_wall_plating(frame.L, field.breadth,
                            house_wall_load(frame.L, frame.vessel.block_coefficient, wall).value, wall, frame.k);
}

Working ramp(const Frame& frame, const PlateField& field) {
  if (field.lines.front().front().y != field.lines.front().back().y) return ramp_plating(frame.L, frame.k);
  const double t = side(frame, field).value;
  return from(sources::gl_recalled, work(t + 2, "mm", "tS + 2", {{"tS", t}}));
}

}  // namespace

double sheltered_load(const Frame& frame, const structure::Surface& deck, double y) {
  double load = 0;
  for (const vessel::House& house : frame.vessel.houses) {
    const bool is_over_it = house.y.holds(y) || (frame.vessel.parts[house.part].mirror && house.y.holds(-y));
    if (house.weathertight && deck.is_of_deck(house.on) && house.x.holds(frame.station.x) && is_over_it)
      load = std::max(load, inner_load(frame.vessel, house, frame.station.x));
  }
  return load;
}

double deck_load(const Frame& frame, const structure::Surface& deck, double y, double f) {
  if (deck.role == Role::flat) return flat_load(frame.vessel, *flat_of(frame.vessel, deck.part()), frame.station.x);
  const vessel::House* house = house_of(frame.vessel, deck.part());
  return std::max(sheltered_load(frame, deck, y), house != nullptr ? top_load(frame.vessel, *house, frame.station.x, f)
                                                                   : frame.gl(f).deck(frame.station.deck_edge().z));
}

Working plating(const Frame& frame, const PlateField& field) {
  const structure::Surface& surface = *field.surface;
  const double a = field.breadth;
  switch (surface.role) {
    case Role::shell:
    case Role::fin: return strake(frame, field);
    case Role::skeg: return from(sources::ours, keel_plating(shell(frame, field, 0).value, true));
    case Role::deck:
    case Role::house_top:
      return weather_deck(frame, a, deck_load(frame, surface, middle_y(field), GlLoads::on_plating));
    case Role::flat:
      return from(sources::gl_recalled,
                  larger_of(cargo_plating(a, deck_load(frame, surface, 0, GlLoads::on_plating), frame.metal()),
                            least_deck_plating(frame.L, frame.k)));
    case Role::inner_bottom: return inner_bottom(frame, a);
    case Role::bulwark: return from(sources::gl, bulwark_plating(frame.L));
    case Role::coaming: return coaming_plating(main_deck(frame).value);
    case Role::floor:
    case Role::girder: return bottom_web(frame, field);
    case Role::house_wall: return house_wall(frame, field);
    case Role::ramp: return ramp(frame, field);
    case Role::transom:
    case Role::bulkhead: break;
  }
  return bulkhead(frame, field);
}

}  // namespace mastori::rules::gl
