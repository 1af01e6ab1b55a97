#include <fmt/ranges.h>

#include "support/built_pontoon.hpp"
#include "support/catch.hpp"

using namespace mastori;
using namespace mastori::structure;
using Lengths = std::multiset<double>;

namespace {

const Member stiffener = member_of(0, vessel::Slot::stiffener);

test::BuiltPontoon with_wall(const std::string& keys, const std::string& structure = "") {
  return test::BuiltPontoon("bulkheads = [4, 12]\n" + structure + "\n[[wall]]\nname = \"w\"\n" + keys);
}

std::string said_of(const test::BuiltPontoon& boat) {
  return fmt::format("{}", fmt::join(in_english(boat.warnings), "\n"));
}

}  // namespace

TEST_CASE("a wall on one side holds the beams there, and parts a compartment") {
  const auto boat = with_wall("x = [4, 12]\ny = 1.3");
  CHECK(boat.spans(Member::deck_beam, 8) == Lengths{1.2, 3.8});
  CHECK(boat.spans(Member::deck_beam, 14) == Lengths{5});
  CHECK(boat.spans(stiffener, 8) == Lengths{1.9});
  CHECK(boat.compartments() == 4);
  CHECK(said_of(boat).empty());
  CHECK(with_wall("x = [4, 12]\ny = 1.3\nmirror = true").compartments() == 5);
  CHECK(with_wall("x = 8").compartments() == 4);
}

TEST_CASE("a wall that water can pass parts nothing, and says so") {
  const auto boat =
      with_wall(GENERATE("x = [4, 10]\ny = 1.3", "x = [4, 12]\ny = 1.3\nz = [0, 2]", "x = 8\ny = [0, 3]"));
  CHECK(boat.compartments() == 3);
  CHECK_THAT(said_of(boat), has("water can pass round or over \"w\""));
  CHECK(with_wall("x = [4, 12]\ny = 1.3\nwatertight = false").compartments() == 3);
}

TEST_CASE("two walls close a corner between them") {
  CHECK(with_wall("x = [4, 8]\ny = 1.3\n[[wall]]\nx = 8\ny = [1.3, 3]").compartments() == 4);
}

TEST_CASE("a wall that stops short of the deck holds no beam, and its stiffeners are cantilevers") {
  const auto boat = with_wall("x = [4, 12]\ny = 1.3\nz = [0, 2]");
  CHECK(boat.spans(Member::deck_beam, 8) == Lengths{5});
  const std::vector<Span> spans = spans_of(boat.structure, cut(boat.structure, boat.structure.station_at(8)));
  CHECK(std::ranges::find(spans, stiffener, &Span::member)->is_a_cantilever);
}

TEST_CASE("a wall takes the place of a girder and a pillar in its plane") {
  const auto boat = with_wall("x = [4, 12]\ny = 1.04", "deck_girders = [1]\npillars = [{ x = [8], y = 1 }]");
  CHECK(boat.spans(Member::deck_girder, 8).size() == 1);
  CHECK(boat.spans(Member::deck_girder, 4.5).size() == 2);  // it runs one frame spacing into the wall
  CHECK(boat.spans(Member::pillar, 8).size() == 1);
  CHECK_THAT(said_of(boat), has("from y = 1.04 to y = 1") && has("deck_girder, bulkhead_stiffener, pillar"));
}

TEST_CASE("what a tank's walls take the place of is said once") {
  const test::BuiltPontoon boat(
      "bulkheads = [4, 12]\ndeck_girders = [1]\n[[tank]]\nx = [4, 8]\ny = [-1, 1]\ndensity = 1\nwalls = true");
  const auto is_of_it = [](const std::string& words) { return words.find("takes the place of") != std::string::npos; };
  CHECK(std::ranges::count_if(in_english(boat.warnings), is_of_it) == 1);
  CHECK_THAT(said_of(boat), has("deck_girder") && has("deck_beam"));
}

TEST_CASE("a wall's own spacing puts its stiffeners between the frames") {
  const auto boat = with_wall("x = [4, 12]\ny = 1.3\nspacing = 0.75");
  CHECK(boat.spans(stiffener, 4.75) == Lengths{2.5});
  CHECK(boat.spans(Member::frame, 4.75).empty());
  CHECK(boat.spans(stiffener, 5).empty());
  CHECK(boat.spans(stiffener, 5.5) == Lengths{1.9});
}

TEST_CASE("a wall that cannot be built is refused with its line") {
  const auto [keys, words] =
      GENERATE(table<std::string, std::string>({{"x = 5\ny = 1", "does not lie in one plane"},
                                                {"x = [5, 6]", "does not lie in one plane"},
                                                {"x = 25", "outside the hull"},
                                                {"y = 2.45", "has no room"},
                                                {"y = 1\nz = [3, 4]", "has no room"},
                                                {"y = 1\nz = [1, 2]", "meets neither the bottom nor the deck"},
                                                {"y = 1\nz = [\"main\", 4]", "ends under a house's top"},
                                                {"y = 1\nz = [0, \"poop\"]", "no deck or house is named \"poop\""},
                                                {"y = 0\nmirror = true", "its own twin"},
                                                {"y = 1\nscantlings = { beam = \"FB 80x8\" }", "unknown key \"beam\""},
                                                {"y = 1\n[[wall]]\nname = \"w\"\ny = -1", "two parts are named"},
                                                {"y = 0\n[[hatch]]\nx = [6, 8]\ny = [-1, 1]", "crosses the hatch"},
                                                {"y = 0\n[[hatch]]\nx = [6, 6.5]\ny = [-1, 1]", "crosses the hatch"},
                                                {"x = 8.25\nz = [0.6, 2]", "meets neither the bottom nor the deck"}}));
  const std::string own = keys;
  CHECK_THAT(refusal([&] { with_wall(own); }), has("pontoon.toml:2") && has(words));
}

TEST_CASE("a wall across one side relieves the web beams of that side alone") {
  const auto boat = with_wall("x = 7\ny = [0, 3]", "web_frames = [8]\npillars = [{ x = [8], y = 0 }]");
  std::map<bool, double> to_port;
  for (const Span& span : spans_of(boat.structure, cut(boat.structure, boat.structure.station_at(8)))) {
    if (span.member == Member::web_beam) to_port[span.line.back().y > 1] = span.breadth;
  }
  CHECK(to_port.at(true) == (12 - 7) / 2.0);
  CHECK(to_port.at(false) == (12 - 4) / 2.0);
}

TEST_CASE("a wall that stops just short of the deck or the floors holds nothing") {
  const auto boat = with_wall(
      GENERATE("x = [4, 12]\ny = 1.3\nz = [0, 2.44]", "x = [4, 12]\ny = 1.3\nz = [0.66, 3]", "x = 8\nz = [0, 2.44]"));
  CHECK(boat.spans(Member::deck_beam, 8) == Lengths{5});
  CHECK_THAT(said_of(boat), has("stops just short"));
}
