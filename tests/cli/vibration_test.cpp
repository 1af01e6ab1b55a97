#include "mastori/base/text.hpp"
#include "page_styles.hpp"
#include "program.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;
using test::Run;

TEST_CASE("vibration finds each crossing, says what would move it, and fails nothing", "[long]") {
  const test::Scratch folder;
  const std::string out = (folder / "out").string();
  const auto with = [&](const std::string& tables) {
    return folder
        .changed_model("barge", "[lightship]", tables + R"(
      [[equipment]]
      name = "diesel"
      mass = 2
      centre = [4, 0, 1]
      on = "bottom"
      [lightship])")
        .string();
  };
  const nlohmann::json modes =
      Run({"modes", with(""), "--wet", "--count", "3", "--mesh-size", "1", "-o", out, "--json"}).json()["modes"];
  const auto vertical = std::ranges::find_if(modes, [](const auto& mode) { return mode["kind"] == "vertical"; });
  REQUIRE(vertical != modes.end());
  const double frequency = (*vertical)["frequency"];
  CHECK(frequency < 0.8 * (*vertical)["dry_frequency"].get<double>());
  CHECK_THAT(Run({"vibration", with("")}).err, has("there is no [engine]"));
  CHECK(Run({"modes", with(""), "--condition", "level"}).code == 2);

  // Its gear puts the blade rate on that mode at 1750 rpm.
  const Run run({"vibration",
                 with(fmt::format(R"(
      [engine]
      equipment = "diesel"
      power = 200
      rpm = [600, 1800]
      firing_order = [1, 3, 4, 2]
      bore = 0.14
      stroke = 0.16
      [propeller]
      blades = 4
      diameter = 1.6
      centre = [1, 0, -1.1]
      gear_ratio = {}
      [seaway]
      places = [{{ name = "<i>bunk", centre = [19, 0, 2.5], kind = "quarters" }}])",
                                  4 * 1750 / 60.0 / frequency)),
                 "--mesh-size", "1", "-o", out, "--json"});
  INFO(run.err);
  REQUIRE(run.code == 0);
  const nlohmann::json study = run.json();
  CHECK(study["engine"]["indicated_power"] == Approx(200 / 0.85));
  CHECK(study["orders"][0]["order"] == 2);
  CHECK(study["orders"][0]["force"] == Approx(4 * 4.332 * 2.2 * 2.744 / 6).epsilon(0.002));
  CHECK(std::ranges::any_of(study["crossings"], [&](const nlohmann::json& crossing) {
    return crossing["source"] == "propeller" && crossing["rpm"] == Approx(1750).epsilon(0.001) &&
           study["modes"][crossing["mode"].get<int>() - 1]["kind"] == "vertical";
  }));
  CHECK(study["places"][0]["limit"] == 3.5);
  CHECK_THAT(run.err, has("within 10 % of the rated speed") && has("over its limit of 3.5"));
  CHECK_THAT(read_text(folder / "out/report.html"),
             has("5 blades would pass it by") && has("&lt;i&gt;bunk") && has("threefold"));
  CHECK(test::unstyled_classes(read_text(folder / "out/report.html")).empty());
}

TEST_CASE("a power that no air ratio gives, and a place off the boat, are refused by the command") {
  const test::Scratch folder;
  for (const auto& [to, cause] :
       {std::array{"stroke = 0.18\npower = 2000", "no air ratio gives 2000 kW"},
        {"stroke = 0.18\n[seaway]\nplaces = [{ name = \"a place with a long name\", centre = [1, 2] }]", "centre"}}) {
    const Run run({"vibration", folder.changed_model("stern-trawler24", "stroke = 0.18", to).string()});
    CHECK(run.code == 2);
    CHECK_THAT(run.err, has(cause));
  }
}
