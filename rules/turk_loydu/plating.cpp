#include "mastori/rules/formulas.hpp"
#include "mastori/rules/tank_heads.hpp"
#include "mastori/rules/turk_loydu/frame.hpp"

namespace mastori::rules::turk_loydu {
namespace {

using structure::PlateField;
using structure::Role;
using vessel::Member;

bool is_under_machinery(const Frame& frame) {
  return std::ranges::any_of(frame.vessel.equipment, [&](const vessel::Weight& item) {
    const double reach = item.footprint ? item.footprint->front() / 2 : frame.layout.dimensions.frame_spacing;
    return !item.on_deck && std::abs(item.centre.x - frame.station.x) <= reach;
  });
}

Working least_shell(const Frame& frame) {
  const Working least = least_shell_plating(frame.L, frame.k);
  return frame.at_an_end() ? least : from(sources::gl, least);
}

Working bottom(const Frame& frame, double a) {
  const double pB = frame.loads.bottom.value;
  return larger_of(
      under(frame.loads.bottom, frame.at_an_end() ? end_plating(a, pB, frame.k) : bottom_plating(a, pB, frame.k)),
      least_shell(frame));
}

Working side(const Frame& frame, double a) {
  return larger_of(frame.at_an_end() ? under(frame.loads.side, end_plating(a, frame.loads.side.value, frame.k))
                                     : side_plating(a, frame.T, frame.k),
                   least_shell(frame));
}

Working deck(const Frame& frame, double a) {
  const double pD = frame.gl(GlLoads::on_plating).deck(frame.station.deck_edge().z);
  return at_least(deck_plating(frame.L, frame.k), loaded_deck_plating(a, pD, frame.k));
}

Working shell(const Frame& frame, Member strake, double a) {
  if (strake == Member::keel)
    return keel_plating(bottom(frame, a).value,
                        std::abs(frame.fraction - 0.5) <= 0.35 + 1e-9 || is_under_machinery(frame));
  if (strake == Member::sheer_strake) return sheer_strake_plating(deck(frame, a).value, side(frame, a).value);
  return strake == Member::bottom ? bottom(frame, a) : side(frame, a);
}

/// h, in mm.
double girder_height(const Frame& frame) {
  const std::optional<vessel::Floor>& floor = frame.station.floor;
  return std::max(floor ? 1000 * floor->height : 0, centre_girder_height(frame.vessel.particulars.breadth).value);
}

Working inner_bottom(const Frame& frame, double a) {
  const double sea = std::max(0.0, 10 * (frame.T - girder_height(frame) / 1000));
  const std::optional<Working>& cargo = frame.loads.hold;
  return cargo && cargo->value > sea ? under(*cargo, inner_bottom_plating(a, cargo->value, frame.k))
                                     : inner_bottom_plating(a, sea, frame.k);
}

/// A transom is shell as well.
Working bulkhead(const Frame& frame, const PlateField& field) {
  const structure::Surface& surface = *field.surface;
  const double a = field.breadth;
  const double foot = field.lowest();
  const Working plating = bulkhead_plating(a, frame.head_on(surface, foot), frame.vessel.steel.yield,
                                           frame.is_the_collision_bulkhead(surface));
  if (surface.role != Role::transom) return surface.watertight ? plating : from(sources::ours, plating);
  return at_least(plating, as_supplement(larger_of(end_plating(a, frame.framing_load(foot), frame.k),
                                                   least_shell_plating(frame.L, frame.k))));
}

/// Plating that bounds a tank meets the tank's rule too.
Working with_tanks(const Frame& frame, const PlateField& field, const Working& own) {
  std::optional<Working> most;
  for (const Polyline& line : field.lines) {
    for (const TankHead& head : tank_heads(frame.vessel, frame.station, line, !field.surface->sheet)) {
      const double z = head.heights.from;
      const Working tank = tank_plating(field.breadth, head.p1(z), head.p2(z), frame.L, frame.k);
      if (!most || tank.value > most->value) most = tank;
    }
  }
  return most ? larger_of(own, *most) : own;
}

}  // namespace

Working plating_rule(const Frame& frame, const PlateField& field) {
  const double a = field.breadth;
  switch (field.surface->role) {
    case Role::shell: return with_tanks(frame, field, shell(frame, field.member, a));
    case Role::fin: return shell(frame, field.member, a);
    case Role::deck: return with_tanks(frame, field, deck(frame, a));
    case Role::inner_bottom: return with_tanks(frame, field, inner_bottom(frame, a));
    case Role::transom:
    case Role::bulkhead: return with_tanks(frame, field, bulkhead(frame, field));
    case Role::bulwark: return bulwark_plating(frame.L);
    case Role::coaming: return coaming_plating(deck(frame, frame.layout.dimensions.frame_spacing).value);
    case Role::floor: return floor_plating(girder_height(frame), frame.k);
    case Role::girder: break;
  }
  return field.member == Member::centre_girder ? centre_girder_plating(girder_height(frame), frame.k)
                                               : side_girder_plating(girder_height(frame), frame.k);
}

}  // namespace mastori::rules::turk_loydu
