#include "mastori/rules/material.hpp"

#include <algorithm>

namespace mastori::rules {

double material_factor(double yield) {
  static const std::map<double, double> listed{{235, 1}, {265, 0.91}, {315, 0.78}, {355, 0.72}, {390, 0.66}};
  if (listed.contains(yield)) return listed.at(yield);
  return yield < 235 ? 235 / yield : 295 / (yield + 60);
}

double formula_factor(const vessel::Steel& steel) { return steel.k.value_or(material_factor(steel.yield)); }

double corrosion_addition(double net_thickness) {
  return net_thickness <= 10 ? 1.5 : std::min(0.1 * net_thickness + 0.5, 4.0);
}

double net_thickness(double built) { return built <= 11.5 ? built - 1.5 : std::max((built - 0.5) / 1.1, built - 4); }

vessel::Scantling net_scantling(const vessel::Scantling& built) {
  if (built.thickness > 0) return {net_thickness(built.thickness)};
  const vessel::Profile& profile = built.profile;
  const double flange = profile.flange > 0 ? net_thickness(profile.flange_thickness) : 0;
  return {.profile = with_thicknesses(profile, net_thickness(profile.web), flange)};
}

PermissibleStresses permissible_stresses(double yield) {
  const double k = material_factor(yield);
  return {150 / k, 100 / k, 180 / k, 230 / k};
}

PermissibleStresses pressed_up_stresses(double yield) {
  const double k = material_factor(yield);
  return {180 / k, 120 / k, 200 / k, 230 / k};
}

PermissibleStresses flooded_stresses(double yield) { return {yield, yield / std::numbers::sqrt3, yield, 0}; }

}  // namespace mastori::rules
