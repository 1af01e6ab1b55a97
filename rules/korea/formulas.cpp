#include "mastori/rules/korea/formulas.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "mastori/rules/gl_loads.hpp"

namespace mastori::rules::korea {
namespace {

using std::sqrt;

Working thickness(double value, std::string_view formula, const std::vector<Term>& terms) {
  return from(sources::korean_fishing, work(value, "mm", formula, terms));
}

Working modulus(double value, std::string_view formula, const std::vector<Term>& terms) {
  return from(sources::korean_fishing, work(value, "cm³", formula, terms));
}

double factor_for(DeckMember member, const std::array<double, 3>& factors) {
  return factors.at(static_cast<size_t>(member));
}

}  // namespace

double sea_level(double L, double T) { return T + 0.044 * L - 0.54; }

Working bottom_plating(double L, double T, double a, bool lengthwise) {
  const double C = lengthwise ? 4.0 : 4.7;
  return thickness(C * a * sqrt(T + 0.035 * L) + 1.5, "C a √(T + 0.035 L) + 1.5",
                   {{"C", C}, {"a", a}, {"T", T}, {"L", L}});
}

Working side_plating(double L, double T, double a) {
  return thickness(4.1 * a * sqrt(T + 0.04 * L) + 1.5, "4.1 a √(T + 0.04 L) + 1.5", {{"a", a}, {"T", T}, {"L", L}});
}

Working least_shell_plating(double L) { return thickness(0.044 * L + 4.6, "0.044 L + 4.6", {{"L", L}}); }

Working end_plating(double L, double a, bool is_forward) {
  const double C = is_forward ? 1.34 : 1.2;
  return thickness(C * a * sqrt(L) + 1.5, "C a √L + 1.5", {{"C", C}, {"a", a}, {"L", L}});
}

double deck_load_by_length(double L, double fraction, DeckMember member) {
  if (fraction < 0.2) return factor_for(member, {2.95, 1.95, 1.47}) * sqrt(L);
  return (fraction > 0.7 ? factor_for(member, {4.20, 2.85, 1.37}) : factor_for(member, {2.05, 1.37, 1.18})) *
         sqrt(L + 50);
}

Working deck_load(double L, double fraction, double freeboard, DeckMember member) {
  const double p = deck_load_by_length(L, fraction, member);
  const double A = factor_for(member, {6.9, 4.6, 3.45});
  return from(sources::korean_fishing,
              work(std::max({p, A * (0.067 * L - freeboard), least_heavy_deck_load}), "kN/m²",
                   "max(p, A (0.067 L − y), 12.8)", {{"p", p}, {"A", A}, {"L", L}, {"y", freeboard}}));
}

Working deck_plating(double a, double p, bool beside_hatches, bool lengthwise) {
  const double C = !beside_hatches ? 1.25 : lengthwise ? 1.47 : 1.63;
  return from(sources::korean_register,
              work(C * a * sqrt(p) + 1.5, "mm", "C a √p + 1.5", {{"C", C}, {"a", a}, {"p", p}}));
}

Working beam_modulus(double a, double p, double l) {
  return modulus(0.43 * a * p * l * l, "0.43 a p l²", {{"a", a}, {"p", p}, {"l", l}});
}

Working girder_modulus(double e, double p, double l, bool beside_hatches) {
  const double C = beside_hatches ? 1.29 : 0.484;
  return modulus(C * e * p * l * l, "C e p l²", {{"C", C}, {"e", e}, {"p", p}, {"l", l}});
}

Working deck_longitudinal_modulus(double a, double p, double l, bool beside_hatches) {
  const double C = beside_hatches ? 1.14 : 0.43;
  return modulus(C * a * p * l * l, "C a p l²", {{"C", C}, {"a", a}, {"p", p}, {"l", l}});
}

Working frame_modulus(double a, double h, double l, bool is_forward) {
  const double C = is_forward ? 3.4 : 2.6;
  return modulus(std::max(C * a * h * l * l, 30.0), "max(C a h l², 30)", {{"C", C}, {"a", a}, {"h", h}, {"l", l}});
}

Working bottom_longitudinal_modulus(double L, double T, double a, double l) {
  return modulus(9 * a * (T + 0.026 * L) * l * l, "9 a (T + 0.026 L) l²", {{"a", a}, {"T", T}, {"L", L}, {"l", l}});
}

Working side_longitudinal_modulus(double L, double a, double h, double l) {
  return modulus(std::max({8.6 * a * h * l * l, 2.9 * sqrt(L) * a * l * l, 30.0}), "max(8.6 a h l², 2.9 √L a l², 30)",
                 {{"a", a}, {"h", h}, {"l", l}, {"L", L}});
}

Working side_transverse_modulus(double e, double h, double l, bool is_forward) {
  const double C = is_forward ? 6 : 4.7;
  return modulus(C * e * std::max(h, 1.43 * l) * l * l, "C e max(h, 1.43 l) l²",
                 {{"C", C}, {"e", e}, {"h", h}, {"l", l}});
}

Working floor_plating(double l) { return thickness(0.625 * l + 3, "62.5 l/100 + 3", {{"l", l}}); }

Working floor_modulus(double T, double H, double a, double l) {
  return modulus(4.27 * a * std::max(T, 0.66 * H) * l * l, "4.27 a max(T, 0.66 H) l²",
                 {{"a", a}, {"T", T}, {"H", H}, {"l", l}});
}

Working keelson_plating(double L, bool is_central) {
  return is_central ? thickness(0.065 * L + 4.2, "0.065 L + 4.2", {{"L", L}})
                    : thickness(0.042 * L + 4.8, "0.042 L + 4.8", {{"L", L}});
}

Working side_keelson_face(double L) {
  return from(sources::korean_fishing, work(0.45 * L + 8.8, "cm²", "0.45 L + 8.8", {{"L", L}}));
}

Working superstructure_plating(double L, double a, double fraction) {
  const double C = fraction > 0.75 ? 1.15 : 0.94;
  return thickness(std::max(C * a * sqrt(L) + 1, 5.5), "max(C a √L + 1, 5.5)", {{"C", C}, {"a", a}, {"L", L}});
}

Working superstructure_frame_modulus(double L, double a, double l, double fraction) {
  const double C = fraction > 0.875 ? 0.74 : fraction < 0.125 ? 0.57 : 0.44;
  return modulus(C * a * std::max(l, 1.8) * L, "C a max(l, 1.8) L", {{"C", C}, {"a", a}, {"l", l}, {"L", L}});
}

double tank_head(double z, double top, double overflow) {
  return std::max((top + overflow) / 2 - z, 0.7 * (overflow + 2 - z));
}

Working tank_plating(double a, double h, bool is_its_top) {
  return from(sources::korean_register, work(3.6 * a * sqrt(h) + (is_its_top ? 3.5 : 2.5), "mm",
                                             is_its_top ? "3.6 a √h + 3.5" : "3.6 a √h + 2.5", {{"a", a}, {"h", h}}));
}

Working tank_stiffener_modulus(double a, double h, double l) {
  return from(sources::korean_register, work(7 * a * h * l * l, "cm³", "7.0 a h l²", {{"a", a}, {"h", h}, {"l", l}}));
}

}  // namespace mastori::rules::korea
