#include <set>

#include "mastori/structure/build.hpp"
#include "mastori/structure/spaces.hpp"
#include "mastori/structure/spans.hpp"
#include "support/built_pontoon.hpp"
#include "support/catch.hpp"

using namespace mastori;
using namespace mastori::structure;

TEST_CASE("girders part the beams, and web beams and pillars part the girders") {
  const test::BuiltPontoon boat(
      "deck_girders = [1]\nweb_frames = [8, 11]\npillars = [{ x = [11], y = 0 }, { x = [5], y = 1 }]");
  using Lengths = std::multiset<double>;
  CHECK(boat.spans(Member::deck_beam, 3) == Lengths{1.5, 1.5, 2});
  CHECK(boat.spans(Member::frame, 3) == Lengths{1.9, 1.9});
  CHECK(boat.spans(Member::web_beam, 8) == Lengths{5});
  CHECK(boat.spans(Member::web_beam, 11) == Lengths{2.5, 2.5});
  CHECK(boat.spans(Member::deck_girder, 3) == Lengths{5, 5});
  CHECK(boat.spans(Member::deck_girder, 7) == Lengths{3, 3});
  CHECK(boat.spans(Member::deck_girder, 11) == Lengths{9, 9});
}

TEST_CASE("a cross-section has the plating that a hatch leaves") {
  const test::BuiltPontoon boat("[[hatch]]\nx = [6, 8]\ny = [-0.5, 1.5]\ncoaming = 0.4");
  std::map<Role, double> lengths;
  for (const auto& strake : cut(boat.structure, boat.structure.station_at(7)).strakes)
    lengths[strake.surface->role] += strake.line.length();
  CHECK_THAT(lengths[Role::shell], WithinRel(5 + 2 * 2.5, 1e-9));
  CHECK_THAT(lengths[Role::deck], WithinRel(5 - 2.0, 1e-9));
  CHECK_THAT(lengths[Role::coaming], WithinRel(2 * 0.4, 1e-9));
  CHECK_THAT(lengths[Role::girder], WithinRel(0.6, 1e-9));
}

TEST_CASE("bulkheads make compartments") {
  CHECK(test::BuiltPontoon("").compartments() == 1);
  CHECK(test::BuiltPontoon("bulkheads = [4, 12.2]").compartments() == 3);
}

TEST_CASE("a girder that runs out does not end at a bare station") {
  const test::Scratch folder;
  const auto file = test::pontoon(folder, "side_girders = [1.5]\n[[hatch]]\nx = [6, 11.75]\ny = [-0.4, 0.4]");
  // The floors have room for it as far as x = 11.8.
  folder.write("pontoon.csv",
               "x,y,z,knuckle\n0,0,0\n0,2.88,0,bilge\n0,2.88,2.5\n20,0,0\n20,0.88,0,bilge\n20,0.88,2.5\n");
  Notices warnings;
  const vessel::Vessel vessel = vessel::read_vessel(file, warnings);
  const Structure built = build(vessel, lay_out(vessel, {0.5, 0.6, 0.9}, warnings));
  const auto girder = std::ranges::find(built.surfaces, std::vector{Member::side_girder}, &Surface::strakes);
  REQUIRE(girder != built.surfaces.end());
  CHECK(built.stations[girder->traces.rbegin()->first] == 11.5);
}

TEST_CASE("a double bottom that ends between two frames is closed by a floor alone") {
  const test::BuiltPontoon boat("double_bottom = { x = [4, 8.25], top = 0.8 }");
  const CrossSection end = cut(boat.structure, boat.structure.station_at(8.25));
  CHECK(end.x == 8.25);
  CHECK(end.sheets.size() == 2);
  CHECK(end.stiffeners.empty());
}
