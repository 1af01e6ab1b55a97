// Outsiders' hulls, against the reference values and tolerances that are published with them.

#include <iostream>

#include <fmt/format.h>

#include "mastori/analysis/check.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;

namespace {

bool is_missing(const std::string& name) {
  if (std::filesystem::exists(test::public_data(name))) return false;
  std::cout << "SKIPPED: " << name << " is not there\n";
  return true;
}

hydro::Hydrostatics at(const std::filesystem::path& file, double draught) {
  Notices warnings;
  return analysis::hydro_table(file, {{draught}}, warnings).rows.at(0);
}

std::string vessel_of(const std::string& name, const Vec3& size, double draught, const std::string& more) {
  return fmt::format(
      "[particulars]\nlength = {}\nbreadth = {}\ndepth = {}\ndraught = {}\nspeed = 12\n[hull]\noffsets = \"{}\"\n{}",
      size.x, size.y, size.z, draught, test::public_data(name).string(), more);
}

}  // namespace

TEST_CASE("the supply vessel has ShipX's hydrostatics, and meshes and solves") {
  if (is_missing("supply.mgf")) return;
  const hydro::Hydrostatics supply = at(test::public_data("supply.mgf"), 6);
  CHECK_THAT(supply.displacement, WithinRel(6362.21, 0.002));
  CHECK_THAT(supply.immersion.centre.z, WithinAbs(3.334, 0.01));
  CHECK_THAT(supply.immersion.centre.x, WithinAbs(36.014, 0.03));

  const test::Scratch folder;
  Notices warnings;
  Progress progress;
  const auto file = folder.write("a.toml", vessel_of("supply.mgf", {82.8, 19.2, 8}, 6,
                                                     "[structure]\nbulkheads = [12.8, 64]\nweb_frame_every = 4"));
  const vessel::Vessel ship = vessel::read_vessel(file, warnings);

  // ShipX's KMt is a sum over the stations, whose last one is just clear of the water. That sum lets the waterline run
  // out to a point, where the counter keeps it broad. So the same sum is compared, and the counter bounds the rest.
  const auto inertia_at = [&](double x) {
    const Polyline side = ship.hull.section(x).line;
    return side.front().z < 6 ? 2 * std::pow(side.at(side.reach_z(6)).y, 3) / 3 : 0;
  };
  const std::vector<double>& xs = ship.hull.stations();
  double inertia = 0;
  for (size_t i = 1; i < xs.size(); ++i)
    inertia += (xs[i] - xs[i - 1]) * (inertia_at(xs[i]) + inertia_at(xs[i - 1])) / 2;
  CHECK_THAT(supply.immersion.centre.z + inertia / supply.immersion.volume, WithinAbs(9.444, 0.01));
  CHECK(
      vessel::Range{0, (xs[1] - xs[0]) * inertia_at(xs[1]) / 2}.holds(supply.bmt * supply.immersion.volume - inertia));

  const auto checked = analysis::check(ship, {1.28}, progress, warnings);
  REQUIRE_FALSE(checked.solution.summaries.empty());
  for (const auto& each : checked.solution.summaries) CHECK(each.imbalance < 1e-8);
}

TEST_CASE("the ship in blocks of sections has its author's hydrostatics") {
  if (is_missing("SecLine.dat")) return;
  for (const auto& [draught, mass, lcb, area] : {std::array{2.0, 2652.74, 56.310, 1416.94},
                                                 {4, 5656.64, 56.695, 1511.32},
                                                 {6, 8872.51, 56.543, 1642.89},
                                                 {8, 12447.71, 55.474, 1820.15}}) {
    const hydro::Hydrostatics ship = at(test::public_data("SecLine.dat"), draught);
    CHECK_THAT(ship.displacement, WithinRel(mass, 0.002));
    CHECK_THAT(ship.immersion.centre.x, WithinAbs(lcb, 0.05));
    CHECK_THAT(ship.immersion.waterplane_area, WithinRel(area, 0.002));
  }
}

TEST_CASE("the Series 60 parent has Todd's coefficients") {
  if (is_missing("parent_hull_offsets.csv")) return;
  const test::Scratch folder;
  Notices warnings;
  const auto file =
      folder.write("a.toml", vessel_of("parent_hull_offsets.csv", {130, 20, 12}, 8, "waterline_spacing = 8"));
  const vessel::Hull hull = vessel::read_vessel(file, warnings).hull;
  std::array<double, 2> halves{};
  for (int i = 0; i < 1300; ++i) halves[i / 650] += hull.area_below(0.1 * i + 0.05, 8) / hull.area_below(65, 8) / 650;
  CHECK_THAT(at(file, 8).immersion.volume / (130 * 20 * 8), WithinRel(0.80, 0.007));
  CHECK_THAT((halves[0] + halves[1]) / 2, WithinAbs(0.805, 0.004));
  CHECK_THAT(halves[0], WithinAbs(0.750, 0.004));
  CHECK_THAT(halves[1], WithinAbs(0.861, 0.004));
}

TEST_CASE("the table in mm and the boatbuilder's table agree with a plain integration") {
  if (is_missing("Cartopper.csv")) return;
  const hydro::Immersion dinghy = at(test::public_data("Cartopper.csv"), 0.15).immersion;
  CHECK_THAT(dinghy.volume, WithinRel(0.1912, 0.005));
  CHECK_THAT(dinghy.centre.z, WithinAbs(0.092, 0.001));
  CHECK_THAT(dinghy.centre.x, WithinAbs(1.543, 0.005));
  const test::Scratch folder;
  const hydro::Immersion ship =
      at(folder.write("a.toml", vessel_of("example_offsets_mm.csv", {100, 15.3846, 6}, 5, "unit = \"mm\"")), 5)
          .immersion;
  CHECK(vessel::Range{5475.8, 5540.9}.holds(ship.volume, 5));
  CHECK_THAT(ship.centre.z, WithinAbs(2.644, 0.01));
  CHECK_THAT(ship.centre.x, WithinAbs(49.84, 0.05));
}
