#include "mastori/rules/formulas.hpp"
#include "mastori/rules/tank_heads.hpp"
#include "mastori/rules/turk_loydu/frame.hpp"
#include "mastori/structure/slipway.hpp"

namespace mastori::rules::turk_loydu {
namespace {

using structure::Duty;
using structure::Span;

/// The file's, if it gives one.
double length_of(const Frame& frame, const Span& span, double least = 0) {
  const auto given = frame.vessel.spans.find(span.member);
  return given != frame.vessel.spans.end() ? given->second : std::max(span.length, least);
}

/// The formulas take both ends as fixed, for a moment of q l²/12. A cantilever has q l²/2.
Working with_its_ends(const Span& span, const Working& fixed) {
  if (!span.is_a_cantilever) return fixed;
  return larger_of(fixed, work(6 * fixed.value, fixed.unit, "6 W", {{"W", fixed.value}}, Basis::supplement));
}

/// A profile meets a tank's rule too, over the part of its span that is in the tank.
Working with_tanks(const Frame& frame, const Span& span, Working required) {
  const bool runs_fore_and_aft = span.line.length() == 0;
  for (const TankHead& head : tank_heads(frame.vessel, frame.station, span.line, runs_fore_and_aft)) {
    const double l = std::min(length_of(frame, span), runs_fore_and_aft ? head.tank->x.length() : head.length);
    const double z = head.heights.middle();
    required = at_least(required, tank_stiffener_modulus(span.breadth, l, head.p1(z), head.p2(z), frame.k));
  }
  return required;
}

/// GL's formulas for girders and pillars were not made for a deck load as light as the published one.
double girder_load(const Frame& frame) {
  return std::max(frame.loads.deck.value, frame.gl(GlLoads::on_girders).deck(frame.station.deck_edge().z));
}

bool is_in_a_peak(const Frame& frame) {
  const vessel::Station* collision = frame.layout.nearest(frame.station.x, &vessel::Station::collision);
  return frame.at_an_end() || (collision != nullptr && frame.station.x > collision->x && frame.fraction > 0.85);
}

/// Türk Loydu's formula, and the supplements that hold it up where its span or its load comes to little.
Working side_frame(const Frame& frame, const Span& span) {
  const bool is_web = span.duty == Duty::web_frame;
  const double e = span.breadth;
  const double k = frame.k;
  const auto published = [&](double l, double p) {
    return is_web ? web_frame_modulus(e, l, p) : frame_modulus(e, l, p, k);
  };
  const double l = length_of(frame, span, least_frame_span);
  const double foot = span.line.front().z;
  const Working pS = Loads(frame.vessel, frame.station.x).side_working(foot);
  Working required = at_least(under(pS, published(length_of(frame, span), pS.value)),
                              as_supplement(published(l, frame.framing_load(foot))));
  // Our own b is too light toward the ends, so the sister rules' frames stand behind it.
  if (Loads(frame.vessel, frame.station.x).has_lighter_ends() || (frame.fraction >= 0.2 && frame.fraction <= 0.7))
    return required;
  const double z = (foot + span.line.back().z) / 2;
  required = at_least(required, is_web ? gl_web_frame_modulus(e, l, frame.gl(GlLoads::on_girders).side(z), k)
                                       : gl_frame_modulus(frame.L, e, l, frame.gl(GlLoads::on_stiffeners).side(z), k));
  const double level = frame.fraction > 0.5 ? 0.12 * frame.L : frame.T + 0.044 * frame.L - 0.54;
  return is_in_a_peak(frame) && !is_web ? at_least(required, peak_frame_modulus(e, l, std::max(0.0, level - z)))
                                        : required;
}

Working bulkhead_stiffener(const Frame& frame, const Span& span) {
  const structure::Surface& surface = *span.surface;
  const double l = length_of(frame, span);
  const double foot = span.line.front().z;
  const Working required =
      bulkhead_stiffener_modulus(span.breadth, l, frame.head_on(surface, (foot + span.line.back().z) / 2),
                                 frame.vessel.steel.yield, frame.is_the_collision_bulkhead(surface));
  if (surface.role != structure::Role::transom) return surface.watertight ? required : from(sources::ours, required);
  return at_least(required, as_supplement(frame_modulus(span.breadth, l, frame.framing_load(foot), frame.k)));
}

Working modulus(const Frame& frame, const Span& span) {
  const double e = span.breadth;
  const double l = length_of(frame, span);
  const Working& pD = frame.loads.deck;
  switch (span.duty) {
    case Duty::frame:
    case Duty::web_frame: return side_frame(frame, span);
    case Duty::beam: return under(pD, deck_beam_modulus(e, l, pD.value, frame.k));
    case Duty::web_beam: return under(pD, web_beam_modulus(e, l, pD.value, frame.k));
    case Duty::girder: return deck_girder_modulus(e, l, girder_load(frame), frame.k);
    default: return bulkhead_stiffener(frame, span);
  }
}

Working stay(const Frame& frame, const Span& span) {
  const double z = span.line.at(span.line.length() / 2).z;
  const double p =
      std::max(Loads(frame.vessel, frame.station.x).topsides(z), frame.gl(GlLoads::on_stiffeners).bulwark(z));
  return bulwark_stay_modulus(span.breadth, length_of(frame, span), p);
}

/// On the centreline, but no more than that of a V-shaped floor that would fit within it.
double working_height(const vessel::Station& station) {
  const vessel::Floor floor = station.floor.value_or(vessel::Floor{});
  double height = floor.height;
  for (const double share : {0.25, 0.5, 0.75})
    height = std::min(height, (floor.top - structure::on_shell(station, share * floor.half_breadth).z) / (1 - share));
  return height;
}

Requirement face_bar(const Frame& frame, const Span& span) {
  const double l = 2 * std::max(span.line.length(), 0.7 * frame.station.shell.greatest_y());
  return {.member = span.member,
          .required = always(single_bottom_floor_modulus(frame.T, span.breadth, l)),
          .floor_height = working_height(frame.station),
          .floor_spacing = span.breadth};
}

Requirement pillar(const Frame& frame, const Span& span) {
  const double load = girder_load(frame) * span.carried_length * span.breadth;
  const double l = length_of(frame, span);
  return {.member = span.member,
          .required =
              [load, l, steel = frame.vessel.steel](const vessel::Scantling& fitted) {
                return pillar_area(load, pillar_stress_limit(fitted.profile, l, steel.yield, steel.young));
              },
          .span = l};
}

}  // namespace

std::optional<Requirement> profile_rule(const Frame& frame, const Span& span) {
  if (span.duty == Duty::rail) return std::nullopt;
  if (span.duty == Duty::face_bar) return face_bar(frame, span);
  if (span.duty == Duty::pillar) return pillar(frame, span);
  const double l = length_of(frame, span);
  Requirement rule{
      .member = span.member,
      .required = always(span.duty == Duty::stay ? stay(frame, span)
                                                 : with_its_ends(span, with_tanks(frame, span, modulus(frame, span)))),
      .plating = span.plating,
      .plating_breadth = plating_breadth(span, l),
      .span = l,
      .bays = span.bays,
      .lean = span.lean};
  if (span.duty == Duty::web_beam || span.duty == Duty::girder) {
    rule.least_web_area = girder_web_area(span.breadth, l, girder_load(frame), frame.k);
    rule.least_height = 1000 * l / 25;
  }
  return rule;
}

}  // namespace mastori::rules::turk_loydu
