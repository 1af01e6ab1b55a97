#include "support/catch.hpp"
#include "verification/problems.hpp"

namespace {

void verify(size_t number) {
  const auto& problem = mastori::verification::problems().at(number - 1);
  const auto results = problem.solve();
  REQUIRE_FALSE(results.empty());
  for (const auto& result : results) {
    INFO(problem.name << ": " << result.quantity << " is " << result.ours << ", against " << result.reference);
    CHECK(result.accepted());
  }
}

}  // namespace

TEST_CASE("V1 membrane patch") { verify(1); }
TEST_CASE("V2 bending patch") { verify(2); }
TEST_CASE("V3 straight cantilever") { verify(3); }
TEST_CASE("V4 curved beam") { verify(4); }
TEST_CASE("V5 twisted beam") { verify(5); }
TEST_CASE("V6 Cook membrane") { verify(6); }
TEST_CASE("V7 elliptic membrane") { verify(7); }
TEST_CASE("V8 plates under pressure") { verify(8); }
TEST_CASE("V9 Scordelis-Lo roof") { verify(9); }
TEST_CASE("V10 pinched cylinder") { verify(10); }
TEST_CASE("V11 hemisphere") { verify(11); }
TEST_CASE("V12 Raasch hook") { verify(12); }
TEST_CASE("V13 Z-section") { verify(13); }
TEST_CASE("V14 box girder") { verify(14); }
TEST_CASE("V15 free folded plate") { verify(15); }
TEST_CASE("V16 Timoshenko cantilever") { verify(16); }
TEST_CASE("V17 stiffened strip") { verify(17); }
TEST_CASE("V18 inertia relief") { verify(18); }
TEST_CASE("V19 cantilever frequencies") { verify(19); }
TEST_CASE("V20 plate frequencies") { verify(20); }
TEST_CASE("V21 Euler column") { verify(21); }
TEST_CASE("V22 plate buckling") { verify(22); }
TEST_CASE("V23 warped and offset shells") { verify(23); }
TEST_CASE("V24 shear centre") { verify(24); }
TEST_CASE("V25 corners and offsets") { verify(25); }
TEST_CASE("V26 following pressure") { verify(26); }
TEST_CASE("V27 preloaded column") { verify(27); }
TEST_CASE("V28 twisting and scalar masses") { verify(28); }
TEST_CASE("V29 peaks and forces") { verify(29); }
