// The worked values are for L 20, B 6.8, H 3, T 2, a 0.5, k 1, CB 0.6, av 0.246 and l 2, and were reckoned apart from
// this code.

#include "mastori/rules/formulas.hpp"
#include "mastori/rules/gl/formulas.hpp"
#include "mastori/rules/gl_loads.hpp"
#include "worked_values.hpp"

using namespace mastori;
using namespace rules;

namespace {

GlLoads loads(double f, double x = 10) { return {{.particulars = {20, 6.8, 3, 2, 10}}, x, f}; }

}  // namespace

TEST_CASE("GL's loads with their working") {
  check(loads(1).p0_working(), 6.306, 0.001);
  check(loads(1).side_working(0), 26.31);
  check(loads(1).side_working(1.05), 19.12);
  check(loads(1).deck_working(3), 16);
  check(loads(1, 18).side_working(2), 29.4, 0.1);
}

TEST_CASE("GL's plating") {
  check(gl::shell_plating(0.5, 26.31, false, {}), 6.37);
  check(gl::shell_plating(0.5, 26.31, true, {}), 5.54);
  check(gl::lightly_stressed_plating(0.5, loads(1, 20).side(0), {}), 5.20);
  check(gl::least_shell_plating(20, 1), 5.81);
  check(gl::least_shell_plating(64, 1), 8);
  check(gl::lightly_stressed_plating(0.5, 16, {}), 3.92);
  check(gl::lightly_stressed_plating(0.5, 16, {.corrodes = false}), 2.42);
  check(gl::least_deck_plating(20, 1), 5.9);
  check(gl::cargo_plating(0.5, 17.11, {}), 3.78);
  const double h = gl::bottom_height(6.8);
  check(gl::centre_girder_plating(h, 800, 1), 6.20);
  check(gl::floor_plating(h, 800, 1), 4.20);
  check(gl::side_girder_plating(h, 800, 1), 4.48);
  check(gl::single_floor_plating(6.8), 6.29);
  check(gl::single_girder_plating(20, true), 6.9);
  check(gl::single_girder_plating(20, false), 5.8);
  check(gl::single_girder_face(20), 10);
}

TEST_CASE("GL's profiles") {
  check(gl_frame_modulus(20, 0.5, 2, 10.99, 1), 18.24);
  CHECK_THAT(gl::bracket_factor(0.2, 0.15, 2), WithinAbs(0.87, 1e-12));
  CHECK(gl::bracket_factor(1, 1, 2) == 0.6);
  check(gl_web_frame_modulus(2, 2, loads(0.6).side(1.8), 1), 40.4, 0.1);
  check(gl_web_frame_modulus(1.1, 2, loads(0.6).side(1.9), 1), 20.3, 0.1);
  check(gl::fixed_end_modulus(0.5, 1.2, 12, 1), 4.75);
  check(gl::fixed_end_modulus(1.15, 4, 9.6, 1), 97.2, 0.1);
  CHECK_THAT(girder_web_area(1.15, 4, 9.6, 1), WithinAbs(2.21, 0.005));
  check(gl::fixed_end_modulus(2, 3, loads(0.6).side(0), 1), 235, 1);
  check(gl::longitudinal_modulus(20, 0.5, 2, 24.73, 1, 1), 28.6, 0.1);
}

TEST_CASE("superstructures, deckhouses and lower decks") {
  check(gl::lightly_stressed_plating(0.5, loads(1).side(4.1), {}), 3.45);
  check(gl::fixed_end_modulus(0.5, 2.2, 7.82, 1), 10.4, 0.1);
  const Working deck = gl::superstructure_deck_load(16, 2.2);
  check(deck, 12.5, 0.1);
  check(gl::lightly_stressed_plating(0.5, deck.value, {}), 3.64);
  check(gl::deckhouse_top_load(deck.value, 0.6), 8.99);
  check(gl::cargo_deck_load(2, 0.246), 18.69);
  check(gl::cargo_plating(0.5, 18.69, {}), 3.88);
  check(gl::living_deck_load(0.246), 4.36);
  check(gl::at_a_break(6, false, false), 7.2);
  check(gl::at_a_break(6, true, true), 7.2);

  const gl::HouseWall front{vessel::Face::fore, 1, 0.7, 2.1};
  check(gl::house_wall_load(20, 0.6, front), 30);
  check(gl::house_wall_modulus(0.5, 2.2, 30, 1), 25.4, 0.1);
  check(gl::house_wall_plating(20, 0.5, 30, front, 1), 5);
  check(gl::house_wall_plating(20, 1, 30, front, 1), 2 * 2.60);
  check(gl::house_wall_load(20, 0.6, {vessel::Face::aft, 1, 0.3, 2.1}), 15);
  // With f = 0.889 and b = 1.146, low enough for the formula to pass its least value.
  check(gl::house_wall_load(20, 0.6, {vessel::Face::fore, 1, 0.7, -1}), (20 + 20.0 / 12) * (1.146 * 0.889 + 1), 0.1);
}

TEST_CASE("keels, stems, seats and ramps") {
  check(gl::bar_keel_area(20), 129.2 * 25 / 100);
  check(gl::bar_stem_area(20), 25);
  check(gl::engine_girder_plating(400), 11.2, 0.1);
  check(gl::engine_floor_plating(100, 400), 104.4);
  check(gl::engine_top_plate_area(400), 56.7, 0.1);
  check(gl::engine_top_plate_area(1500), 90);
  check(gl::ramp_plating(20, 1), 12);
}
