#include <fmt/format.h>

#include "mastori/vessel/layout.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;
using namespace mastori::vessel;

namespace {

Hull hull_of(const std::string& table, LengthUnit unit = LengthUnit::metre, double deck = 3) {
  const test::Scratch folder;
  Notices warnings;
  const Curve sheer = Curve::linear({0}, {deck});
  return {read_offsets(folder.write("lines.csv", table), unit, sheer, {}, warnings), sheer, 0, 6};
}

double half_breadth(const Hull& hull, double x, double z) {
  const Polyline side = hull.section(x).line;
  return side.at(side.reach_z(z)).y;
}

Vessel read_model(const std::string& name) {
  Notices warnings;
  return read_vessel(test::model(name), warnings);
}

}  // namespace

TEST_CASE("a chine hull goes through its offsets and is straight between creases") {
  const Hull hull = read_model("trawler22.toml").hull;
  const Section section = hull.section(5);
  CHECK(section.line.front().z == 0.468);
  CHECK_THAT(distance(section.line.at(section.knuckles.at(0).girth), {5, 3.157, 1.292}), WithinAbs(0, 1e-12));
  CHECK_THAT(half_breadth(hull, 5, (0.468 + 1.292) / 2), WithinAbs(3.157 / 2, 1e-12));
  // The camber is 0.136 over the full breadth, and the same parabola where the deck is narrower.
  CHECK_THAT(hull.deck_line(hull.section(11).line.back()).front().z, WithinAbs(3.02 + 0.136, 1e-12));
  CHECK_THAT(hull.deck_line(hull.section(18).line.back()).front().z,
             WithinAbs(3.412 + 0.136 * square(2.41 / 3.4), 1e-12));
}

TEST_CASE("a round bilge is faired through its offsets") {
  std::string table = "x,y,z\n";
  for (const int x : {0, 10}) {
    for (int i = 0; i <= 6; ++i)
      table += fmt::format("{},{},{}\n", x, 3 * std::sin(15 * degree * i), 3 - 3 * std::cos(15 * degree * i));
  }
  // From SciPy 1.10's PchipInterpolator, on y and z against the length of the chords.
  for (const auto& [z, y] : {std::pair(0.25, 1.203622), {1, 2.236342}, {2, 2.834083}, {2.6, 2.966764}}) {
    CHECK_THAT(half_breadth(hull_of(table), 4, z), WithinAbs(y, 3e-4));
  }
}

TEST_CASE("a table of waterlines gives a flat bottom and an upright side to the sheer") {
  const Hull hull = read_model("coaster70.toml").hull;
  const Section midship = hull.section(35);
  CHECK_THAT(midship.knuckles.at(0).girth, WithinAbs(5.228, 1e-12));
  CHECK_THAT(half_breadth(hull, 14, 1.97), WithinAbs(4.198, 1e-3));
  CHECK_THAT(half_breadth(hull, 14, 7), WithinAbs(5.552, 1e-9));
  CHECK(hull.section(0).line.front().z == 2.955);
  const std::array sheer{833.3, 370.0, 93.3, 0.0, 186.7, 740.0, 1666.7};
  for (int i = 0; i <= 6; ++i)
    CHECK_THAT(hull.section(70.0 * i / 6).line.back().z, WithinAbs(7.38 + sheer[i] / 1000, 1e-4));
}

TEST_CASE("offsets are read in each unit and separator") {
  CHECK_THAT(half_breadth(hull_of("x;0;1000\n0;2500,5;2500,5\n9000;-;100\n", LengthUnit::millimetre), 0, 0.5),
             WithinAbs(2.5005, 1e-12));
  CHECK_THAT(half_breadth(hull_of("X\tY\tZ\n0\t5\t0\n0\t5\t9\n30\t5\t0\n30\t5\t9\n", LengthUnit::foot), 3, 1),
             WithinAbs(1.524, 1e-12));
  CHECK_THAT(half_breadth(hull_of("x 0 6\n0 3-4-2 3-4-2\n20 3-4-2 3-4-2\n", LengthUnit::foot_inch_eighth), 3, 1),
             WithinAbs(40.25 * 0.0254, 1e-12));
}

TEST_CASE("a crease may fade out") {
  const Hull hull = hull_of("x,y,z,knuckle\n0,0,0\n0,3,1,chine\n0,3,3\n10,0,0\n10,2,3\n");
  CHECK_THAT(half_breadth(hull, 0, 1), WithinAbs(3, 1e-9));
  CHECK_THAT(half_breadth(hull, 10, 1.5), WithinAbs(1, 1e-9));
}

TEST_CASE("a misspelt knuckle is warned of") {
  Notices warnings;
  const std::string table =
      "x,y,z,knuckle\n0,0,0\n0,3,1,chine\n0,3,3\n5,0,0\n5,3,1,chnie\n5,3,3\n9,0,0\n9,3,1,chine\n9,3,3\n";
  read_offsets(test::Scratch().write("lines.csv", table), LengthUnit::metre, {}, {}, warnings);
  REQUIRE(warnings.size() == 1);
  CHECK_THAT(warnings[0].english(), has("lines.csv:6: the knuckle \"chnie\" is at this station alone"));
}

TEST_CASE("bad offsets are refused with their line") {
  const auto refusal_of = [](const std::string& table) { return refusal([&] { hull_of(table); }); };
  const std::string other = "9,0,0\n9,2,3\n";
  CHECK_THAT(refusal_of("x,y,z\n0,0,0\n0,3,2\n0,3,1\n0,1,3\n" + other),
             has("lines.csv:4: the section at x = 0 turns back down"));
  CHECK_THAT(refusal_of("x,y,z\n0,0,0\n0,3,0.05\n0,2,0\n0,1,3\n" + other),
             has("lines.csv:4: the section at x = 0 crosses itself"));
  CHECK_THAT(refusal_of("x,y,z\n0,2,0\n0,-1,3\n" + other),
             has("lines.csv:3: the half-breadth -1 crosses the centreline"));
  CHECK_THAT(refusal_of("x,y,z\n0,0,0\n0,wide,3\n" + other), has("lines.csv:3: column 2 holds \"wide\""));
  CHECK_THAT(refusal_of("x,y,z\n0,2,3\n0,1,0\n" + other), has("does not rise"));
  CHECK_THAT(refusal_of("x,y,z,knuckle\n0,0,0\n0,1,1,a\n0,2,2,b\n0,2,3\n9,0,0\n9,1,1,b\n9,2,2,a\n9,2,3\n"),
             has("lines.csv:8: the knuckle \"a\""));
  CHECK_THAT(refusal_of("x,y,z\n" + other), has("fewer than two stations"));
  CHECK_THAT(refusal_of("x,0,1,2\n0,1,0,1\n9,1,1,1\n"), has("lines.csv:2: the station has breadth below z = 1"));
  CHECK_THAT(refusal_of(""), has("empty"));
  for (const std::string error : {"#DIV/0!", "#N/A", "#NAME?", "#####"}) {
    CHECK_THAT(refusal_of("# x, y and z in m\nx,y,z\n#0,0,1\n" + error + ",0,0\n"), has("lines.csv:4: column 1 holds"));
  }
}

TEST_CASE("members run out where the hull leaves no room") {
  Notices warnings;
  const Layout layout = lay_out(read_model("trawler22.toml"), {0.5, 0.66, 0.9}, warnings);
  const auto at = [&](double x) { return *layout.nearest(x, [](const Station&) { return true; }); };
  CHECK(layout.stations.size() == 46);
  CHECK(at(10).deck_girders == std::vector{0.0, 1.15, 2.3});
  CHECK(at(19.5).deck_girders == std::vector{0.0, 1.15});
  CHECK(at(10).side_girders == std::vector{1.15});
  CHECK(at(18).side_girders.empty());
  CHECK(at(0).transom);
  CHECK(at(19).collision);
  CHECK(at(22.3).closed());
  for (const Station& station : layout.stations) {
    if (station.floor) CHECK(station.floor->height <= (station.deck_edge().z - station.shell.front().z) / 2 + 1e-12);
  }
}

TEST_CASE("a bulkhead within 20 mm of a frame is on it and one farther off has its own station") {
  Vessel barge = read_model("barge.toml");
  barge.structure.bulkheads = {5.02, 12.2};
  Notices warnings;
  const Layout layout = lay_out(barge, {0.5, 0.6, 0.9}, warnings);
  CHECK(layout.stations.size() == 42);
  CHECK(layout.nearest(5, &Station::bulkhead)->x == 5);
  CHECK(layout.nearest(12, &Station::bulkhead)->x == 12.2);
}
