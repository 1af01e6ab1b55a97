#include "mastori/vessel/stock.hpp"
#include "support/catch.hpp"

using namespace mastori::vessel;

TEST_CASE("the worked example's T with its plating") {
  const PlatedSection section = with_plating(parse_profile("T 200x8+80x10"), 280, 7);
  CHECK_THAT(section.inertia, WithinAbs(3192.4, 0.05));
  CHECK_THAT(section.modulus, WithinAbs(232.58, 0.005));
}

TEST_CASE("case and spaces and the sign for times do not matter in a profile") {
  for (const char* text : {"l75X50x6", " L 75 × 50 × 6", "L75*50*6.0"}) {
    CHECK(parse_profile(text).name == "L 75x50x6");
    CHECK_THAT(parse_profile(text).area, WithinRel(719, 1e-12));  // EN 10056-1
  }
}

TEST_CASE("each kind of profile has its figures") {
  CHECK_THAT(parse_profile("FB 100x8").inertia, WithinRel(8e6 / 12, 1e-12));
  CHECK_THAT(parse_profile("HP 100x6").inertia, WithinRel(76.18e4, 1e-12));
  const Profile tube = parse_profile("PIPE 88.9x6.3");
  CHECK_THAT(tube.area, WithinAbs(1635, 0.5));
  CHECK_THAT(std::sqrt(tube.inertia / tube.area), WithinAbs(29.29, 0.005));
  // An unlisted angle is two rectangles. EN 10056-1 gives 73.0 cm⁴ for the weak axis of a rounded L 100x100x10.
  CHECK_THAT(parse_profile("L 110x70x7").area, WithinRel(7 * (110 + 63), 1e-12));
  CHECK_THAT(parse_profile("L 100x100x10").least_inertia(), WithinRel(73.0e4, 0.01));
}

TEST_CASE("an unlisted bulb flat is its equivalent angle") {
  // The rule's worked HP 100x6 has a flange of 23.34 by 8.87.
  const Profile bulb = bulb_flat(100, 6.0001);
  CHECK_THAT(bulb.flange, WithinAbs(23.34, 0.005));
  CHECK_THAT(bulb.area, WithinAbs(754, 0.5));
  CHECK_THAT(bulb.inertia, WithinAbs(75.5e4, 0.05e4));
}

TEST_CASE("what is no profile is refused") {
  for (const char* text : {"", "I 200", "FB 100", "L 75x50", "FB 100x8x", "T 200x8", "L 65x50x#"})
    CHECK_THAT(refusal([&] { parse_profile(text); }), has("is not a profile"));
  for (const char* text : {"FB 0.1x0.008", "FB 8x100", "PIPE 50x30", "L 75x50x0", "FB 1.0.0x8"})
    CHECK_THAT(refusal([&] { parse_profile(text); }), has("cannot be made"));
}

TEST_CASE("stock plates go by half millimetres to 8 and by whole ones above") {
  for (const auto& [needed, stock] :
       {std::pair(1.0, 4.0), {5.006, 5.5}, {5.5, 5.5}, {7.637, 8.0}, {8.01, 9.0}, {12.0, 12.0}})
    CHECK(stock_plate(needed) == stock);
}

TEST_CASE("every stock profile can be named in a vessel file") {
  for (const auto& stock : {stock_stiffeners(), stock_pipes()}) {
    for (const Profile& profile : stock) CHECK(parse_profile(profile.name).area == profile.area);
  }
}
