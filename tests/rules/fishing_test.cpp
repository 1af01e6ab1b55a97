#include "mastori/rules/fishing.hpp"

#include "mastori/rules/slamming.hpp"
#include "support/catch.hpp"

using namespace mastori;
using namespace mastori::rules;

TEST_CASE("slamming and the bow meet their worked values") {
  const auto pSL = [](double Tb, double fraction) { return slamming_pressure(20, 0.6, Tb, fraction, 1).value; };
  CHECK_THAT(pSL(0.8, 0.8), WithinAbs(134.4, 0.05));
  CHECK_THAT(pSL(0.8, 0.5 + 0.206 / 2), WithinAbs(134.4 / 2, 0.05));
  CHECK_THAT(pSL(0.8, 1), WithinAbs(134.4 / 2, 0.05));
  CHECK(pSL(0.8, 0.5) == 0);
  CHECK(pSL(0.0522 * 20, 0.8) == 0);
  CHECK_THAT(pSL(-0.1, 0.8), WithinRel(162 * std::sqrt(20.0), 1e-12));
  CHECK_THAT(slamming_plating(0.5, 134.4, {}).value, WithinAbs(6.72, 0.005));
  CHECK_THAT(slamming_modulus(0.5, 1, 134.4, 1).value, WithinAbs(10.4, 0.05));
  CHECK_THAT(bow_impact(20, 10, 30), WithinAbs(17.5, 0.05));
  CHECK_THAT(bow_impact(20, 10, 50), WithinAbs(24.0, 0.05));
}

TEST_CASE("gear, trapped water and freeing ports meet their worked values") {
  CHECK(warp_load(80).value == 100);
  CHECK_THAT(lift_load(20, 0).value + 5, WithinAbs(31, 1e-9));
  CHECK_THAT(lift_load(20, 0.246).value + 5, WithinAbs(37.4, 0.05));
  CHECK(towing_stresses(235).normal == 235);
  CHECK_THAT(towing_stresses(235).shear, WithinAbs(141, 0.5));
  CHECK_THAT(lifting_stresses(235).normal, WithinAbs(157, 0.5));
  CHECK_THAT(lifting_stresses(235).shear, WithinAbs(92, 0.5));
  CHECK_THAT(1e-3 * vessel::wire(16).area * vessel::wire_rope().yield, WithinAbs(161, 0.5));
  CHECK(trapped_water(1) == 10.05);
  CHECK_THAT(freeing_port_area(20, 10, 1).value, WithinAbs(0.70, 1e-9));
  CHECK_THAT(freeing_port_area(20, 20, 1.4).value, WithinAbs(0.07 * 14 + 2 * 0.004 * 14, 1e-9));
}
