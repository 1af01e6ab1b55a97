#include "mastori/base/text.hpp"
#include "page_styles.hpp"
#include "program.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;
using test::Run;

TEST_CASE("regular waves on the barge give Capytaine's added mass and force") {
  const test::Scratch folder;
  folder.write("box.csv", "x,y,z,knuckle\n0,0,0\n0,5,0,bilge\n0,5,4\n40,0,0\n40,5,0,bilge\n40,5,4\n");
  const auto file = folder.write("box.toml", R"(
      particulars = { length = 40, breadth = 10, depth = 4, draught = 2, speed = 7 }
      hull = { offsets = "box.csv" }
      structure = { frame_spacing = 0.5, deck_girders = [1.5, 3.2], web_frame_every = 5, bulkheads = [10, 20, 30] }
      lightship = { mass = 820, centre = [20, 0, 2] })");
  const Run run(
      {"seaway", file.string(), "--omega", "1", "--heading", "180", "--heading", "90", "--mesh-size", "0.5", "--json"});
  INFO(run.err);
  const nlohmann::json waves = run.json()["waves"];
  REQUIRE(waves.size() == 2);
  CHECK(waves[0]["added_mass"][2][2] == Approx(1702).epsilon(0.05));
  CHECK(waves[0]["damping"][4][4] == Approx(82080).epsilon(0.05));
  CHECK(waves[0]["force"][4][0] == Approx(15940).epsilon(0.05));
  CHECK(waves[0]["motions"][2][0] == Approx(0.470).epsilon(0.05));
  CHECK(waves[0]["motions"][2][1] == Approx(-1).margin(3));
  CHECK(waves[1]["force"][3][0] == Approx(1881).epsilon(0.15));

  CHECK_THAT(Run({"seaway", file.string(), "--omega", "0"}).err, has("give a value from 0.01"));
  CHECK_THAT(Run({"seaway", file.string(), "--condition", "lightsip", "--mesh-size", "0.5"}).err,
             has("Did you mean \"lightship\""));
}

TEST_CASE("a seaway is written whole, goes by its keys, and leads to details", "[long]") {
  const test::Scratch folder;
  folder.write("seas.csv", "Hs,Tz,share\n1,4,0.9\n3,5,0.1\n");
  const auto study = [&](const std::string& keys, const std::string& language) {
    const auto file =
        folder.changed_model("starter", "[structure]", "[seaway]\nclimate = \"seas.csv\"\n" + keys + "\n[structure]");
    const Run run(
        {"seaway", file.string(), "-o", (folder / "out").string(), "--mesh-size", "0.5", "--json", "--lang", language});
    INFO(run.err);
    REQUIRE(run.code == 0);
    return run.json();
  };
  const nlohmann::json usual = study("places = [{ name = \"<b>winch\", centre = [3, 1, 2.5] }]", "en");
  CHECK(usual["design_waves"].size() == 8);
  CHECK(usual["cases"].size() == 17);
  for (const auto& each : usual["cases"]) CHECK(each["imbalance"] < 1e-8);
  std::map<std::string, double> weld_factors;
  for (const auto& place : usual["fatigue"]) weld_factors.try_emplace(place["member"], place["factor"]);
  CHECK(weld_factors["side"] == 1.27);       // at a frame's weld
  CHECK(weld_factors["deck_beam"] == 1.61);  // at its end
  CHECK_THAT(read_text(folder / "out/report.html"),
             has("&lt;b&gt;winch") && has("linear theory") && !has(" nan") && !has(">nan"));
  CHECK(test::unstyled_classes(read_text(folder / "out/report.html")).empty());
  for (const char* name : {"fatigue.vtu", "wave.pvd", "wave.pvsm", "cases/02-bending-crest.vtu", "cases/33-wave.vtu"})
    CHECK(std::filesystem::exists(folder / "out" / name));

  const nlohmann::json other = study(
      "years = 50\nat_sea = 0.9\nworking = { height = 1.25 }\nplaces = [{ centre = [3, 1, 2.5], kind = \"light\" }]",
      "tr");
  CHECK(other["lifetime"]["cycles"] == Approx(3 * usual["lifetime"]["cycles"].get<double>()));
  CHECK(other["fatigue"][0]["damage"] == Approx(3 * usual["fatigue"][0]["damage"].get<double>()));
  CHECK(other["working"]["roll"] == Approx(usual["working"]["roll"].get<double>() / 2));
  CHECK(other["working"]["places"][0]["limiting_height"] >
        1.3 * usual["working"]["places"][0]["limiting_height"].get<double>());

  const Run detail({"detail", (folder / "starter.toml").string(), "--from", (folder / "out").string(), "--count", "1",
                    "--mesh-size", "0.5", "-o", (folder / "out").string(), "--json"});
  INFO(detail.err);
  const nlohmann::json details = detail.json()["details"];
  REQUIRE(details.size() == 1);
  for (int axis = 0; axis < 3; ++axis)
    CHECK(details[0]["centre"][axis] == Approx(other["fatigue"][0]["at"][axis].get<double>()).margin(0.25));
  for (const char* name : {"fatigue.vtu", "wave.pvd", "wave.pvsm", "cases/33-wave.vtu"})
    CHECK(!std::filesystem::exists(folder / "out" / name));
  CHECK_THAT(Run({"detail", (folder / "starter.toml").string(), "--from", (folder / "out").string()}).err,
             has("holds no fatigue list"));
}
