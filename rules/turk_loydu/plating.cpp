#include "mastori/rules/formulas.hpp"
#include "mastori/rules/frame.hpp"

namespace mastori::rules::turk_loydu {
namespace {

using structure::PlateField;
using structure::Role;
using vessel::Member;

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
  if (strake == Member::keel) return keel_plating(bottom(frame, a).value, frame.strengthens_the_keel());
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

/// It is shell as well as a bulkhead.
Working transom(const Frame& frame, const PlateField& field) {
  const double a = field.breadth;
  const double foot = field.lowest();
  return at_least(bulkhead_plating(a, frame.head_on(*field.surface, foot), frame.steel.yield, false),
                  as_supplement(larger_of(end_plating(a, framing_load(frame, foot), frame.k),
                                          least_shell_plating(frame.L, frame.k))));
}

}  // namespace

std::optional<Working> plating(const Frame& frame, const PlateField& field) {
  if (field.lengthwise || field.surface->part()) return std::nullopt;
  const double a = field.breadth;
  switch (field.surface->role) {
    case Role::shell:
    case Role::fin: return shell(frame, field.member, a);
    case Role::deck: return deck(frame, a);
    case Role::inner_bottom: return inner_bottom(frame, a);
    case Role::transom: return transom(frame, field);
    case Role::bulwark: return bulwark_plating(frame.L);
    case Role::coaming: return coaming_plating(deck(frame, frame.layout.dimensions.frame_spacing).value);
    case Role::floor: return floor_plating(girder_height(frame), frame.k);
    case Role::girder:
      return (field.member == Member::centre_girder ? centre_girder_plating : side_girder_plating)(girder_height(frame),
                                                                                                   frame.k);
    default: return std::nullopt;
  }
}

}  // namespace mastori::rules::turk_loydu
