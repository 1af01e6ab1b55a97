#include <algorithm>
#include <cmath>

#include "mastori/base/vec3.hpp"
#include "mastori/hydro/fishing/heeling.hpp"
#include "support/catch.hpp"

using namespace mastori;
using namespace mastori::hydro;

namespace {

/// GZ = 0.32 sin 2.5φ on 167.3 t, with a pull 3.4 m off the centreline.
Heeling worked(double pull, double greatest_gz = 0.32) {
  Heeling heeling{
      .gear = "warp",
      .data = {.gm = 2.5 * greatest_gz, .exposure = {.displacement = 167.3, .breadth = 6.8, .rule_length = 20}},
      .moment = 3.4 * pull,
      .freeboard = 1,
      .is_one_warp = true};
  for (int angle = 0; angle <= 90; angle += 5) {
    heeling.data.gz.push_back({1.0 * angle, greatest_gz * std::sin(2.5 * angle * degree)});
    heeling.arm.push_back({1.0 * angle, heeling.moment / 167.3 * std::cos(angle * degree)});
  }
  return heeling;
}

}  // namespace

TEST_CASE("the criteria for gear meet their worked values") {
  const Heeling heeling = worked(5);
  CHECK_THAT(heeling.least_moment(), WithinAbs(13.2, 0.05));
  CHECK_THAT(heeling.heel(), WithinAbs(7.3, 0.06));
  // The area falls short, but she meets the intact criteria in its place.
  const Judged found = judged(heeling);
  REQUIRE(found.advice.size() == 1);
  CHECK_THAT(found.advice[0].value, WithinAbs(0.075, 0.0006));
  CHECK(passes(heeling));
  const Criterion korean = korean_gear_criterion(heeling, 16);
  CHECK_THAT(korean.value, WithinAbs(0.160, 0.0005));
  CHECK_THAT(korean.limit, WithinAbs(0.102, 0.0005));
  CHECK_THAT(wind_with_gear * 0.0524 + gear_lever_in_wind(5, 3.4, 2.5, 167.3), WithinAbs(0.135, 0.0005));
  CHECK_THAT(beam_trawler_factor(400, 22), WithinAbs(1.405, 0.0005));
  CHECK(least_deck_catch(20) == 4);
}

TEST_CASE("gear fails her by her heel or by her area, unless it is too light for the rule") {
  CHECK_FALSE(passes(worked(7)));
  CHECK_FALSE(passes(worked(2.5, 0.18)));
  CHECK(passes(worked(2, 0.18)));
  Heeling flooding = worked(2);
  flooding.data.flooding_angle = 2;
  CHECK_FALSE(passes(flooding));
}
