// A stronger steel gains nothing here, and a weaker metal takes GL's formulas.

#include "mastori/rules/formulas.hpp"
#include "mastori/rules/frame.hpp"
#include "mastori/rules/korea/formulas.hpp"
#include "mastori/vessel/parts/decks.hpp"

namespace mastori::rules::korea {
namespace {

using structure::Duty;
using structure::Role;
using vessel::Member;

bool is_beside_hatches(const Frame& frame) {
  const auto is_here = [&](const vessel::Hatch& hatch) {
    return hatch.on == vessel::main_deck && hatch.x.holds(frame.station.x);
  };
  return std::abs(frame.fraction - 0.5) <= 0.2 && std::ranges::any_of(frame.layout.hatches, is_here);
}

double load_on(const Frame& frame, DeckMember member) {
  return deck_load(frame.L, frame.fraction, frame.station.deck_edge().z - frame.T, member).value;
}

bool is_a_superstructure_side(const Frame& frame, const structure::Surface& surface) {
  const vessel::House* house = house_of(frame.vessel, surface.part());
  return house != nullptr && house->goes_from_side_to_side() && surface.role == Role::house_wall && !surface.sheet;
}

/// We keep the midship formulas out to the ends, beside those for the ends.
Working shell(const Frame& frame, const structure::PlateField& field) {
  const double a = field.breadth;
  const bool is_bottom = plating_beside(field.member) == Member::bottom;
  Working own =
      larger_of(is_bottom ? bottom_plating(frame.L, frame.T, a, field.lengthwise) : side_plating(frame.L, frame.T, a),
                least_shell_plating(frame.L));
  if (std::abs(frame.fraction - 0.5) > 0.2) own = at_least(own, end_plating(frame.L, a, frame.fraction > 0.5));
  return field.member == Member::keel
             ? from(sources::korean_fishing, work(own.value + 1.5, "mm", "tB + 1.5", {{"tB", own.value}}))
             : own;
}

Working bottom_structure(const Frame& frame, const structure::PlateField& field) {
  const vessel::Floor floor = frame.station.floor.value_or(vessel::Floor{});
  if (floor.inner_bottom || field.surface->role == Role::inner_bottom)
    return from(sources::korean_fishing, work(6, "mm", "6", {}));
  return field.surface->role == Role::floor ? floor_plating(2 * floor.half_breadth + 0.3)
                                            : keelson_plating(frame.L, field.member == Member::centre_girder);
}

Working side_frame(const Frame& frame, const structure::Span& span) {
  const double zs = sea_level(frame.L, frame.T);
  const double foot = span.line.front().z;
  Working own = frame_modulus(span.breadth, std::max(0.0, zs - foot), frame.length_of(span), frame.fraction > 0.85);
  if (!frame.is_in_a_peak()) return own;
  const double head = (frame.fraction > 0.5 ? 0.12 * frame.L : zs) - (foot + span.line.back().z) / 2;
  return at_least(own, peak_frame_modulus(span.breadth, frame.length_of(span, least_frame_span), std::max(0.0, head)));
}

}  // namespace

std::optional<Working> plating(const Frame& frame, const structure::PlateField& field) {
  if (frame.k > 1) return std::nullopt;
  if (is_a_superstructure_side(frame, *field.surface))
    return superstructure_plating(frame.L, field.breadth, frame.fraction);
  if (field.surface->part()) return std::nullopt;
  switch (field.surface->role) {
    case Role::shell:
    case Role::fin: return shell(frame, field);
    case Role::deck:
      return deck_plating(field.breadth, load_on(frame, DeckMember::plating), is_beside_hatches(frame),
                          field.lengthwise);
    case Role::inner_bottom:
    case Role::floor:
    case Role::girder: return bottom_structure(frame, field);
    default: return std::nullopt;
  }
}

std::optional<Working> modulus(const Frame& frame, const structure::Span& span) {
  if (frame.k > 1) return std::nullopt;
  const double e = span.breadth;
  const double l = frame.length_of(span);
  const double head = std::max(0.0, sea_level(frame.L, frame.T) - span.line.front().z);
  if (is_a_superstructure_side(frame, *span.surface))
    return superstructure_frame_modulus(frame.L, e, l, frame.fraction);
  if (span.surface->part()) return std::nullopt;
  if (span.member == Member::bottom_longitudinal) return bottom_longitudinal_modulus(frame.L, frame.T, e, l);
  if (span.member == Member::side_longitudinal) return side_longitudinal_modulus(frame.L, e, head, l);
  switch (span.duty) {
    case Duty::frame: return side_frame(frame, span);
    case Duty::web_frame:
      return frame.vessel.structure.framing.side
                 ? std::optional(side_transverse_modulus(e, head, l, frame.fraction > 0.85))
                 : std::nullopt;
    case Duty::beam: return beam_modulus(e, load_on(frame, DeckMember::beam), l);
    case Duty::web_beam: return girder_modulus(e, load_on(frame, DeckMember::girder), l, false);
    case Duty::girder: return girder_modulus(e, load_on(frame, DeckMember::girder), l, is_beside_hatches(frame));
    case Duty::longitudinal:
      return deck_longitudinal_modulus(e, load_on(frame, DeckMember::beam), l, is_beside_hatches(frame));
    default: return std::nullopt;
  }
}

}  // namespace mastori::rules::korea
