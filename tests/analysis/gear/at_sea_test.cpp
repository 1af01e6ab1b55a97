#include "mastori/base/text.hpp"
#include "support/box_boat.hpp"

using namespace mastori;
using test::BoxBoat;
using vessel::Member;

namespace {

std::string lightship(double draught) {
  return fmt::format("[lightship]\nmass = {}\ncentre = [10, 0, 1.5]\n", 102.5 * draught);
}

analysis::Stability stability_of(const std::string& keys, const std::string& hull = "") {
  const test::Scratch folder;
  Notices warnings;
  return analysis::stability(vessel::read_vessel(test::pontoon(folder, keys, "camber = 0\n" + hull), warnings), {},
                             warnings);
}

std::string derrick(const std::string& gear) {
  return lightship(1) +
         "[[spar]]\npoints = [[10, 0, \"main\"], [10, 0, 6], [10, 4, 6]]\nprofile = \"PIPE 323.9x12.5\"\n[[gear]]\nat "
         "= [10, 4, 6]\n" +
         gear;
}

/// Of the wall-sided box, with w t hanging 4 m out and 6 m up: tan φ (GM + BM tan² φ / 2) = M / Δ.
double box_heel(double w, double moment) {
  const double mass = 102.5 + w;
  const double BM = 25.0 / 12 / (mass / 102.5);
  const double GM = mass / 205 + BM - (102.5 * 1.5 + 6 * w) / mass;
  double tangent = 0;
  for (int i = 0; i < 50; ++i) tangent = moment / mass / (GM + BM * square(tangent) / 2);
  return std::atan(tangent) / degree;
}

}  // namespace

TEST_CASE("a hanging load heels a box as a weight at its block does") {
  const analysis::Stability found = stability_of(derrick("kind = \"lift\"\nmass = 3"));
  const hydro::Heeling& heeling = found.conditions.at(0).heelings.at(0);
  CHECK_THAT(heeling.heel(), WithinRel(box_heel(3, 12), 0.005));
  CHECK(heeling.side == -1);

  // The US rule takes no notice of less than 0.67 Δ GM F0/B, and allows 10° past that.
  const double greatest = found.pulls.at(0).greatest();
  CHECK(box_heel(greatest, 4 * greatest) > 9.8);
  CHECK(box_heel(greatest, 4 * greatest) < 10.05);
  CHECK(stability_of(derrick(fmt::format("kind = \"lift\"\nmass = {}", greatest))).passed());
  CHECK_FALSE(stability_of(derrick(fmt::format("kind = \"lift\"\nmass = {}", 1.02 * greatest))).passed());
}

TEST_CASE("a warp that leads abeam heels her about half her draught, and a snag may not take her GM") {
  const analysis::Stability abeam = stability_of(derrick("kind = \"warp\"\nforce = 19.62\nbearing = 90\ndip = 0"));
  CHECK_THAT(abeam.conditions.at(0).heelings.at(0).heel(), WithinRel(box_heel(0, 2 * 5.5), 0.005));
  const analysis::Stability fast = stability_of(derrick("kind = \"warp\"\nforce = 294.3"));
  const auto& criteria = fast.conditions.at(0).criteria;
  const auto gm = std::ranges::find(criteria, "GM on a snag", &hydro::Criterion::name);
  REQUIRE(gm != criteria.end());
  CHECK_THAT(gm->value, WithinAbs(132.5 / 205 + 25.0 / 12 * 102.5 / 132.5 - (102.5 * 1.5 + 180) / 132.5, 1e-6));
  CHECK_FALSE(gm->passed());
}

TEST_CASE("no lift may take her stern under") {
  const analysis::Stability found =
      stability_of(lightship(1) + "[[gear]]\nkind = \"lift\"\nat = [0, 0, \"main\"]\nmass = 10");
  // A box sinks at its end by four times its mean sinkage, less a little since BML is over GML.
  CHECK_THAT(found.pulls.at(0).greatest(), WithinRel(1.5 * 102.5 / 4, 0.06));
  CHECK(found.pulls.at(0).greatest() < 1.5 * 102.5 / 4);
}

TEST_CASE("water on a box's deck is a wedge that spills as she heels") {
  const hydro::ConditionStability found = stability_of(lightship(1), "bulwark = 0.5").conditions.at(0);
  // At 15° it is a triangle, 0.5 m deep at the low side, whose centre is 1 + 0.5/3 m above G.
  const double heel = 15 * degree;
  const double breadth = 0.5 / std::tan(heel);
  const double lever = (2.5 - breadth / 3) * std::cos(heel) + (1 + 0.5 / 3) * std::sin(heel);
  CHECK_THAT(found.heelings.at(0).arm.at(6)[1], WithinRel(1.025 * 20 * 0.5 * breadth / 2 * lever / 102.5, 1e-6));
  CHECK(found.criteria.back().passed());
  CHECK_FALSE(stability_of(lightship(1), "bulwark = 2").conditions.at(0).criteria.back().passed());
  for (const std::string sides : {"", "y = [0.5, 2.5]\nmirror = true\n"}) {
    const std::string half_housed = "[[house]]\nx = [5, 15]\nheight = 2\nweathertight = true\n" + sides;
    CHECK_THAT(stability_of(lightship(1) + half_housed, "bulwark = 0.5").conditions.at(0).heelings.at(0).arm.at(6)[1],
               WithinRel(found.heelings.at(0).arm.at(6)[1] / 2, 1e-6));
  }
}

TEST_CASE("a full well presses on the deck and the bulwark, and needs its freeing ports") {
  const BoxBoat boat("", 0.5, "bulwark = 1\nfreeing_ports = 0.9");
  CHECK_THAT(boat.in("deck water").applied_force.z, WithinRel(-10.05 * 100, 1e-6));
  const std::vector<double>& pressures = boat.result.solution.pressures[boat.index("deck water")];
  CHECK_THAT(boat.mean(
                 mesh::Part::bulwark, [](const Vec3&) { return true; }, [&](int i) { return pressures[i]; }),
             WithinRel(-10.05 / 2, 1e-6));
  CHECK(boat.finds("needs 0.980"));
  CHECK_FALSE(boat.result.passed());
}

TEST_CASE("a box that floats light forward slams, and one that floats deep does not") {
  const BoxBoat boat(lightship(0.8));
  // CB is 1, so c2 is 0.338 and the flat top of cSL runs from 0.838 L to 0.988 L.
  const double mean_cSL = 0.338 / 2 + 0.15 + 0.012 * 0.75;
  CHECK_THAT(boat.in("slamming").applied_force.z, WithinRel(0.155 / 0.55 * 134.4 * mean_cSL * 100, 0.02));
  CHECK_THAT(boat.result.design.vessel.least_draught_forward.value_or(0), WithinRel(0.8, 1e-6));
  CHECK_THAT(boat.required(Member::bottom), WithinAbs(6.72, 0.005));
  CHECK(std::ranges::count(boat.result.grounds.not_checked, "slamming") == 0);
  CHECK_FALSE(BoxBoat(lightship(1.05)).has_case("slamming"));
  const BoxBoat unweighed("");
  CHECK(std::ranges::count(unweighed.result.grounds.not_checked, "slamming") == 1);
}

TEST_CASE("a fast boat's bow takes the blow in place of the side load") {
  const test::Scratch folder;
  const std::string slow = read_text(test::pontoon(folder, ""));
  const test::Checked boat(folder.write("fast.toml", test::replaced(slow, "speed = 6", "speed = 25")));
  const std::vector<double>& pressures = boat.result.solution.pressures[boat.index("heavy sea")];
  const auto is_at_the_bow = [](const Vec3& at) { return at.x > 18.5 && at.x < 19.9 && at.z > 2; };
  CHECK_THAT(boat.mean(mesh::Part::shell, is_at_the_bow, [&](int i) { return pressures[i]; }),
             WithinRel(0.8 * square(0.2 * 25 + 0.6 * std::sqrt(20.0)), 0.005));
}

TEST_CASE("the standard conditions are made from the tanks and the holds") {
  const std::string keys =
      lightship(0.6) +
      "[rules]\nstandard_conditions = true\n[[hold]]\nx = [8, 12]\ndensity = 0.7\nheight = 1.5\ncapacity = 20\n"
      "[[tank]]\nx = [4, 6]\nz = [0, 1]\ndensity = 0.8\n[[tank]]\nx = [14, 16]\nz = [0, 1]\ndensity = 1.025\n";
  const analysis::Stability found = stability_of(keys);
  const std::vector<std::pair<std::string, double>> expected{
      {"departure", 8}, {"full catch", 22}, {"arrival full", 20.8}, {"arrival light", 4.8}};
  REQUIRE(found.conditions.size() == 4);
  for (size_t i = 0; i < expected.size(); ++i) {
    CHECK(found.conditions[i].name == expected[i].first);
    CHECK_THAT(found.conditions[i].weight.mass, WithinRel(61.5 + expected[i].second, 1e-9));
    CHECK(found.conditions[i].contents.size() == 4);
  }
  const analysis::Stability copied = stability_of(keys + "[[condition]]\nname = \"departure\"\nflooding_angle = 35");
  CHECK(copied.conditions.size() == 4);
  CHECK(copied.conditions.back().flooding_angle == 35);
}
