#include "mastori/rules/slamming.hpp"

#include "mastori/rules/formulas.hpp"

namespace mastori::rules {
namespace {

using structure::Duty;
using structure::Role;

bool is_shell(const structure::Surface& surface) { return surface.role == Role::shell || surface.role == Role::fin; }

/// pSL, if the bottom slams as high as z at this station, and else 0.
double slamming_at(const Frame& frame, double z) {
  const std::optional<double> top = slammed_height(frame.vessel, frame.station.shell.front().z);
  return top && z <= *top ? slamming_pressure(frame.vessel, frame.station.x).value : 0;
}

/// pe, where it is more than the side load that it then takes the place of, and else 0.
double impact_at(const Frame& frame, double z, double f) {
  const double pe = bow_impact(frame.vessel, frame.station, z);
  return pe > frame.gl(f).side(z) ? pe : 0;
}

}  // namespace

Working slamming_pressure(double L, double CB, double Tb, double fraction, double cRW) {
  const double c1 = std::clamp(3.6 - 6.5 * std::pow(std::max(Tb, 0.0) / L, 0.2), 0.0, 1.0);
  const double c2 = std::min(0.33 * CB + L / 2500, 0.35);
  const double cSL = fraction < 0.65 + c2 ? std::clamp((fraction - 0.5) / c2, 0.0, 1.0)
                                          : 1 - 0.5 * std::min((fraction - 0.65 - c2) / std::max(0.35 - c2, 1e-9), 1.0);
  return from(sources::gl_recalled,
              work(162 * std::sqrt(L) * c1 * cSL * (1 + cRW) / 2, "kN/m²", "162 √L c1 cSL (1 + cRW)/2",
                   {{"L", L}, {"c1", c1}, {"cSL", cSL}, {"cRW", cRW}}));
}

Working slamming_pressure(const vessel::Vessel& vessel, double x) {
  const vessel::Particulars& ship = vessel.particulars;
  return slamming_pressure(ship.length, std::max(vessel.block_coefficient, 0.6),
                           vessel.least_draught_forward.value_or(ship.length), ship.length_fraction(x),
                           vessel.rules.service.factor);
}

bool slams(const vessel::Vessel& vessel) {
  return slamming_pressure(vessel, vessel.particulars.aft_perpendicular + vessel.particulars.length).value > 0;
}

// GL measures from the baseline. We follow the keel, so that rocker or drag does not hide the bottom from the rule.
std::optional<double> slammed_height(const vessel::Vessel& vessel, double keel) {
  constexpr double least = 0.01;
  if (!vessel.least_draught_forward || keel >= vessel.particulars.draught) return std::nullopt;
  return keel + std::max(0.05 * *vessel.least_draught_forward, least);
}

Working slamming_plating(double a, double pSL, const gl::Metal& metal) {
  const double net = 0.9 * a * std::sqrt(pSL * metal.k);
  const double tk = metal.corrodes ? corrosion_addition(net) : 0;
  return from(sources::gl_recalled,
              work(net + tk, "mm", "0.9 a √(pSL k) + tk", {{"a", a}, {"pSL", pSL}, {"k", metal.k}, {"tk", tk}}));
}

Working slamming_modulus(double a, double l, double pSL, double k) {
  return from(sources::gl_recalled, work(0.155 * pSL * a * l * l * k, "cm³", "0.155 pSL a l² k",
                                         {{"pSL", pSL}, {"a", a}, {"l", l}, {"k", k}}));
}

double bow_impact(double L, double v, double flare) {
  const double c = flare > 40 ? std::max(0.8, 0.4 / (1.2 - 1.09 * std::sin(flare * degree))) : 0.8;
  return c * square(0.2 * v + 0.6 * std::sqrt(L));
}

double bow_impact(const vessel::Vessel& vessel, const vessel::Station& station, double z) {
  const vessel::Particulars& ship = vessel.particulars;
  if (ship.length_fraction(station.x) < 0.9 - 1e-9 || z < vessel.least_draught_forward.value_or(ship.draught)) return 0;
  // The flare is that of the side as a whole, from the rule draught to the deck.
  const Vec3 side = station.deck_edge() - station.shell.at(station.shell.reach_z(ship.draught));
  return bow_impact(ship.length, ship.speed, std::atan2(side.y, std::max(side.z, 1e-9)) / degree);
}

Working with_slamming(const Frame& frame, const structure::PlateField& field, Working own) {
  if (!is_shell(*field.surface) || field.lines.empty()) return own;
  if (const double pSL = slamming_at(frame, field.lowest()); pSL > 0)
    own = at_least(own, slamming_plating(field.breadth, pSL, frame.metal()));
  if (const double pe = impact_at(frame, field.lines.back().back().z, GlLoads::on_plating); pe > 0)
    own = at_least(own, from(sources::gl_recalled, gl::lightly_stressed_plating(field.breadth, pe, frame.metal())));
  return own;
}

Working with_slamming(const Frame& frame, const structure::Span& span, Working own) {
  if (!is_shell(*span.surface) || (span.duty != Duty::frame && span.duty != Duty::longitudinal)) return own;
  const double l = frame.length_of(span);
  if (const double pSL = slamming_at(frame, span.line.front().z); pSL > 0)
    own = at_least(own, slamming_modulus(span.breadth, l, pSL, frame.k));
  if (const double pe = impact_at(frame, lerp(span.line.front(), span.line.back(), 0.5).z, GlLoads::on_stiffeners);
      pe > 0)
    own = at_least(own, from(sources::gl_recalled, gl_frame_modulus(frame.L, span.breadth, l, pe, frame.k)));
  return own;
}

}  // namespace mastori::rules
