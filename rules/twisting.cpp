#include "mastori/rules/twisting.hpp"

namespace mastori::rules {

// The flange is a beam on an elastic foundation, which is the web and the plating as they bend. Its supports hold it
// sideways, and between them it feels the share Iyz/I of the load.
double twisting_stress(const StiffenedStrip& strip) {
  const vessel::Profile& profile = strip.profile;
  const bool is_one_sided = profile.kind == vessel::ProfileKind::angle || profile.kind == vessel::ProfileKind::bulb;
  if (!is_one_sided || strip.span <= 0 || strip.breadth <= 0) return 0;
  const double l = 1000 * strip.span;
  const double h = profile.height - profile.flange_thickness / 2;
  const double flange = profile.flange * profile.flange_thickness;
  const double e = (profile.flange - profile.web) / 2;  // of its middle from the web's
  const vessel::PlatedSection section = with_plating(profile, strip.breadth, strip.thickness);
  const double I = 1e4 * section.inertia;
  const double fibre = 10 * section.inertia / section.modulus;
  const double Iyz = flange * e * (fibre - profile.flange_thickness / 2);
  const double sideways = flange * (square(profile.flange) / 12 + square(e)) - square(Iyz) / I;

  constexpr double plate = 12 * (1 - 0.3 * 0.3);
  const double E_over_k =
      plate * square(h) * (h / (3 * std::pow(profile.web, 3)) + strip.breadth / (12 * std::pow(strip.thickness, 3)));
  const double beta = std::pow(4 * E_over_k * sideways, -0.25);
  const double z = std::min(beta * l, 20.0);
  const double load = Iyz / I * 2 / l;
  const double moment = load / (2 * square(beta)) * (std::sinh(z) - std::sin(z)) / (std::sinh(z) + std::sin(z));
  return moment / sideways * (Iyz / I * fibre + profile.web / 2);
}

}  // namespace mastori::rules
