#include "seaway/references.hpp"
#include "support/catch.hpp"

using namespace mastori;
using namespace mastori::hydro::seaway;

namespace {

void require_all(const test::References& references) {
  REQUIRE(!references.empty());
  for (const test::Reference& each : references) {
    INFO(each.problem << ": " << each.quantity);
    CHECK(each.found == Approx(each.expected).epsilon(0).margin(each.allowed));
  }
}

}  // namespace

TEST_CASE("the Green function has the values of its integral") { require_all(test::green_function()); }
TEST_CASE("a hemisphere has Hulme's added mass and damping, at an irregular frequency too") {
  require_all(test::hemisphere());
}
TEST_CASE("a barge moves as Capytaine has it") { require_all(test::barge(1000)); }
TEST_CASE("the trawler moves as Capytaine has it") { require_all(test::trawler(1000)); }
TEST_CASE("a Wigley hull moves as Capytaine has it") { require_all(test::wigley()); }
TEST_CASE("the water in a quick vibration has the mass of Capytaine and of Lamb") {
  require_all(test::water_in_vibration());
}
TEST_CASE("spectra, climates and damage have their worked values") { require_all(test::closed_forms_of_a_sea()); }
TEST_CASE("the trawler has her statistics in one sea and in a lifetime", "[long]") {
  require_all(test::trawler_in_a_sea());
}

TEST_CASE("waves between the grid's frequencies, from either side and from astern, are as if solved alone") {
  const WetHull hull = wet_hull(test::hull_of("trawler22"), {.level = 2}, 300);
  const std::vector<RegularWave> waves{{1.3, 150, 2}, {1.3, 210, 2}, {2.6, 15, 5}};
  REQUIRE(waves[2].encounter() < -0.5);
  const test::RigidBoat exact(hull, 135.8, {9.963, 0, 0.3}, {2.4, 5, 5}, waves);
  const test::RigidBoat between(hull, 135.8, {9.963, 0, 0.3}, {2.4, 5, 5}, waves, WaveGrid(20).omegas);
  for (int k = 0; k < 6; ++k) {
    for (int i = 0; i < 3; ++i)
      CHECK(std::abs(between.motions.response(i, 50).motions[k] / exact.motions.response(i, 50).motions[k] - 1.0) <
            0.01);
    const Complex mirrored = (k % 2 == 0 ? 1.0 : -1.0) * exact.motions.response(1, 50).motions[k];
    CHECK(std::abs(mirrored / exact.motions.response(0, 50).motions[k] - 1.0) < 1e-9);
  }
  CHECK(exact.motions.damping(2, 2, 2) > 0);  // she loses energy to the sea that she overtakes, too
}
