#include "mastori/rules/formulas.hpp"
#include "mastori/rules/frame.hpp"
#include "mastori/rules/gl/part_loads.hpp"
#include "mastori/vessel/parts/decks.hpp"

namespace mastori::rules::gl {
namespace {

using structure::Duty;
using structure::Role;
using structure::Span;

Vec3 middle_of(const Span& span) { return lerp(span.line.front(), span.line.back(), 0.5); }

Working bulkhead_stiffener(const Frame& frame, const Span& span) {
  const structure::Surface& surface = *span.surface;
  const double l = frame.length_of(span);
  const double z = middle_of(span).z;
  const Working own = bulkhead_stiffener_modulus(span.breadth, l, frame.head_on(surface, z), frame.steel.yield,
                                                 frame.is_the_collision_bulkhead(surface));
  if (is_envelope(surface.role))
    return at_least(own, gl_frame_modulus(frame.L, span.breadth, l, frame.gl(GlLoads::on_stiffeners).side(z), frame.k));
  return surface.watertight ? own : from(sources::ours, own);
}

Working stiffener(const Frame& frame, const Span& span) {
  const vessel::House* house = house_of(frame.vessel, span.surface->part());
  if (house == nullptr) return bulkhead_stiffener(frame, span);
  const double z = middle_of(span).z;
  if (house->goes_from_side_to_side() && !span.surface->sheet)
    return fixed_end_modulus(span.breadth, frame.length_of(span), frame.gl(GlLoads::on_stiffeners).side(z), frame.k);
  const HouseWall wall = wall_of(frame.vessel, *house, face_of(*span.surface), frame.station.x, z);
  return house_wall_modulus(span.breadth, frame.length_of(span, 2),
                            house_wall_load(frame.L, frame.vessel.block_coefficient, wall).value, frame.k);
}

/// We take the neutral axis at half the depth.
Working longitudinal(const Frame& frame, const Span& span) {
  const Vec3& toe = span.line.front();
  const GlLoads sea = frame.gl(GlLoads::on_stiffeners);
  double p = span.member == vessel::Member::side_longitudinal ? sea.side(toe.z) : sea.side(0);
  if (span.surface->role == Role::deck) p = deck_load(frame, *span.surface, toe.y, GlLoads::on_stiffeners);
  if (span.surface->role == Role::inner_bottom)
    p = std::max(10 * (frame.T - toe.z), frame.loads.hold ? frame.loads.hold->value : 0);
  const double lever = std::min(std::abs(1 - 2 * toe.z / frame.vessel.particulars.depth), 1.0);
  return longitudinal_modulus(frame.L, span.breadth, frame.length_of(span), std::max(p, 0.0), lever, frame.k);
}

}  // namespace

Working modulus(const Frame& frame, const Span& span) {
  const double e = span.breadth;
  const double l = frame.length_of(span);
  const Vec3 middle = middle_of(span);
  const auto sea = [&](double f) { return frame.gl(f).side(middle.z); };
  const auto under_a_deck = [&](double f) {
    return from(sources::korean_register,
                fixed_end_modulus(e, l, deck_load(frame, *span.surface, middle.y, f), frame.k));
  };
  switch (span.duty) {
    case Duty::frame:
      return gl_frame_modulus(frame.L, e, frame.length_of(span, least_frame_span), sea(GlLoads::on_stiffeners),
                              frame.k);
    case Duty::web_frame:
      return gl_web_frame_modulus(e, frame.length_of(span, least_frame_span), sea(GlLoads::on_girders), frame.k);
    case Duty::stringer: return gl_web_frame_modulus(e, l, sea(GlLoads::on_girders), frame.k);
    case Duty::beam: return under_a_deck(GlLoads::on_stiffeners);
    case Duty::web_beam:
    case Duty::girder: return under_a_deck(GlLoads::on_girders);
    case Duty::longitudinal: return longitudinal(frame, span);
    case Duty::stay: return bulwark_stay_modulus(e, l, frame.gl(GlLoads::on_stiffeners).bulwark(middle.z));
    default: return stiffener(frame, span);
  }
}

}  // namespace mastori::rules::gl
