#include "mastori/rules/gl/formulas.hpp"

#include <algorithm>

#include "mastori/rules/formulas.hpp"

namespace mastori::rules::gl {
namespace {

using std::sqrt;
constexpr std::string_view pressure = "kN/m²";

/// n.
double exposure(double L, const HouseWall& wall) {
  if (wall.face == vessel::Face::aft)
    return wall.fraction < 0.5 ? 7 + L / 100 - 8 * wall.fraction : 5 + L / 100 - 4 * wall.fraction;
  if (wall.face != vessel::Face::fore || wall.tier > 2) return 5 + L / 15;
  return (wall.tier == 1 ? 20 : 10) + L / 12;
}

}  // namespace

Working shell_plating(double a, double p, bool lengthwise, const Metal& metal) {
  const double nf = lengthwise ? 0.83 : 1;
  return from(sources::gl, with_corrosion(1.9 * nf * a * sqrt(p * metal.k), "1.9 nf a √(p k) + tk",
                                          {{"nf", nf}, {"a", a}, {"p", p}, {"k", metal.k}}, metal.corrodes));
}

Working lightly_stressed_plating(double a, double p, const Metal& metal) {
  return from(sources::gl, with_corrosion(1.21 * a * sqrt(p * metal.k), "1.21 a √(p k) + tk",
                                          {{"a", a}, {"p", p}, {"k", metal.k}}, metal.corrodes));
}

Working cargo_plating(double a, double p, const Metal& metal) {
  return from(sources::gl, with_corrosion(1.1 * a * sqrt(p * metal.k), "1.1 a √(p k) + tk",
                                          {{"a", a}, {"p", p}, {"k", metal.k}}, metal.corrodes));
}

Working least_shell_plating(double L, double k) {
  return from(sources::gl,
              L < 50 ? rules::least_shell_plating(L, k) : work(sqrt(L * k), "mm", "√(L k)", {{"L", L}, {"k", k}}));
}

Working least_deck_plating(double L, double k) { return from(sources::gl, deck_plating(L, k)); }

double bottom_height(double B) { return std::max(350 + 45 * B, 600.0); }

Working centre_girder_plating(double h, double ha, double k) {
  return from(sources::gl,
              work(h / ha * (h / 100 + 1) * sqrt(k), "mm", "(h/ha) (h/100 + 1) √k", {{"h", h}, {"ha", ha}, {"k", k}}));
}

Working floor_plating(double h, double ha, double k) {
  const double tm = centre_girder_plating(h, ha, k).value;
  return from(sources::gl, work(tm - 2 * sqrt(k), "mm", "tm − 2 √k", {{"tm", tm}, {"k", k}}));
}

Working side_girder_plating(double h, double ha, double k) {
  return from(sources::gl,
              work(h * h * sqrt(k) / (120 * ha), "mm", "h² √k/(120 ha)", {{"h", h}, {"ha", ha}, {"k", k}}));
}

Working single_floor_plating(double B) {
  return from(sources::gl_recalled,
              work(std::max(55 * B - 45, 180.0) / 100 + 3, "mm", "max(55 B − 45, 180)/100 + 3", {{"B", B}}));
}

Working single_girder_plating(double L, bool is_central) {
  return from(sources::gl_recalled, is_central ? work(0.07 * L + 5.5, "mm", "0.07 L + 5.5", {{"L", L}})
                                               : work(0.04 * L + 5, "mm", "0.04 L + 5", {{"L", L}}));
}

Working single_girder_face(double L) {
  return from(sources::gl_recalled, work(0.2 * L + 6, "cm²", "0.2 L + 6", {{"L", L}}));
}

double bracket_factor(double lu, double lo, double l) {
  return lu + lo > 0 ? std::max(1 - (lu + 0.4 * lo) / l, 0.6) : 1;
}

Working fixed_end_modulus(double e, double l, double p, double k) {
  return from(sources::gl,
              work(0.55 * e * l * l * p * k, "cm³", "0.55 e l² p k", {{"e", e}, {"l", l}, {"p", p}, {"k", k}}));
}

Working longitudinal_modulus(double L, double a, double l, double p, double lever, double k) {
  const double permissible = std::min((0.8 + L / 450) * 230 - 12.6 * sqrt(L) * lever, 150.0) / k;
  const double ratio = std::min(a / l, 1.0);
  const double m = 1 - square(0.204 * ratio * (4 - square(ratio)));
  return from(sources::gl, work(83 / permissible * m * a * l * l * p, "cm³", "(83/spr) m a l² p",
                                {{"spr", permissible}, {"m", m}, {"a", a}, {"l", l}, {"p", p}}));
}

Working house_wall_load(double L, double CB, const HouseWall& wall) {
  const double n = exposure(L, wall);
  const double c = 0.3 + 0.7 * wall.breadth_ratio;
  const double f = L / 10 * std::exp(-L / 300) - 1 + square(L / 150);
  const double b =
      1 + (wall.fraction < 0.45 ? 1 : 1.5) * square((wall.fraction - 0.45) / (std::clamp(CB, 0.6, 0.8) + 0.2));
  const double least = (wall.is_the_lowest_front() ? 1 : 0.5) * (25 + std::max(L, 50.0) / 10);
  return from(sources::iacs, work(std::max(n * c * (b * f - wall.y), least), pressure, "max(n c (b f − y), pmin)",
                                  {{"n", n}, {"c", c}, {"b", b}, {"f", f}, {"y", wall.y}, {"pmin", least}}));
}

Working house_wall_plating(double L, double a, double pA, const HouseWall& wall, double k) {
  const double least = (wall.is_the_lowest_front() ? 5 : 4) + (L < 65 ? 0 : L / 100);
  // The rule is for mild steel. A stronger one gains nothing on its least thickness.
  return from(
      sources::iacs,
      larger_of(work(0.949 * a * sqrt(pA * k), "mm", "0.949 a √(pA k)", {{"a", a}, {"pA", pA}, {"k", k}}),
                work(least * sqrt(std::max(k, 1.0)), "mm", k > 1 ? "tmin √k" : "tmin", {{"tmin", least}, {"k", k}})));
}

Working house_wall_modulus(double a, double l, double pA, double k) {
  return from(sources::iacs,
              work(0.35 * a * l * l * pA * k, "cm³", "0.35 a l² pA k", {{"a", a}, {"l", l}, {"pA", pA}, {"k", k}}));
}

Working superstructure_deck_load(double pD, double rise) {
  const double n = std::clamp(1 - rise / 10, 0.5, 1.0);
  return from(sources::gl, work(n * pD, pressure, "n pD", {{"n", n}, {"pD", pD}}));
}

Working deckhouse_top_load(double of_a_superstructure, double breadth_ratio) {
  return from(sources::gl_recalled,
              work(std::max(of_a_superstructure * (0.3 + 0.7 * breadth_ratio), 4.0), pressure,
                   "max(p (0.3 + 0.7 r), 4)", {{"p", of_a_superstructure}, {"r", breadth_ratio}}));
}

Working cargo_deck_load(double clear_height, double av) {
  return from(sources::gl, work(std::max(7 * clear_height, 15.0) * (1 + av), pressure, "max(7 h, 15) (1 + av)",
                                {{"h", clear_height}, {"av", av}}));
}

Working living_deck_load(double av) {
  return from(sources::gl_recalled, work(3.5 * (1 + av), pressure, "3.5 (1 + av)", {{"av", av}}));
}

Working at_a_break(double t, bool is_the_side, bool is_long) {
  const double factor = 1.1 + (is_the_side ? 0 : 0.1) + (is_long ? 0.1 : 0);
  return from(sources::iacs, work(factor * t, "mm", "cb t", {{"cb", factor}, {"t", t}}));
}

Working bar_keel_area(double L) {
  return from(sources::abs_recalled, work((1.46 * L + 100) * (0.625 * L + 12.5) / 100, "cm²",
                                          "(1.46 L + 100) (0.625 L + 12.5)/100", {{"L", L}}));
}

Working bar_stem_area(double L) { return from(sources::gl_recalled, work(1.25 * L, "cm²", "1.25 L", {{"L", L}})); }

Working engine_top_plate_area(double P) {
  return from(sources::gl_recalled, P <= 750 ? work(P / 15 + 30, "cm²", "P/15 + 30", {{"P", P}})
                                             : work(P / 75 + 70, "cm²", "P/75 + 70", {{"P", P}}));
}

Working engine_girder_plating(double P) {
  return from(sources::gl, work(sqrt(P / 15) + 6, "mm", "√(P/15) + 6", {{"P", P}}));
}

Working engine_floor_plating(double t, double P) {
  return from(sources::gl,
              work(t * (1 + (3.6 + P / 500) / 100), "mm", "t (1 + (3.6 + P/500)/100)", {{"t", t}, {"P", P}}));
}

Working ramp_plating(double L, double k) {
  return from(sources::gl_recalled,
              work(std::max(8 + 0.1 * L, 12.0) * sqrt(k), "mm", "max(8 + 0.1 L, 12) √k", {{"L", L}, {"k", k}}));
}

}  // namespace mastori::rules::gl
