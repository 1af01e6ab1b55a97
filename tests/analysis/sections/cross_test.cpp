#include "mastori/analysis/sections/midship_frame.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;
using namespace mastori::analysis;

namespace {

CrossResult frame_of(const std::string& model, std::optional<double> x = {}) {
  Notices warnings;
  return vessel_frame(rules::design(vessel::read_vessel(test::model(model), warnings), warnings), x).cross;
}

void check_pair(const std::array<double, 2>& ours, double start, double end, double tolerance = 5e-5) {
  CHECK_THAT(ours[0], WithinAbs(start, tolerance));
  CHECK_THAT(ours[1], WithinAbs(end, tolerance));
}

}  // namespace

TEST_CASE("the published half frame") {
  const CrossResult cross = solve_frame(read_frame(test::model("half-frame.toml")));
  const solver::Distribution& table = cross.distribution;
  check_pair(table.fixed_end[0], 1.2024, 1.2024);
  check_pair(table.fixed_end[1], 2.4086, 1.0481);
  check_pair(table.fixed_end[2], 17.047, 17.047, 5e-4);
  check_pair(table.shares[0], 0, 0.9941);
  check_pair(table.shares[1], 0.0059, 0.8134);
  check_pair(table.shares[2], 0.1866, 0);
  check_pair(cross.members[0].ends, 3.8404, -4.0735);
  check_pair(cross.members[1].ends, -4.0735, 14.0590);
  check_pair(cross.members[2].ends, 14.0590, 14.0590);
  CHECK(table.steps.at(0).joint == "C");
  CHECK_FALSE(cross.members[0].stress);
  CHECK_THAT(cross.members[1].stress.value(), WithinAbs(520.7, 0.05));
  CHECK_THAT(cross.members[2].stress.value(), WithinAbs(520.7, 0.05));
  CHECK_THAT(cross.members[2].span, WithinAbs(11.511, 5e-4));
  CHECK_THAT(bending_stress(cross.members[2].span, 27), WithinAbs(426.3, 0.05));
  for (size_t i = 0; i < 3; ++i)
    check_pair(cross.direct[i].ends, cross.members[i].ends[0], cross.members[i].ends[1], 1e-6);
}

TEST_CASE("the published girder study") {
  const DeckField deck{
      .pressure = 9, .frame_spacing = 0.5, .breadth = 6.8, .girder_span = 4, .beam_modulus = 27, .girder_modulus = 223};
  const GirderOption one = girder_option(deck, 1);
  const GirderOption two = girder_option(deck, 2);
  check_pair({one.beam_moment, two.beam_moment}, 5.20, 2.31, 0.005);
  check_pair({one.beam_stress, two.beam_stress}, 193, 86, 0.5);
  check_pair({one.girder_moment.value(), two.girder_moment.value()}, 61.2, 40.8, 0.05);
  check_pair({one.girder_stress.value(), two.girder_stress.value()}, 274, 183, 0.5);
  const CrossResult example = frame_of("worked-example.toml");
  REQUIRE(example.girder_study.size() == 6);
  CHECK_THAT(example.girder_study[1].girder_moment.value(), WithinRel(61.2 * 8.90909 / 9, 1e-6));
}

TEST_CASE("the barge's frame carries the rule pressures over one spacing") {
  const CrossResult cross = frame_of("barge.toml");
  REQUIRE(cross.members.size() == 3);
  const double pD = 7.35 * 20 / (11.5 * 2.5);
  CHECK_THAT(cross.members[0].span + cross.members[0].ends[0], WithinRel(13.675 * 0.5 * 25 / 8, 1e-9));
  CHECK_THAT(cross.members[2].span + cross.members[2].ends[0], WithinRel(pD * 0.5 * 25 / 8, 1e-9));
  CHECK(cross.girder_study.at(0).beam_moment == cross.members[2].largest);
}

TEST_CASE("the trawler's frames have joints at the chine and the girders and end at a hatch") {
  CHECK(frame_of("trawler22.toml").members.size() == 6);
  CHECK(frame_of("trawler22.toml", 10).given.frame.members.back().symmetric);  // a web beam between its pillars
  const CrossResult at_hatch = frame_of("trawler22.toml", 13);
  CHECK(at_hatch.members.size() == 5);
  CHECK_THAT(at_hatch.members.back().ends[1], WithinAbs(0, 1e-9));
}

TEST_CASE("a bad frame file is refused") {
  const test::Scratch folder;
  const auto refusal_with = [&](const char* from, const char* to) {
    return refusal([&] { read_frame(folder.changed_model("half-frame", from, to)); });
  };
  CHECK_THAT(refusal_with("fixed = [\"A\"]", "fixed = [\"Z\"]"), has(":5: no member meets the fixed joint"));
  CHECK_THAT(refusal_with("over = [0.0, 2.1]", "over = [0.0, 4.1]"), has("reaches past the member"));
  CHECK_THAT(refusal_with("q = 4.45", "q = [4.45, 1]"), has("its loads are not"));
  CHECK_THAT(refusal_with("inertia = 22060", "inertia = 0"), has("inertia = 0 is outside"));
  CHECK_THAT(refusal_with(R"(["C", "C'"])", R"(["C'", "C"])"), has("mirrored joint"));
}
