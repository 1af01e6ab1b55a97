#include "cli/program.hpp"
#include "support/checked.hpp"
#include "support/pontoon.hpp"

using namespace mastori;

namespace {

std::filesystem::path with_tank(const test::Scratch& folder, const std::string& box) {
  return test::pontoon(folder, "bulkheads = [4, 12, 18]\n[[tank]]\nname = \"oil\"\ndensity = 0.9\nwalls = true\n" + box,
                       "camber = 0");
}

const vessel::Member plate = member_of(0, vessel::Slot::plate);

double walls_area(const test::Checked& boat) {
  double area = 0;
  for (const analysis::SteelItem& item : boat.result.steel) area += item.member == plate ? item.extent : 0;
  return area;
}

}  // namespace

TEST_CASE("a tank's walls are built where it has no plating, and it is then pressed up") {
  const test::Scratch folder;
  const auto [box, area] =
      GENERATE(table<std::string, double>({{"x = [4, 12]\ny = [1.3, 3]", 8 * 2.5},
                                           {"x = [4, 8.25]\ny = [1.3, 3]", (4.25 + 1.2) * 2.5},
                                           {"x = [4, 12]\ny = [1.3, 3]\nz = [0, 1.5]", 8 * (1.5 + 1.2)},
                                           {"x = [6, 8]\ny = [-1, 1]\nz = [0.6, 1.5]", 2 * 2 * 2 + 4 * 2 * 0.9},
                                           {"x = [6, 8]\ny = [-2, -1]", 2 * (2 + 1) * 2.5}}));
  const test::Checked boat(with_tank(folder, box + "\nscantlings = { plate = 9 }"));
  CHECK_THAT(walls_area(boat), WithinRel(area, 1e-9));
  CHECK(boat.has_case("tank oil"));
  CHECK(boat.result.unchecked_walls.empty());
}

TEST_CASE("a tank's wall has the stiffener's rule for its overflow") {
  const test::Scratch folder;
  const test::Checked boat(with_tank(folder, "x = [4, 12]\ny = [1.3, 3]\noverflow = 6"));
  const auto& rule = boat.result.members.at(member_of(0, vessel::Slot::stiffener)).rule;
  // 0.44 a l² p2, from the floors' tops to the deck.
  CHECK_THAT(rule.value_or(rules::Assessment{}).required.value,
             WithinRel(0.44 * 0.5 * 1.9 * 1.9 * 9.81 * (6 - 1.55), 1e-9));
}

TEST_CASE("walls that are not needed, or that leave a tank open, are warned of") {
  const test::Scratch folder;
  CHECK_THAT(test::Checked(with_tank(folder, "x = [4, 12]")).all_warnings(), has("no wall is built for \"oil\""));
  const test::Checked low(with_tank(folder, "x = [4, 12]\ny = [1.3, 3]\nz = [0, 2.35]"));
  CHECK_THAT(low.all_warnings(), has("\"oil\" is still open"));
  CHECK(std::ranges::count(low.result.grounds.not_checked, "tank walls") == 1);
}

TEST_CASE("size writes a tank's sizes into that tank's table") {
  const test::Scratch folder;
  const auto file = test::pontoon(folder,
                                  "bulkheads = [4, 12]\n[[tank]]\nx = [0, 4]\ndensity = 1\n"
                                  "[[tank]]\nx = [4, 12]\ny = [1.3, 3]\ndensity = 1\nwalls = true\n");
  CHECK(test::Run({"size", file, "--mesh-size", "0.5", "-o", folder / "sized.toml"}).code == 0);
  Notices warnings;
  CHECK(vessel::read_vessel(folder / "sized.toml", warnings).schedule.given.contains(plate));
  CHECK(warnings.empty());
}

TEST_CASE("a tank's face that only shaves the side is the shell") {
  const test::Scratch folder;
  const auto file = with_tank(folder, "x = [4, 12]\ny = [1.3, 2.5]");
  folder.write("pontoon.csv",
               "x,y,z,knuckle\n0,0,0\n0,2.4,0,bilge\n0,2.515,2.5\n20,0,0\n20,2.4,0,bilge\n20,2.515,2.5\n");
  const test::Checked boat(file);
  CHECK(boat.result.unchecked_walls.empty());
  CHECK(boat.has_case("tank oil"));
}
