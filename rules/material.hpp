#pragma once

#include "mastori/vessel/vessel.hpp"

namespace mastori::rules {

/// k, from the yield stress in N/mm².
double material_factor(double yield);

/// The k of the scantling formulas: the file's, if it gives one.
double formula_factor(const vessel::Steel& steel);

/// tk in mm, for a thickness without it.
double corrosion_addition(double net_thickness);

/// What is left of a built thickness without its corrosion addition.
double net_thickness(double built);
vessel::Scantling net_scantling(const vessel::Scantling& built);

/// For direct calculations, in N/mm². Their k always follows from the yield stress.
struct PermissibleStresses {
  double normal = 0, shear = 0;      ///< in profiles
  double membrane = 0, surface = 0;  ///< von Mises, in plating
};
PermissibleStresses permissible_stresses(double yield);
/// With a tank pressed up to its overflow.
PermissibleStresses pressed_up_stresses(double yield);
/// In a flooded ship, where steel may yield but not fail. There is no limit on surface stress, and it is left at 0.
PermissibleStresses flooded_stresses(double yield);

}  // namespace mastori::rules
