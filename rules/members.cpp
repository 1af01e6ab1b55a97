// What a member must meet under any rule set.

#include "mastori/rules/formulas.hpp"
#include "mastori/rules/frame.hpp"
#include "mastori/rules/korea/formulas.hpp"
#include "mastori/rules/slamming.hpp"
#include "mastori/rules/tank_heads.hpp"
#include "mastori/structure/slipway.hpp"

namespace mastori::rules {
namespace {

using structure::Duty;
using structure::PlateField;
using structure::Role;

bool is_under(const Frame& frame, std::string_view set) { return frame.vessel.rules.set.text == set; }

bool takes_korean_formulas(const Frame& frame) { return is_under(frame, "korea") && frame.k <= 1; }

/// A formula of the vessel's own set is no supplement.
Working with_its_basis(const Frame& frame, Working working) {
  const std::string_view rule = working.source.rule;
  if (is_under(frame, "gl") && rule == sources::gl.rule) working.basis = Basis::gl;
  if (is_under(frame, "korea") && rule == sources::korean_fishing.rule) working.basis = Basis::korea;
  return working;
}

double korean_head(const TankHead& head, double z) {
  return korea::tank_head(z, head.top,
                          std::max(head.top, head.tank->overflow.value_or(overflow_level(*head.tank, head.top))));
}

bool can_bound_a_tank(Role role) {
  return is_envelope(role) || role == Role::inner_bottom || role == Role::bulkhead || role == Role::flat;
}

Working with_tanks(const Frame& frame, const PlateField& field, const Working& own) {
  std::optional<Working> most;
  for (const Polyline& line : can_bound_a_tank(field.surface->role) ? field.lines : std::vector<Polyline>()) {
    for (const TankHead& head : tank_heads(frame.vessel, frame.station, line, !field.surface->sheet)) {
      const double z = head.heights.from;
      const Working tank =
          takes_korean_formulas(frame)
              ? korea::tank_plating(field.breadth, korean_head(head, z), is_a_deck(field.surface->role))
              : tank_plating(field.breadth, head.p1(z), head.p2(z), frame.L, frame.k, frame.steel.corrodes());
      if (!most || tank.value > most->value) most = tank;
    }
  }
  return most ? larger_of(own, *most) : own;
}

/// A profile meets a tank's rule too, over the part of its span that is in the tank.
Working with_tanks(const Frame& frame, const structure::Span& span, Working required) {
  if (!can_bound_a_tank(span.surface->role)) return required;
  const bool runs_fore_and_aft = span.line.length() == 0;
  for (const TankHead& head : tank_heads(frame.vessel, frame.station, span.line, runs_fore_and_aft)) {
    const double l = std::min(frame.length_of(span), runs_fore_and_aft ? head.tank->x.length() : head.length);
    const double z = head.heights.middle();
    required = at_least(required, takes_korean_formulas(frame)
                                      ? korea::tank_stiffener_modulus(span.breadth, korean_head(head, z), l)
                                      : tank_stiffener_modulus(span.breadth, l, head.p1(z), head.p2(z), frame.k));
  }
  return required;
}

/// Four frames each way from the end of a superstructure, within 0.4 L amidships.
Working with_breaks(const Frame& frame, const PlateField& field, Working required) {
  const vessel::Particulars& ship = frame.vessel.particulars;
  const double own = required.value;
  for (const vessel::House& house : frame.vessel.houses) {
    const bool is_its_side =
        field.surface->part() == house.part && field.surface->role == Role::house_wall && !field.surface->sheet;
    if (!house.goes_from_side_to_side() || house.on != vessel::main_deck ||
        (!is_its_side && field.member != vessel::Member::sheer_strake && field.member != vessel::Member::deck))
      continue;
    for (const double end : {house.x.from, house.x.to}) {
      if (std::abs(ship.length_fraction(end) - 0.5) <= 0.2 &&
          std::abs(frame.station.x - end) < 3.99 * frame.layout.dimensions.frame_spacing)
        required = at_least(required,
                            gl::at_a_break(own, is_its_side,
                                           house.x.within(frame.vessel.hull.extent()).length() >= 0.15 * ship.length));
    }
  }
  return required;
}

Working modulus(const Frame& frame, const structure::Span& span) {
  const std::optional<Working> own = is_under(frame, "gl")      ? std::nullopt
                                     : is_under(frame, "korea") ? korea::modulus(frame, span)
                                                                : turk_loydu::modulus(frame, span);
  if (!own) return gl::modulus(frame, span);
  const bool is_sheltered = gl::sheltered_load(frame, *span.surface, span.line.at(span.line.length() / 2).y) > 0;
  return is_sheltered ? at_least(*own, gl::modulus(frame, span)) : *own;
}

/// The formulas take both ends as fixed, for a moment of q l²/12. A cantilever has q l²/2.
Working with_its_ends(const structure::Span& span, const Working& fixed) {
  if (!span.is_a_cantilever) return fixed;
  return larger_of(fixed, work(6 * fixed.value, fixed.unit, "6 W", {{"W", fixed.value}}, Basis::supplement));
}

/// On a girder, a web beam or a pillar; or on a stringer, from the sea.
double girder_load(const Frame& frame, const structure::Span& span) {
  const Vec3& at = span.line.back();
  if (span.duty == Duty::stringer) return frame.gl(GlLoads::on_girders).side(at.z);
  const double load = gl::deck_load(frame, *span.surface, at.y, GlLoads::on_girders);
  return is_under(frame, vessel::usual_rule_set) && !span.surface->part() ? std::max(load, frame.loads.deck.value)
                                                                          : load;
}

/// On the centreline, but no more than that of a V-shaped floor that would fit within it.
double working_height(const vessel::Station& station) {
  const vessel::Floor floor = station.floor.value_or(vessel::Floor{});
  double height = floor.height;
  for (const double share : {0.25, 0.5, 0.75})
    height = std::min(height, (floor.top - structure::on_shell(station, share * floor.half_breadth).z) / (1 - share));
  return height;
}

Requirement floor_face_bar(const Frame& frame, const structure::Span& span) {
  const double e = span.breadth;
  const double l = 2 * std::max(span.line.length(), 0.7 * frame.station.shell.greatest_y());
  Working required = takes_korean_formulas(frame)
                         ? korea::floor_modulus(frame.T, frame.vessel.particulars.depth, e, l + 0.3)
                         : single_bottom_floor_modulus(frame.T, e, l);
  if (frame.station.bottom_is_lengthwise && !takes_korean_formulas(frame))
    required = at_least(
        required, from(sources::ours, gl::fixed_end_modulus(e, l, frame.gl(GlLoads::on_girders).side(0), frame.k)));
  return {.member = span.member,
          .required = always(with_its_basis(frame, required)),
          .floor_height = working_height(frame.station),
          .floor_spacing = e};
}

/// A bar keel, a stem, or the face bar of a part's girder.
Requirement bar(const Frame& frame, const structure::Span& span) {
  const double power = span.surface->part() ? frame.engine_power(span.surface->part()) : 0;
  const Working area = span.member == vessel::Member::bar_keel ? gl::bar_keel_area(frame.L)
                       : span.member == vessel::Member::stem   ? gl::bar_stem_area(frame.L)
                       : power > 0                             ? gl::engine_top_plate_area(power)
                       : takes_korean_formulas(frame)          ? korea::side_keelson_face(frame.L)
                                                               : gl::single_girder_face(frame.L);
  return {
      .member = span.member, .required = always(with_its_basis(frame, area)), .bays = span.bays, .is_an_area = true};
}

/// In kN, with that of any pillar that stands on it.
double pillar_load(const Frame& frame, const structure::Span& pillar) {
  double load = 0;
  for (const structure::Span* own = &pillar; own != nullptr;) {
    load += girder_load(frame, *own) * own->carried_length * own->breadth;
    const auto stands_on_it = [head = own->line.back()](const structure::Span& other) {
      return other.duty == Duty::pillar && distance(other.line.front(), head) < 0.1;
    };
    const auto above = std::ranges::find_if(frame.built.spans, stands_on_it);
    own = above != frame.built.spans.end() ? &*above : nullptr;
  }
  return load;
}

Requirement pillar(const Frame& frame, const structure::Span& span) {
  const double l = frame.length_of(span);
  return {.member = span.member,
          .required =
              [load = pillar_load(frame, span), l, steel = frame.steel,
               basis = with_its_basis(frame, pillar_area(1, 1)).basis](const vessel::Scantling& fitted) {
                Working area = pillar_area(load, pillar_stress_limit(fitted.profile, l, steel.yield, steel.young));
                area.basis = basis;
                return area;
              },
          .span = l,
          .is_an_area = true};
}

}  // namespace

Working plating_rule(const Frame& frame, const PlateField& field) {
  const std::optional<Working> own = is_under(frame, "gl")      ? std::nullopt
                                     : is_under(frame, "korea") ? korea::plating(frame, field)
                                                                : turk_loydu::plating(frame, field);
  Working required = own ? *own : gl::plating(frame, field);
  if (const double power = frame.engine_power(); power > 0 && field.surface->role == Role::floor)
    required = at_least(required, gl::engine_floor_plating(required.value, power));
  return with_its_basis(frame,
                        with_tanks(frame, field, with_breaks(frame, field, with_slamming(frame, field, required))));
}

std::optional<Requirement> profile_rule(const Frame& frame, const structure::Span& span) {
  if (span.duty == Duty::rail) return std::nullopt;
  if (span.duty == Duty::pillar) return pillar(frame, span);
  if (holds_an_edge(span.duty))
    return span.surface->role == Role::floor ? floor_face_bar(frame, span) : bar(frame, span);
  const double l = frame.length_of(span);
  const Working own = with_slamming(frame, span, modulus(frame, span));
  Requirement rule{.member = span.member,
                   .required = always(with_its_basis(
                       frame, span.duty == Duty::stay ? own : with_its_ends(span, with_tanks(frame, span, own)))),
                   .plating = span.plating,
                   .plating_breadth = plating_breadth(span, l),
                   .span = l,
                   .bays = span.bays,
                   .lean = span.lean};
  if (span.duty == Duty::web_beam || is_a_girder(span.duty)) {
    rule.least_web_area = girder_web_area(span.breadth, l, girder_load(frame, span), frame.k);
    rule.least_height = 1000 * l / 25;
  }
  return rule;
}

}  // namespace mastori::rules
