#include "mastori/rules/formulas.hpp"

#include <algorithm>

#include "mastori/base/curve.hpp"
#include "mastori/base/vec3.hpp"
#include "mastori/rules/material.hpp"

namespace mastori::rules {
namespace {

using std::sqrt;

}  // namespace

Working with_corrosion(double net, std::string_view formula, std::vector<Term> terms, bool corrodes) {
  const double tk = corrodes ? corrosion_addition(net) : 0;
  terms.push_back({"tk", tk});
  return work(net + tk, "mm", formula, terms);
}

Working frame_spacing(double L) { return work(L / 500 + 0.48, "m", "L/500 + 0.48", {{"L", L}}); }

Working bilge_strake_width(double L) { return work(800 + 5 * L, "mm", "800 + 5 L", {{"L", L}}); }

Working centre_girder_height(double B) { return work(350 + 45 * B, "mm", "350 + 45 B", {{"B", B}}); }

Working bottom_plating(double a, double pB, double k) {
  return with_corrosion(2.0 * a * sqrt(pB * k), "2.0 a √(pB k) + tk", {{"a", a}, {"pB", pB}, {"k", k}});
}

Working side_plating(double a, double T, double k) {
  const double net = 5.9 * a * sqrt(T * k);
  const double tk = corrosion_addition(net);
  return work(net + tk + 0.5, "mm", "5.9 a √(T k) + tk + 0.5", {{"a", a}, {"T", T}, {"k", k}, {"tk", tk}});
}

Working end_plating(double a, double p, double k) {
  return with_corrosion(1.26 * a * sqrt(p * k), "1.26 a √(p k) + tk", {{"a", a}, {"p", p}, {"k", k}});
}

Working least_shell_plating(double L, double k) {
  return work((1.5 - 0.01 * L) * sqrt(L * k), "mm", "(1.5 − 0.01 L) √(L k)", {{"L", L}, {"k", k}});
}

Working bulwark_plating(double L) { return work((0.75 - L / 1000) * sqrt(L), "mm", "(0.75 − L/1000) √L", {{"L", L}}); }

Working deck_plating(double L, double k) {
  return work((5.5 + 0.02 * L) * sqrt(k), "mm", "(5.5 + 0.02 L) √k", {{"L", L}, {"k", k}});
}

Working centre_girder_plating(double h, double k) {
  return work((h / 100 + 1) * sqrt(k), "mm", "(h/100 + 1) √k", {{"h", h}, {"k", k}});
}

Working side_girder_plating(double h, double k) {
  return work(h / 120 * sqrt(k), "mm", "(h/120) √k", {{"h", h}, {"k", k}});
}

Working floor_plating(double h, double k) {
  return work((h / 100 - 1) * sqrt(k), "mm", "(h/100 − 1) √k", {{"h", h}, {"k", k}});
}

Working inner_bottom_plating(double a, double p, double k) {
  return with_corrosion(1.1 * a * sqrt(p * k), "1.1 a √(p k) + tk", {{"a", a}, {"p", p}, {"k", k}});
}

Working frame_modulus(double a, double l, double pS, double k) {
  return work(0.55 * k * a * l * l * pS, "cm³", "0.55 k a l² pS", {{"k", k}, {"a", a}, {"l", l}, {"pS", pS}});
}

Working web_frame_modulus(double e, double l, double pS) {
  return work(0.55 * e * l * l * pS, "cm³", "0.55 e l² pS", {{"e", e}, {"l", l}, {"pS", pS}});
}

Working deck_beam_modulus(double a, double l, double pD, double k) {
  return work(0.8 * k * a * l * l * pD, "cm³", "0.8 k a l² pD", {{"k", k}, {"a", a}, {"l", l}, {"pD", pD}});
}

Working web_beam_modulus(double e, double l, double pD, double k) {
  return work(0.8 * k * e * l * l * pD, "cm³", "0.8 k e l² pD", {{"k", k}, {"e", e}, {"l", l}, {"pD", pD}});
}

Working keel_plating(double bottom, bool strengthened) {
  return from(sources::gl,
              work(bottom + (strengthened ? 2 : 0), "mm", strengthened ? "tB + 2" : "tB", {{"tB", bottom}}));
}

Working sheer_strake_plating(double deck, double side) {
  return from(sources::gl,
              work(std::max((deck + side) / 2, side), "mm", "max((tD + tS)/2, tS)", {{"tD", deck}, {"tS", side}}));
}

Working coaming_plating(double deck) { return work(deck, "mm", "tD", {{"tD", deck}}, Basis::supplement); }

Working bulkhead_plating(double a, double head, double yield, bool collision, bool corrodes) {
  const double fb = 235 / yield;
  const double cp = (collision ? 1.1 : 0.9) * sqrt(fb);
  return from(sources::gl, larger_of(with_corrosion(cp * a * sqrt(9.81 * head), "cp a √(9.81 h) + tk",
                                                    {{"cp", cp}, {"a", a}, {"h", head}}, corrodes),
                                     work(6 * sqrt(fb), "mm", "6 √fb", {{"fb", fb}})));
}

double tank_service_load(double h1, double density, double av) { return 9.81 * h1 * density * (1 + av); }

double tank_overflow_load(double h2) { return 9.81 * h2; }

Working tank_plating(double a, double p1, double p2, double L, double k, bool corrodes) {
  const Working service =
      with_corrosion(1.1 * a * sqrt(p1 * k), "1.1 a √(p1 k) + tk", {{"a", a}, {"p1", p1}, {"k", k}}, corrodes);
  const Working overflow =
      with_corrosion(0.9 * a * sqrt(p2 * k), "0.9 a √(p2 k) + tk", {{"a", a}, {"p2", p2}, {"k", k}}, corrodes);
  return from(sources::gl_recalled,
              larger_of(larger_of(service, overflow), work(5.5 + 0.02 * L, "mm", "5.5 + 0.02 L", {{"L", L}})));
}

Working tank_stiffener_modulus(double e, double l, double p1, double p2, double k) {
  const std::vector<Term> terms{{"e", e}, {"l", l}, {"p1", p1}, {"p2", p2}, {"k", k}};
  return from(sources::gl_recalled, larger_of(work(0.55 * e * l * l * p1 * k, "cm³", "0.55 e l² p1 k", terms),
                                              work(0.44 * e * l * l * p2 * k, "cm³", "0.44 e l² p2 k", terms)));
}

Working loaded_deck_plating(double a, double pD, double k) {
  return from(sources::gl,
              with_corrosion(1.21 * a * sqrt(pD * k), "1.21 a √(pD k) + tk", {{"a", a}, {"pD", pD}, {"k", k}}));
}

Working gl_frame_modulus(double L, double a, double l, double ps, double k) {
  const double n = 0.9 - 0.0035 * L;
  return from(sources::gl,
              work(n * a * l * l * ps * k, "cm³", "n a l² ps k", {{"n", n}, {"a", a}, {"l", l}, {"ps", ps}, {"k", k}}));
}

Working gl_web_frame_modulus(double e, double l, double ps, double k) {
  return from(sources::gl,
              work(0.55 * e * l * l * ps * k, "cm³", "0.55 e l² ps k", {{"e", e}, {"l", l}, {"ps", ps}, {"k", k}}));
}

Working peak_frame_modulus(double a, double l, double head) {
  return from(sources::korean_fishing, work(std::max(8 * a * head * l * l, 30.0), "cm³", "max(8 a h l², 30)",
                                            {{"a", a}, {"h", head}, {"l", l}}));
}

Working single_bottom_floor_modulus(double T, double e, double l) {
  return from(sources::gl, work(7.5 * T * e * l * l, "cm³", "7.5 T e l²", {{"T", T}, {"e", e}, {"l", l}}));
}

Working bulkhead_stiffener_modulus(double a, double l, double head, double yield, bool collision) {
  const double cs = (collision ? 0.33 : 0.265) * 235 / yield;
  return from(
      collision ? sources::gl : sources::gl_recalled,
      work(cs * a * l * l * 9.81 * head, "cm³", "cs a l² 9.81 h", {{"cs", cs}, {"a", a}, {"l", l}, {"h", head}}));
}

Working deck_girder_modulus(double e, double l, double p, double k) {
  return from(sources::korean_register,
              work(0.55 * e * l * l * p * k, "cm³", "0.55 e l² pD k", {{"e", e}, {"l", l}, {"pD", p}, {"k", k}}));
}

double girder_web_area(double e, double l, double p, double k) { return 0.05 * p * e * l * k; }

Working bulwark_stay_modulus(double e, double l, double p) {
  return from(sources::gl_recalled, work(4 * p * e * l * l, "cm³", "4 p e l²", {{"p", p}, {"e", e}, {"l", l}}));
}

double pillar_stress_limit(const vessel::Profile& profile, double l, double yield, double young) {
  const double gyration = sqrt(profile.least_inertia() / profile.area);
  const double slenderness = std::max(0.2, 1000 * l / (std::numbers::pi * gyration) * sqrt(yield / young));
  const double imperfection = profile.kind == vessel::ProfileKind::pipe ? 0.34 : 0.49;
  const double phi = 0.5 * (1 + imperfection * (slenderness - 0.2) + square(slenderness));
  constexpr double safety_factor = 2;
  return yield / safety_factor / (phi + sqrt(square(phi) - square(slenderness)));
}

Working pillar_area(double load, double stress_limit) {
  return from(sources::gl_recalled,
              work(10 * load / stress_limit, "cm²", "10 Ps/sp", {{"Ps", load}, {"sp", stress_limit}}));
}

double least_pillar_wall(double diameter) { return 4.5 + 0.015 * std::min(diameter, 300.0); }

Working least_midship_modulus(double L, double B, double CB, double k) {
  const double c0 = L / 25 + 4.1;
  CB = std::max(CB, 0.6);
  return from(sources::gl_recalled, work(c0 * L * L * B * (CB + 0.7) * k / 1e6, "m³", "c0 L² B (CB + 0.7) k/1000000",
                                         {{"c0", c0}, {"L", L}, {"B", B}, {"CB", CB}, {"k", k}}));
}

double effective_breadth(double e, double l) {
  static const Curve share = Curve::linear({0, 1, 2, 3, 4, 5, 6, 7}, {0, 0.36, 0.64, 0.82, 0.91, 0.96, 0.98, 1});
  return e * share(0.6 * l / e);
}

}  // namespace mastori::rules
