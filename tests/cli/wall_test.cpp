// A wall of 8 m by 2.5 m, to port in a box, from the file to every output.

#include <nlohmann/json.hpp>

#include "cli/program.hpp"
#include "mastori/base/text.hpp"
#include "support/checked.hpp"
#include "support/pontoon.hpp"

using namespace mastori;

namespace {

std::filesystem::path walled(const test::Scratch& folder, const std::string& more, const std::string& name = "casing") {
  return test::pontoon(
      folder, "bulkheads = [4, 12, 18]\n[[wall]]\nname = '" + name + "'\nx = [4, 12]\ny = 1.3\n" + more, "camber = 0");
}

nlohmann::json checked(const test::Scratch& folder, const std::filesystem::path& file) {
  return nlohmann::json::parse(test::Run({"check", file, "--json", "--mesh-size", "0.25", "-o", folder / "out"}).out);
}

const std::string sizes = "scantlings = { plate = 7, stiffener = \"FB 100x10\" }\n";

}  // namespace

TEST_CASE("a wall is weighed, ruled and flooded from each side") {
  const test::Scratch folder;
  const nlohmann::json json = checked(folder, walled(folder, sizes));
  CHECK(json["passed"] == true);
  const auto& wall = json["parts"][0];
  CHECK(wall["kind"] == "wall");
  CHECK_THAT(wall["steel_mass"].get<double>(), WithinRel(7.85 * (8 * 2.5 * 7e-3 + 15 * 2.5 * 1e-3), 1e-9));
  // GL's 0.265 a l² 9.81 h, from the floors' tops to the deck, under a head to 1 m above it.
  CHECK_THAT(wall["members"]["stiffener"]["required"].get<double>(),
             WithinRel(0.265 * 0.5 * 1.9 * 1.9 * 9.81 * (3.5 - 1.55), 1e-9));
  std::map<std::string, double> thrusts;
  for (const auto& each : json["cases"]) thrusts[each["name"]] = each["applied_force"][1];
  const double thrust = 9.81 * (3.5 - 1.25) * 8 * 2.5;
  CHECK_THAT(thrusts.at("flooded 4-12 y<1.3"), WithinRel(thrust, 1e-9));
  CHECK_THAT(thrusts.at("flooded 4-12 y>1.3"), WithinRel(-thrust, 1e-9));
}

TEST_CASE("a weak wall fails the boat, and size mends it in the wall's own table", "[long]") {
  const test::Scratch folder;
  const auto file = walled(
      folder, GENERATE("scantlings = { stiffener = \"FB 40x4\" }\n", "[wall.scantlings]\nstiffener = \"FB 40x4\"\n"));
  const nlohmann::json json = checked(folder, file);
  CHECK(json["passed"] == false);
  CHECK(json["parts"][0]["members"]["stiffener"]["rule_utilisation"] > 1);
  CHECK(json["parts"][0]["members"]["stiffener"]["fe_utilisation"] > 1);
  CHECK(test::Run({"size", file, "--mesh-size", "0.5", "-o", folder / "sized.toml"}).code == 0);
  Notices warnings;
  const vessel::Vessel sized = vessel::read_vessel(folder / "sized.toml", warnings);
  CHECK(sized.schedule.given.at(member_of(0, vessel::Slot::plate)).thickness == 6);  // the rule's least
}

TEST_CASE("a wall closes a tank, which then presses on it") {
  const test::Scratch folder;
  const nlohmann::json json =
      checked(folder, walled(folder, sizes + "[[tank]]\nname = \"oil\"\nx = [4, 12]\ny = [1.3, 3]\ndensity = 0.9"));
  CHECK(json["open_tanks"].empty());
  // The tank's 0.44 a l² p2, with p2 to 2.5 m above its top.
  CHECK_THAT(json["parts"][0]["members"]["stiffener"]["required"].get<double>(),
             WithinRel(0.44 * 0.5 * 1.9 * 1.9 * 9.81 * (5 - 1.55), 1e-9));
}

TEST_CASE("a wall's twin to starboard has the same stresses") {
  const test::Scratch folder;
  const auto port = walled(folder, sizes);
  const auto starboard = folder.write("other.toml", test::replaced(read_text(port), "y = 1.3", "y = -1.3"));
  const test::Checked one(port);
  const test::Checked other(starboard);
  for (const auto& [member, comparison] : one.result.members) {
    INFO(name_of(member));
    CHECK_THAT(other.result.members.at(member).fe_utilisation(), WithinRel(comparison.fe_utilisation(), 1e-4));
  }
}

TEST_CASE("a wall's name stays text in every file") {
  const test::Scratch folder;
  const auto file = walled(folder, sizes, "=a_b<i>,\"");
  checked(folder, file);
  CHECK_THAT(read_text(folder / "out/report.html"), has("=a_b&lt;i&gt;,&quot; plate") && !has("a_b<i>"));
  CHECK_THAT(read_text(folder / "out/scantlings.csv"), has("\n\"'=a_b<i>,\"\".plate\",7 mm"));
  for (const char* deck : {"a.inp", "a.bdf", "a.msh"}) {
    REQUIRE(test::Run({"mesh", file, "--mesh-size", "0.5", "-o", folder / deck}).code == 0);
    CHECK_THAT(lower_case(read_text(folder / deck)), has("part1_plate") && !has("a_b"));
  }
}

TEST_CASE("a tank follows its wall to a girder") {
  const test::Scratch folder;
  const auto file = test::pontoon(folder,
                                  "bulkheads = [4, 12]\ndeck_girders = [1.36]\n[[wall]]\nx = [4, 12]\ny = 1.3\n"
                                  "[[tank]]\nname = \"oil\"\nx = [4, 12]\ny = [-3, 1.3]\ndensity = 0.9");
  const test::Checked boat(file);
  CHECK(boat.has_case("tank oil"));
  CHECK_THAT(boat.all_warnings(), has("y = 1.3 is moved to the wall at 1.36") && has("Cross is symmetric"));
}

TEST_CASE("a wall closes its tank, though its foot merges with the chine's or the floors' line") {
  const test::Scratch folder;
  const std::string y = GENERATE("1.95", "2.3");
  auto text = read_text(folder.changed_model("trawler22", "", "")) + "[[wall]]\nx = [2.5, 8]\nmirror = true\ny = " + y;
  for (int tank = 0; tank < 2; ++tank) text = test::replaced(text, "x = [4.5, 8.0]", "x = [2.5, 8.0]");
  text = test::replaced(test::replaced(text, "y = [2.3, ", "y = [" + y + ", "), ", -2.3]", ", -" + y + "]");
  CHECK(test::Checked(folder.write("trawler22.toml", text)).result.open_tanks.empty());
}

TEST_CASE("a wall across her bow has the collision bulkhead's rule") {
  const test::Scratch folder;
  const test::Checked boat(test::pontoon(folder, "bulkheads = [4]\n[[wall]]\nx = 18\nspacing = 0.5", "camber = 0"));
  const auto& rule = boat.result.members.at(member_of(0, vessel::Slot::stiffener)).rule;
  CHECK_THAT(rule.value_or(rules::Assessment{}).required.value,
             WithinRel(0.33 * 0.5 * 2.5 * 2.5 * 9.81 * (3.5 - 1.25), 1e-9));
}
