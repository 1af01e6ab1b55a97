// The worked values are for L 20, H 3, T 2, a 0.5 and l 2, and were reckoned apart from this code.

#include "mastori/rules/formulas.hpp"
#include "mastori/rules/joints.hpp"
#include "mastori/rules/korea/formulas.hpp"
#include "worked_values.hpp"

using namespace mastori;
using namespace rules;

TEST_CASE("the Korean shell and deck") {
  check(korea::bottom_plating(20, 2, 0.5, false), 5.36);
  check(korea::bottom_plating(20, 2, 0.5, true), 4.79);
  check(korea::side_plating(20, 2, 0.5), 4.93);
  check(korea::least_shell_plating(20), 5.48);
  check(korea::end_plating(20, 0.5, true), 4.50);
  check(korea::end_plating(20, 0.5, false), 4.18);
  using enum korea::DeckMember;
  check(korea::deck_load(20, 0.5, 1, plating), 17.2, 0.1);
  check(korea::deck_load(20, 0.9, 1, plating), 35.1, 0.1);
  check(korea::deck_load(20, 0.9, 1, beam), 23.8, 0.1);
  CHECK_THAT(korea::deck_load_by_length(20, 0.5, beam), WithinAbs(11.5, 0.05));
  CHECK_THAT(korea::deck_load_by_length(20, 0.5, girder), WithinAbs(9.9, 0.05));
  check(korea::deck_load(20, 0.5, 1, girder), 12.8);
  check(korea::deck_plating(0.5, 17.15, true, false), 4.88);
  check(korea::superstructure_plating(20, 0.5, 0.5), 5.5);
}

TEST_CASE("the Korean profiles") {
  const double zs = korea::sea_level(20, 2);
  CHECK_THAT(zs, WithinAbs(2.34, 1e-12));
  check(korea::beam_modulus(0.5, 12.8, 1.2), 3.96);
  check(korea::girder_modulus(1.15, 12.8, 4, false), 114, 1);
  check(korea::girder_modulus(1.15, 12.8, 4, true), 304, 1);
  check(korea::frame_modulus(0.5, zs - 0.8, 2, false), 30);
  check(korea::frame_modulus(5, zs - 0.8, 2, false), 80, 1);
  check(peak_frame_modulus(5, 2, 0.6), 96);
  check(korea::superstructure_frame_modulus(20, 0.5, 2.2, 0.5), 9.68);
  check(korea::bottom_longitudinal_modulus(20, 2, 0.5, 2), 45.4, 0.1);
  check(korea::side_longitudinal_modulus(20, 5, zs - 1.5, 2), 259, 1);
  check(korea::side_longitudinal_modulus(1, 5, zs - 1.5, 2), 144, 1);
  check(korea::deck_longitudinal_modulus(0.5, 12.8, 2, true), 29.2, 0.1);
  check(korea::side_transverse_modulus(2, zs - 0.8, 2, false), 107.5, 0.1);
}

TEST_CASE("the Korean single bottom and tanks") {
  check(korea::floor_plating(6), 6.75);
  check(korea::floor_modulus(2, 3, 0.5, 6), 153.7, 0.1);
  check(korea::keelson_plating(20, true), 5.5);
  check(korea::keelson_plating(20, false), 5.64);
  check(korea::side_keelson_face(20), 17.8);
  CHECK_THAT(korea::tank_head(0, 2, 3.5), WithinAbs(3.85, 1e-12));
  check(korea::tank_plating(0.5, 3.85, false), 6.03);
  check(korea::tank_stiffener_modulus(0.5, korea::tank_head(1, 2, 3.5), 2), 44.1, 0.1);
}

TEST_CASE("brackets and welds") {
  check(bracket_rule(30, 0).thickness, 5.98);
  check(bracket_rule(30, 0).arm, 133, 1);
  check(bracket_rule(30, 250).arm, 250);
  check(fillet_leg(8, 0.48, 1, false), 5.16);
  check(fillet_leg(6, 0.2, 1, false), 4.5);
  check(fillet_leg(6, 0.2, 1, true), 3.5);
  check(fillet_leg(30, 0.2, 1, false), 9);
}
