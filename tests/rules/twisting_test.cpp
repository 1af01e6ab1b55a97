#include "mastori/rules/twisting.hpp"

#include "support/catch.hpp"

using namespace mastori;

TEST_CASE("an angle's end stress is that of CalculiX's solids") {
  const auto [height, span, solids] =
      GENERATE(table<double, double, double>({{75, 2, 124.4}, {75, 2.5, 186.4}, {100, 2, 86.7}, {100, 2.5, 128.0}}));
  // Clamped, on plating of 500 x 7, under 20 kN/m². A mesh of bricks has no radii.
  const rules::StiffenedStrip strip{with_thicknesses(vessel::angle(height, 50, 6), 6, 6), 500, 7, span};
  const double bending = 1e4 * square(span) / 12 / with_plating(strip.profile, 500, 7).modulus;
  CHECK_THAT(bending + (twisting_stress(strip) * 1e4 * span / 2), WithinRel(solids, 0.05));
}

TEST_CASE("a symmetric profile does not twist") {
  CHECK(rules::twisting_stress({vessel::tee(94, 6, 50, 6), 500, 7, 2}) == 0);
  CHECK(rules::twisting_stress({vessel::bulb_flat(100, 6), 500, 7, 2}) > 0);
}
