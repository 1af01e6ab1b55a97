#include "mastori/rules/formulas.hpp"
#include "mastori/rules/frame.hpp"
#include "mastori/rules/loads.hpp"

namespace mastori::rules::turk_loydu {
namespace {

using structure::Duty;
using structure::Span;

/// Türk Loydu's formula, and the supplements that hold it up where its span or its load comes to little.
Working side_frame(const Frame& frame, const Span& span) {
  const bool is_web = span.duty == Duty::web_frame;
  const double e = span.breadth;
  const auto published = [&](double l, double p) {
    return is_web ? web_frame_modulus(e, l, p) : frame_modulus(e, l, p, frame.k);
  };
  const double l = frame.length_of(span, least_frame_span);
  const double foot = span.line.front().z;
  const Working pS = Loads(frame.vessel, frame.station.x).side_working(foot);
  Working required = at_least(under(pS, published(frame.length_of(span), pS.value)),
                              as_supplement(published(l, framing_load(frame, foot))));
  // Our own b is too light toward the ends, so the sister rules' frames stand behind it.
  if (Loads(frame.vessel, frame.station.x).has_lighter_ends() || (frame.fraction >= 0.2 && frame.fraction <= 0.7))
    return required;
  required = at_least(required, gl::modulus(frame, span));
  const double z = (foot + span.line.back().z) / 2;
  const double level = frame.fraction > 0.5 ? 0.12 * frame.L : frame.T + 0.044 * frame.L - 0.54;
  return frame.is_in_a_peak() && !is_web ? at_least(required, peak_frame_modulus(e, l, std::max(0.0, level - z)))
                                         : required;
}

Working transom_stiffener(const Frame& frame, const Span& span) {
  const double l = frame.length_of(span);
  const double foot = span.line.front().z;
  const double head = frame.head_on(*span.surface, (foot + span.line.back().z) / 2);
  return at_least(bulkhead_stiffener_modulus(span.breadth, l, head, frame.steel.yield, false),
                  as_supplement(frame_modulus(span.breadth, l, framing_load(frame, foot), frame.k)));
}

Working stay(const Frame& frame, const Span& span) {
  const double z = span.line.at(span.line.length() / 2).z;
  const double p =
      std::max(Loads(frame.vessel, frame.station.x).topsides(z), frame.gl(GlLoads::on_stiffeners).bulwark(z));
  return bulwark_stay_modulus(span.breadth, frame.length_of(span), p);
}

}  // namespace

double framing_load(const Frame& frame, double z) {
  const Loads own(frame.vessel, frame.station.x);
  return std::max(own.side(z), own.topsides(z));
}

std::optional<Working> modulus(const Frame& frame, const Span& span) {
  const double e = span.breadth;
  const double l = frame.length_of(span);
  const Working& pD = frame.loads.deck;
  const bool is_lengthwise = frame.vessel.structure.framing.side && span.duty == Duty::web_frame;
  if (span.surface->part() || is_lengthwise) return std::nullopt;
  switch (span.duty) {
    case Duty::frame:
    case Duty::web_frame: return side_frame(frame, span);
    case Duty::beam: return under(pD, deck_beam_modulus(e, l, pD.value, frame.k));
    case Duty::web_beam: return under(pD, web_beam_modulus(e, l, pD.value, frame.k));
    // GL's formula for girders was not made for a deck load as light as the published one.
    case Duty::girder:
      return deck_girder_modulus(
          e, l, std::max(pD.value, frame.gl(GlLoads::on_girders).deck(frame.station.deck_edge().z)), frame.k);
    case Duty::stay: return stay(frame, span);
    default:
      return span.surface->role == structure::Role::transom ? std::optional(transom_stiffener(frame, span))
                                                            : std::nullopt;
  }
}

}  // namespace mastori::rules::turk_loydu
