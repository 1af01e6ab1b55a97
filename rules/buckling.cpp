#include "mastori/rules/buckling.hpp"

#include <algorithm>
#include <numbers>

namespace mastori::rules {
namespace {

using std::sqrt;
using vessel::ProfileKind;

constexpr double cube(double value) { return value * value * value; }

double plate_stress(const Panel& panel, double young) { return 0.9 * young * square(panel.t / panel.s); }

double shear_coefficient(const Panel& panel) { return 5.34 + 4 * square(panel.s / panel.l); }

double strength_along(double beta, double yield) {
  const double lambda = 0.525 * beta;
  return lambda <= 0.673 ? yield : yield * (lambda - 0.22) / square(lambda);
}

double strength_across(const Panel& panel, double beta, const vessel::Steel& steel) {
  const double lambda = 1.1 * beta;
  const double g = 1 + 0.21 * (lambda - 0.2) + square(lambda);
  const double kappa = lambda <= 0.2 ? 1
                       : lambda < 2  ? (g - sqrt(square(g) - 4 * square(lambda))) / (2 * square(lambda))
                                     : 1 / (2 * square(lambda)) + 0.07;
  const double w = std::min(1.0, 1.3 * panel.t / panel.l * sqrt(steel.young / steel.yield));
  return (w + kappa * (1 - w)) * steel.yield;
}

double shear_strength(double lambda, bool compressed_across, double yield) {
  const double factor = lambda <= 0.8       ? 1
                        : compressed_across ? (lambda <= 1.25 ? 1 - 0.8 * (lambda - 0.8) : 1 / square(lambda))
                                            : (lambda <= 1.2 ? 1 - 0.625 * (lambda - 0.8) : 0.9 / lambda);
  return factor * yield / std::numbers::sqrt3;
}

/// Iw about the toe, in cm⁶.
double warping_constant(ProfileKind kind, double hw, double tw, double bf, double tf) {
  if (kind == ProfileKind::flat_bar) return cube(hw * tw) / 36 * 1e-6;
  if (kind == ProfileKind::tee) return tf * cube(bf) * square(hw) / 12 * 1e-6;
  return cube(bf) * square(hw) * (tf * (square(bf) + 2 * bf * hw + 4 * square(hw)) + 3 * tw * bf * hw) /
         (12 * square(bf + hw)) * 1e-6;
}

Panel panel_between(double first, double second, double thickness) {
  return {std::min(first, second), std::max(first, second), thickness};
}

}  // namespace

double critical_stress(double elastic, double yield) {
  return elastic <= yield / 2 ? elastic : yield * (1 - yield / (4 * elastic));
}

double elastic_stress_along(const Panel& panel, double young) { return 4 * plate_stress(panel, young); }

double elastic_stress_across(const Panel& panel, double young, double restraint) {
  return restraint * square(1 + square(panel.s / panel.l)) * plate_stress(panel, young);
}

double elastic_shear_stress(const Panel& panel, double young) {
  return shear_coefficient(panel) * plate_stress(panel, young);
}

double design_stress_across(const Panel& panel, const std::array<double, 2>& ends, double place) {
  const double clear = std::min(0.25, panel.s / panel.l / 2);
  const double greatest = std::lerp(ends[0], ends[1], place);
  const double within = std::lerp(ends[0], ends[1], std::clamp(place, clear, 1 - clear));
  return greatest > 0 ? std::max(within, 0.75 * greatest) : std::min(within, 0.75 * greatest);
}

PanelUsage panel_usage(const Panel& panel, const PanelLoad& load, const vessel::Steel& steel) {
  const auto [s, l, t] = panel;
  const double yield = steel.yield;
  const double beta = s / t * sqrt(yield / steel.young);
  const double kq = 1 - std::max(0.0, 0.05 * s / t - 0.75) * std::max(0.0, load.q / yield - 2 * square(t / s));
  constexpr double least_kq = 0.01;  // keeps eta finite
  PanelUsage usage{.Rx = load.sx < 0 ? yield : strength_along(beta, yield),
                   .Ry = load.sy < 0 ? yield : strength_across(panel, beta, steel) * std::max(kq, least_kq),
                   .Rtau = shear_strength(0.795 * beta / sqrt(shear_coefficient(panel)), load.sy >= 0, yield),
                   .ci = load.sx < 0 || load.sy < 0 ? 1 : std::max(0.0, 1 - s / (120 * t))};
  const double x = load.sx / usage.Rx;
  const double y = load.sy / usage.Ry;
  usage.eta = sqrt(square(x) + square(y) - usage.ci * x * y + square(load.tau / usage.Rtau));
  if (kq <= 0) usage.eta = std::max(usage.eta, 1.0);  // the pressure alone fails it
  return usage;
}

double elastic_column_stress(const StiffenedStrip& strip, double young) {
  const vessel::PlatedSection section = with_plating(strip.profile, strip.breadth, strip.thickness);
  return 0.001 * young * section.inertia / (section.area * square(strip.span));
}

double elastic_torsion_stress(const StiffenedStrip& strip, double stress, double young) {
  const vessel::Profile& profile = strip.profile;
  const double tw = profile.web;
  const double bf = profile.flange;
  const double tf = profile.flange_thickness;
  const double hw = profile.height - tf;
  const double It = (hw * cube(tw) + (bf - 0.63 * tf) * cube(tf)) / 3 * 1e-4;
  const double Ip = (cube(hw) * tw / 3 + square(hw) * bf * tf) * 1e-4;
  const double Iw = warping_constant(profile.kind, hw, tw, bf, tf);

  const double s = strip.breadth / 1000;
  const double t = strip.thickness;
  const double l = strip.span;
  const double kp = std::max(1 - stress / elastic_stress_along({.s = strip.breadth, .t = t}, young), bf > 0 ? 0.1 : 0);
  const double Cs = kp * young * cube(t) / (3 * s * (1 + 1.33 * kp * hw * cube(t) / (1000 * s * cube(tw)))) * 1e-3;
  const double K = Cs * square(square(l / std::numbers::pi)) / (young * Iw) * 1e6;
  const double m = std::max(1.0, std::ceil(sqrt(0.25 + sqrt(K)) - 0.5));  // the least with K ≤ m² (m + 1)²
  return square(std::numbers::pi) * young * Iw * (square(m) + K / square(m)) / (1e4 * Ip * square(l)) +
         0.385 * young * It / Ip;
}

double elastic_web_stress(const vessel::Profile& profile, double young) {
  return 3.8 * young * square(profile.web / (profile.height - profile.flange_thickness));
}

double local_critical_stress(const StiffenedStrip& strip, double stress, const vessel::Steel& steel) {
  if (strip.profile.kind == ProfileKind::pipe) return steel.yield;  // a closed section does not trip
  return critical_stress(
      std::min(elastic_torsion_stress(strip, stress, steel.young), elastic_web_stress(strip.profile, steel.young)),
      steel.yield);
}

double web_critical_shear(const StiffenedStrip& strip, const vessel::Steel& steel) {
  const vessel::Profile& profile = strip.profile;
  const Panel web = panel_between(profile.height - profile.flange_thickness, 1000 * strip.span, profile.web);
  return critical_stress(elastic_shear_stress(web, steel.young), steel.yield / std::numbers::sqrt3);
}

double flange_slenderness(const vessel::Profile& profile) {
  if (profile.flange == 0) return 0;
  return profile.flange / (profile.kind == ProfileKind::tee ? 2 : 1) / profile.flange_thickness;
}

}  // namespace mastori::rules
