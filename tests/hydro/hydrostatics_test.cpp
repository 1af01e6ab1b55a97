#include <fmt/format.h>

#include "mastori/hydro/stability.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;
using namespace mastori::hydro;

namespace {

Body box(double aft = 0) {
  const vessel::Hull hull = vessel::Hull::box({aft, aft + 20}, 5, 2.5, 0);
  return {hull, solid_of(hull), hull.extent()};
}

Body body_of_model(const std::string& name) {
  Notices warnings;
  return body_of(vessel::read_vessel(test::model(name), warnings));
}

/// y = B/2 (1 - (2x/L)²)(1 - (1 - z/T)²), with L = 100, B = 10 and T = 6.25, and wall-sided above.
Body wigley(double shift) {
  std::string table = "x";
  for (int j = 0; j <= 10; ++j) table += fmt::format(",{}", 0.625 * j);
  for (int i = -10; i <= 10; ++i) {
    table += fmt::format("\n{}", shift + 5 * i);
    for (int j = 0; j <= 10; ++j) table += fmt::format(",{}", 5 * (1 - square(i / 10.0)) * (1 - square(1 - j / 10.0)));
  }
  Notices warnings;
  const Curve deck = Curve::linear({0}, {10});
  const vessel::Hull hull(
      read_offsets(test::Scratch().write("wigley.csv", table), vessel::LengthUnit::metre, deck, {}, warnings), deck, 0,
      10);
  return {hull, solid_of(hull), hull.extent()};
}

auto exactly(double value) { return WithinRel(value, 1e-9); }

}  // namespace

TEST_CASE("a box has its closed forms wherever it lies") {
  const double aft = GENERATE(0.0, 100.0);
  const Hydrostatics found = hydrostatics(box(aft), 1.2);
  CHECK_THAT(found.immersion.volume, exactly(120));
  CHECK_THAT(found.displacement, exactly(123));
  CHECK_THAT(found.immersion.centre.x - aft, exactly(10));
  CHECK_THAT(found.immersion.centre.z, exactly(0.6));
  CHECK_THAT(found.immersion.waterplane_area, exactly(100));
  CHECK_THAT(found.immersion.flotation.x - aft, exactly(10));
  CHECK_THAT(found.immersion.wetted_area, exactly(160));
  CHECK_THAT(found.bmt, exactly(25 / 14.4));
  CHECK_THAT(found.bml, exactly(400 / 14.4));
  CHECK_THAT(found.tpc, exactly(1.025));
  CHECK_THAT(found.mtc, exactly(123 * 400 / 14.4 / 2000));
  for (const double coefficient : {found.form->cb, found.form->cm, found.form->cp, found.form->cwp})
    CHECK_THAT(coefficient, exactly(1));
  for (const auto& [x, area] : found.sections) CHECK_THAT(area, exactly(6));
}

TEST_CASE("a box may trim and float at its deck and go under") {
  const Hydrostatics trimmed = hydrostatics(box(), 1, 2);  // the water meets the corner of the bow
  CHECK_THAT(trimmed.immersion.volume, exactly(100));
  CHECK_THAT(trimmed.immersion.centre.x, exactly(20.0 / 3));
  CHECK_THAT(trimmed.immersion.centre.z, exactly(2.0 / 3));
  CHECK_THAT(trimmed.sections.front()[1], exactly(10));
  CHECK_THAT(hydrostatics(box(), 2.5).immersion.volume, exactly(250));
  const Hydrostatics under = hydrostatics(box(), 4);
  CHECK_THAT(under.immersion.volume, exactly(250));
  CHECK_THAT(under.immersion.centre.z, exactly(1.25));
  CHECK(under.bmt == 0);
  CHECK_FALSE(under.form);
}

TEST_CASE("the Wigley hull has its closed forms wherever it lies") {
  const Hydrostatics found = hydrostatics(wigley(0), 6.25);  // through a whole row of corners
  const auto near = [](double value) { return WithinRel(value, 1e-3); };
  CHECK_THAT(found.immersion.volume, near(4.0 / 9 * 6250));
  CHECK_THAT(found.immersion.centre.z, near(5.0 / 8 * 6.25));
  CHECK_THAT(found.immersion.waterplane_area, near(2000.0 / 3));
  CHECK_THAT(found.bmt, near(3.0 / 35 * 100 / 6.25));
  CHECK_THAT(found.bml, near(3.0 / 40 * 1e4 / 6.25));
  CHECK_THAT(found.form->cb, near(4.0 / 9));
  CHECK_THAT(found.form->cm, near(2.0 / 3));
  const Hydrostatics moved = hydrostatics(wigley(100), 6.25);
  CHECK_THAT(moved.immersion.volume, exactly(found.immersion.volume));
  CHECK_THAT(moved.immersion.centre.x - found.immersion.centre.x, exactly(100));
  CHECK_THAT(moved.bml, exactly(found.bml));
}

TEST_CASE("the trawler and the coaster agree with an independent integration") {
  const Hydrostatics trawler = hydrostatics(body_of_model("trawler22.toml"), 1.75);
  const auto near = [](double value) { return WithinRel(value, 3e-3); };
  CHECK_THAT(trawler.displacement, near(106.4));
  CHECK_THAT(trawler.immersion.waterplane_area, near(113.6));
  CHECK_THAT(trawler.immersion.centre.z, near(1.190));
  CHECK_THAT(trawler.bmt, near(3.334));
  CHECK_THAT(trawler.immersion.centre.x, near(10.175));
  CHECK_THAT(trawler.immersion.flotation.x, near(9.150));
  const Hydrostatics coaster = hydrostatics(body_of_model("coaster70.toml"), 5.91);
  CHECK_THAT(coaster.immersion.volume, near(3510));
  CHECK_THAT(coaster.immersion.centre.x, near(33.74));
}

TEST_CASE("a tank is cut by the hull") {
  // A prism with a 45° V bottom: at height z the half-breadth is z.
  const vessel::Section aft{Polyline({{0, 0, 0}, {0, 3, 3}})};
  const vessel::Section fore{Polyline({{10, 0, 0}, {10, 3, 3}})};
  const Solid hull = solid_of(vessel::Hull({{aft, fore}, {}, true}, {}, 0, 6));
  const Space wing = tank_space(hull, {.x = {2, 5}, .y = {1, 9}, .density = 0.85});
  CHECK_THAT(wing.volume, exactly(6));
  const Sounding quarter = filled(wing, 0.25);
  CHECK_THAT(quarter.level, exactly(2));
  CHECK_THAT(quarter.sounding, WithinAbs(1, 1e-4));
  CHECK_THAT(distance(quarter.centre, {3.5, 4.0 / 3, 5.0 / 3}), WithinAbs(0, 1e-9));
  CHECK_THAT(quarter.free_surface, exactly(3.0 / 12));
  const std::vector<Sounding> table = sounding_table(wing);
  CHECK(table.size() == 10);
  CHECK_THAT(table.back().mass, exactly(5.1));
  CHECK(table.back().free_surface == 0);
}
