#include "mastori/hydro/stability.hpp"

#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;
using namespace mastori::hydro;

namespace {

/// A model's first condition, with another lightship and more in its file.
struct Floated {
  Notices warnings;
  vessel::Vessel vessel;
  ConditionStability found;

  Floated(const std::string& model, const Mass& lightship, const std::string& more = "",
          const std::optional<Wave>& wave = {})
      : vessel(vessel::read_vessel(
            test::Scratch().changed_model(model, "[[condition]]",
                                          "[[condition]]\nname = \"trial\"\n" + more + "\n[[condition]]"),
            warnings)) {
    const Ship ship(vessel, lay_out(vessel, {0.5, 0.6, 0.9}, warnings), lightship);
    found = stability(ship, vessel.conditions.front(), wave, warnings);
  }

  double gz(double angle) const { return found.behaviour.gz.at(static_cast<size_t>(angle / 5 + 6))[1]; }
  const Afloat& rest() const { return found.behaviour.rest.value(); }
};

auto closely(double value) { return WithinAbs(value, 1e-7); }

/// The worked example of the criteria: GZ = 0.32 sin(2.5 heel).
StabilityData worked_example() {
  StabilityData data{.kg = 2.4, .gm = 0.8, .exposure = {167.3, 20, 6.8, 2, 0.6, 55, 1.8, 2.72}};
  for (int i = -20; i <= 37; ++i) data.gz.push_back({2.5 * i, 0.32 * std::sin(2.5 * 2.5 * i * degree)});
  return data;
}

}  // namespace

TEST_CASE("the box's GZ is right before and after its deck edge goes under") {
  // At half its depth, the waterline passes through the middle of the section at any heel.
  const Floated barge("barge", {128.125, {10, 0, 1}});
  REQUIRE(barge.found.behaviour.gz.size() == 43);
  const auto wall_sided = [](double heel, double breadth, double draught) {
    return std::sin(heel) * (square(breadth) / (12 * draught) * (1 + square(std::tan(heel)) / 2) - draught / 2);
  };
  for (const auto& [angle, lever] : barge.found.behaviour.gz) {
    const double heel = angle * degree;
    const double about_the_middle = std::abs(std::tan(heel)) <= 0.5
                                        ? wall_sided(heel - (angle > 90 ? 180 * degree : 0), 5, 1.25)
                                        : wall_sided(heel - std::copysign(90 * degree, angle), 2.5, 2.5);
    INFO(angle);
    CHECK_THAT(lever, closely(about_the_middle + 0.25 * std::sin(heel)));
  }
  CHECK_THAT(barge.rest().gm(), closely(0.625 + 25 / 15.0 - 1));
}

TEST_CASE("the trawler's GZ agrees with an independent integration") {
  const Floated trawler("trawler22", {122.5, {10.144, 0, 0.572}});
  for (const auto& [angle, lever] : {std::pair(10, 0.63),
                                     {20, 1.19},
                                     {30, 1.56},
                                     {40, 1.76},
                                     {50, 1.85},
                                     {60, 1.85},
                                     {70, 1.78},
                                     {80, 1.65},
                                     {90, 1.47},
                                     {120, 0.67},
                                     {150, -0.18}}) {
    CHECK_THAT(trawler.gz(angle), WithinAbs(lever, 0.02));
  }
}

TEST_CASE("a weight to starboard heels to starboard and a weight aft trims by the stern") {
  // The box is wall-sided: the shift of G is tan(heel) (GM + BM tan²(heel)/2), and likewise in trim.
  const Floated listed("barge", {102.5, {10, -0.1 * (19.0 / 12 + 25.0 / 24 * 0.01), 1}});
  CHECK(listed.found.behaviour.fate == Fate::lists);
  CHECK_THAT(listed.rest().attitude.heel, closely(std::atan(0.1)));
  const Floated trimmed("barge", {102.5, {10 - 0.02 * (100.0 / 3 - 0.5 + 100.0 / 6 * 4e-4), 0, 1}});
  CHECK_THAT(trimmed.rest().water.draught(0), closely(1.2));
  CHECK_THAT(trimmed.rest().water.draught(20), closely(0.8));
}

TEST_CASE("a list to port is judged as the same list to starboard") {
  const Floated port("barge", {102.5, {10, 0.2, 1.6}});
  const Floated starboard("barge", {102.5, {10, -0.2, 1.6}});
  CHECK_THAT(port.rest().attitude.heel, closely(-starboard.rest().attitude.heel));
  for (size_t i = 0; i < port.found.criteria.size(); ++i)
    CHECK_THAT(port.found.criteria[i].margin(), WithinAbs(starboard.found.criteria[i].margin(), 1e-5));
  CHECK(port.found.criteria[0].value < Floated("barge", {102.5, {10, 0, 1.6}}).found.criteria[0].value - 0.05);
}

TEST_CASE("lolling and capsizing and sinking are findings") {
  const Floated lolling("barge", {102.5, {10, 0, 31.0 / 12 + 0.05}});
  CHECK(lolling.found.behaviour.fate == Fate::lolls);
  CHECK_THAT(lolling.rest().attitude.heel, WithinAbs(std::atan(std::sqrt(2 * 0.05 * 12 / 25)), 1e-6));
  for (const auto& [lightship, fate] : {std::pair(Mass{102.5, {10, 0, 3.5}}, Fate::capsizes),
                                        {{260, {10, 0, 1}}, Fate::sinks},
                                        {{200, {4, 0, 1.3}}, Fate::sinks}}) {
    const Floated lost("barge", lightship);
    CHECK(lost.found.behaviour.fate == fate);
    CHECK_FALSE(lost.found.passed());
  }
}

TEST_CASE("a slack tank's liquid shifts as she heels") {
  const std::string tank = "\n[[tank]]\nname = \"oil\"\nx = [8.5, 11.5]\ny = [-1, 1]\nz = [0, 2]\ndensity = 0.85";
  const Floated slack("barge", {97.4, {10, 0, 1}}, "fill = { oil = 0.5 }" + tank);
  const double kg = (97.4 + 5.1 * 0.5) / 102.5;
  const double loss = 0.85 * 2 / 102.5;
  CHECK_THAT(slack.rest().gm(), closely(31.0 / 12 - kg - loss));
  const double tangent = std::tan(20 * degree);
  CHECK_THAT(slack.gz(20),
             closely(std::sin(20 * degree) * (0.5 - kg + (25.0 / 12 - loss) * (1 + tangent * tangent / 2))));
}

TEST_CASE("of each consumable liquid, the worst full tank or side pair counts as slack") {
  const auto tank = [](const std::string& name, const std::string& box, const std::string& more = "density = 0.8") {
    return "\n[[tank]]\nname = \"" + name + "\"\nz = [0, 1]\n" + box + "\n" + more;
  };
  const std::string centre = "x = [9, 11]\ny = [-1, 1]";
  const Floated full("barge", {90, {10, 0, 1}}, "fill = { a = 1.0 }" + tank("a", centre));
  const Floated solid("barge", {90, {10, 0, 1}},
                      "fill = { a = 1.0 }" + tank("a", centre, "density = 0.8\nconsumable = false"));
  const double loss = 0.8 * 2 * 8 / 12 / 93.2;
  CHECK_THAT(solid.rest().gm() - full.rest().gm(), closely(loss));
  CHECK_THAT(solid.gz(30) - full.gz(30), closely(loss / 2));
  CHECK(Floated("barge", {90, {10, 0, 1}}, "fill = { a = 0.98 }" + tank("a", centre, "density = 1.025"))
            .rest()
            .free_surface == 0);

  // The pair has more effect than the centre tank, though each of the two has less. The water is another liquid.
  const Floated many("barge", {80, {10, 0, 1}},
                     "fill = { a = 1.0, port = 1.0, starboard = 1.0, water = 1.0 }" + tank("a", centre) +
                         tank("port", "x = [8, 12]\ny = [1, 2.5]") + tank("starboard", "x = [8, 12]\ny = [-2.5, -1]") +
                         tank("water", "x = [7, 8]\ny = [-1, 1]", "density = 1"));
  CHECK_THAT(many.rest().free_surface, closely((0.8 * 2 * 4 * 3.375 / 12 + 8.0 / 12) / 94.8));
}

TEST_CASE("a consumable that is nearly full is judged at its worst level on the way down") {
  // Half full, 0.4 deep and 4 wide, its liquid at 45° is a trapezium whose centre is 0.99667 out and 0.00667 below the
  // middle.
  const auto with = [](const std::string& more) {
    return Floated(
        "barge", {90, {10, 0, 1}},
        "fill = { a = 0.97 }\n[[tank]]\nname = \"a\"\nx = [5, 15]\ny = [-2, 2]\nz = [0, 0.4]\ndensity = 1\n" + more);
  };
  const double half_full = 8 * (0.99667 + 0.1 - 0.00667) * std::cos(45 * degree);
  // At 97 % the air is a triangle of 0.048 m² in the top corner, with sides of 0.3098.
  const double nearly_full = 0.48 * (2 - 0.3098 / 3 + 0.3098 / 3 - 0.006) * std::cos(45 * degree);
  CHECK_THAT(with("consumable = false").gz(45) - with("").gz(45), WithinRel((half_full - nearly_full) / 105.52, 0.01));
}

TEST_CASE("a hold's cargo must have room beside the tanks in it") {
  const std::string both =
      "[[tank]]\nname = \"wing\"\nx = [2, 10]\ny = [1.5, 3]\ndensity = 0.8\n"
      "[[hold]]\nname = \"fish\"\nx = [2, 10]\ndensity = 0.5\nheight = 1.5\n";
  CHECK_THAT(refusal([&] { Floated("barge", {90, {10, 0, 1}}, both); }),
             has("\"fish\" and the tank \"wing\"") && has("60.0 m³ of cargo has 48.0 m³ of room"));
  CHECK_NOTHROW(Floated("barge", {90, {10, 0, 1}}, both + "capacity = 24"));
}

TEST_CASE("no criterion reads the curve past the flooding angle") {
  StabilityData data = worked_example();
  data.flooding_angle = 31;
  CHECK_THAT(criteria(data)[3].value, WithinAbs(0.32 * std::sin(77.5 * degree), 1e-4));
  CHECK(criteria(data)[4].value == 31);
  data.flooding_angle = 20;
  CHECK_THAT(criteria(data)[0].value, WithinAbs(0.32 / 2.5 * (1 - std::cos(50 * degree)), 1e-4));
  CHECK(criteria(data)[3].value == 0);
  CHECK_FALSE(criteria(data)[4].passed());
}

TEST_CASE("a vessel of 45 m has the full wind, however short her waterline") {
  StabilityData data = worked_example();
  data.exposure.rule_length = 45;
  CHECK(weather(data).pressure == 504);
}

TEST_CASE("a hold fills from below to its capacity") {
  const std::string hold =
      "fill = { fish = 0.5 }\n[[hold]]\nname = \"fish\"\nx = [2, 10]\ndensity = 0.5\nheight = 1.5\n";
  const Floated laden("barge", {90, {10, 0, 1}}, hold + "capacity = 20");
  CHECK_THAT(laden.found.weight.mass, closely(100));
  CHECK_THAT(distance(laden.found.weight.centre, {9.6, 0, 0.9 + 0.1 * 0.85}), closely(0));
  CHECK_THAT(refusal([&] { Floated("barge", {90, {10, 0, 1}}, hold + "capacity = 31"); }),
             has("\"fish\" has room for 30 t"));
}

TEST_CASE("on a wave as long as herself the box keeps her draught and her centre of buoyancy rises") {
  const Floated on_a_crest("barge", {102.5, {10, 0, 1}}, "", Wave{1.2, 20, 10});
  CHECK_THAT(on_a_crest.rest().water.draught(10), WithinAbs(1, 1e-4));
  CHECK_THAT(on_a_crest.rest().gm(), WithinAbs(0.5 + 0.36 / 4 + 25.0 / 12 - 1, 1e-3));
  // With the crest forward, the bow rises.
  CHECK(Floated("barge", {102.5, {10, 0, 1}}, "", Wave{1.2, 20, 15}).rest().attitude.trim > 0.03);
}

TEST_CASE("KN is GZ with the weight on the baseline") {
  Notices warnings;
  const CrossCurve curve = cross_curve(body_of(vessel::read_vessel(test::model("barge.toml"), warnings)), 1, {});
  CHECK_THAT(curve.displacement, closely(102.5));
  CHECK_THAT(curve.kn.at(4)[1],
             closely(std::sin(20 * degree) * (0.5 + 25.0 / 12 * (1 + square(std::tan(20 * degree)) / 2))));
  CHECK_THAT(curve.kn.back()[1], closely(1.25));
}

TEST_CASE("the criteria give their worked values") {
  StabilityData data = worked_example();
  const std::vector<Criterion> found = criteria(data);
  const std::array worked{0.0949, 0.1502, 0.0554, 0.32};
  for (size_t i = 0; i < worked.size(); ++i) CHECK_THAT(found[i].value, WithinAbs(worked[i], 1e-4));
  CHECK_THAT(found[4].value, WithinAbs(36, 0.05));
  CHECK(all_passed(found));
  const Weather wind = weather(data);
  CHECK_THAT(wind.pressure, closely(372));
  CHECK_THAT(wind.steady_lever, WithinAbs(0.0349, 5e-5));
  CHECK_THAT(wind.roll_period, WithinAbs(6.73, 5e-3));
  CHECK_THAT(wind.roll_angle, WithinAbs(21.63, 5e-3));
  CHECK_THAT(wind.steady_heel, WithinAbs(2.50, 0.01));
  CHECK_THAT(wind.area_a, WithinAbs(0.0612, 1e-4));
  CHECK_THAT(wind.area_b, WithinAbs(0.1574, 1e-4));
  data.flooding_angle = 33;
  CHECK_FALSE(criteria(data)[2].passed());
  CHECK_THAT(deck_ice(110), closely(3.3));
  CHECK_THAT(side_ice(55), WithinAbs(0.866, 5e-4));
}

TEST_CASE("the highest KG just passes") {
  const double highest = Floated("barge", {102.5, {10, 0, 1}}).found.highest_kg.value();
  CHECK(Floated("barge", {102.5, {10, 0, highest - 0.002}}).found.passed());
  CHECK_FALSE(Floated("barge", {102.5, {10, 0, highest + 0.002}}).found.passed());
}

TEST_CASE("the highest KG does not turn on her present one, with water on deck or under gear") {
  const std::string gear = GENERATE("", "[[gear]]\nkind = \"lift\"\nat = [3.5, 1.4, 5]\nmass = 4");
  const auto at = [&](double kg) { return Floated("starter", {44, {6.9, 0, kg}}, gear).found; };
  const double highest = at(GENERATE(1.2, 2.6)).highest_kg.value();
  CHECK((highest < 2) == !gear.empty());
  CHECK(at(highest - 0.003).passed());
  CHECK_FALSE(at(highest + 0.003).passed());
}

TEST_CASE("ice lies on the deck and the sides and what flatters the ship is warned of") {
  const Floated iced("barge", {102.5, {10, 0, 1}}, "icing = true");
  CHECK_THAT(iced.found.ice, closely(3 + 0.01575 * 30));
  CHECK_THAT(iced.found.weight.centre.z,
             closely((102.5 + 3 * 2.5 + 0.015 * 30 * 1.1 * 1.75) / (102.5 + iced.found.ice)));
  CHECK_THAT(iced.warnings.at(0).english(), has("no [[windage]]"));
  CHECK_THAT(iced.warnings.at(1).english(), has("no flooding_angle"));
}
