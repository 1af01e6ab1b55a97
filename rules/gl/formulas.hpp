#pragma once

#include "mastori/rules/working.hpp"
#include "mastori/vessel/vessel.hpp"

/// The formulas of GL and BKI, and those of IACS and ABS that go with them. Symbols and units are as in
/// ../formulas.hpp.
namespace mastori::rules::gl {

/// What a formula needs to know of a metal.
struct Metal {
  double k = 1;
  bool corrodes = true;
};

Working shell_plating(double a, double p, bool lengthwise, const Metal& metal);
/// For the shell at the ends, a superstructure's side and any weather deck.
Working lightly_stressed_plating(double a, double p, const Metal& metal);
/// For an inner bottom and a lower deck.
Working cargo_plating(double a, double p, const Metal& metal);
Working least_shell_plating(double L, double k);
Working least_deck_plating(double L, double k);

/// h is the rule's height of the bottom structure, and ha its height as built, in mm.
double bottom_height(double B);
Working centre_girder_plating(double h, double ha, double k);
Working floor_plating(double h, double ha, double k);
Working side_girder_plating(double h, double ha, double k);

Working single_floor_plating(double B);
Working single_girder_plating(double L, bool is_central);
/// In cm².
Working single_girder_face(double L);

/// c, for brackets with arms of lu at the lower end and lo at the upper, in m.
double bracket_factor(double lu, double lo, double l);
/// For a beam, a girder, a web frame, a stringer, a bottom transverse and a superstructure's frame. Both ends are
/// fixed.
Working fixed_end_modulus(double e, double l, double p, double k);
/// `lever` is the distance from the neutral axis, as a part of the bottom's.
Working longitudinal_modulus(double L, double a, double l, double p, double lever, double k);

/// A wall of a deckhouse, or an end of a superstructure.
struct HouseWall {
  vessel::Face face{};
  int tier = 1;
  double fraction = 0;  ///< x/L
  double y = 0;         ///< above the waterline
  double breadth_ratio = 1;

  bool is_the_lowest_front() const { return face == vessel::Face::fore && tier == 1; }
};

Working house_wall_load(double L, double CB, const HouseWall& wall);
Working house_wall_plating(double L, double a, double pA, const HouseWall& wall, double k);
Working house_wall_modulus(double a, double l, double pA, double k);
/// pD is that of the weather deck at z = H, and `rise` is the top's height above that. A forecastle has no rise.
Working superstructure_deck_load(double pD, double rise);
Working deckhouse_top_load(double of_a_superstructure, double breadth_ratio);
Working cargo_deck_load(double clear_height, double av);
Working living_deck_load(double av);
/// Of the deck and the sheer strake, or of the superstructure's side, where a superstructure ends amidships.
Working at_a_break(double t, bool is_the_side, bool is_long);

/// Each in cm².
Working bar_keel_area(double L);
Working bar_stem_area(double L);
Working engine_top_plate_area(double P);
Working engine_girder_plating(double P);
Working engine_floor_plating(double t, double P);
Working ramp_plating(double L, double k);

}  // namespace mastori::rules::gl
