#include "cli/program.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;
using test::Run;

TEST_CASE("hydro takes a vessel or a bare table and draughts or a range") {
  const auto rows =
      Run({"hydro", "--draught", "1", test::model("barge.toml"), "--draught", "0.5", "--json"}).json()["draughts"];
  REQUIRE(rows.size() == 2);
  for (const char* key : {"draught", "volume", "displacement", "lcb", "kb", "waterplane_area", "lcf", "bmt", "bml",
                          "wetted_area", "tpc", "mtc", "cb", "cm", "cp", "cwp"}) {
    CHECK(rows[1][key].get<double>() > 0);
  }
  const auto bare =
      Run({"hydro", test::model("barge-offsets.csv"), "--range", "0.5", "2", "0.5", "--trim", "-0.6", "--json"})
          .json()["draughts"];
  REQUIRE(bare.size() == 4);
  CHECK_THAT(bare[1]["lcb"].get<double>(), WithinRel(11, 1e-9));
  CHECK_THAT(Run({"hydro", test::model("coaster70-offsets.csv")}).out, has("Sectional areas"));
  CHECK(Run({"hydro", test::model("barge.toml"), "--draught", "-1"}).code == 2);
  CHECK(Run({"hydro", test::model("worked-example.toml")}).code == 2);
}

TEST_CASE("stability gives each condition and the cross curves and soundings") {
  const std::string trawler = test::model("trawler22.toml");
  const Run text({"stability", trawler, "--kn", "--tanks"});
  CHECK(text.code == 0);
  CHECK_THAT(text.out, has("The highest KG that passes") && has("KN, m") && has("fuel port: "));
  const auto still = Run({"stability", trawler, "--json"}).json()["conditions"][0];
  CHECK(still["gz"].size() == 43);
  CHECK(still["criteria"].size() == 9);  // the Code's eight, and water on deck
  CHECK(still["draught_aft"].get<double>() > 1);
  // A crest amidships lifts her fine ends clear, and a trough puts her flare in.
  const auto crest = Run({"stability", trawler, "--json", "--wave"}).json()["conditions"][0];
  const auto trough = Run({"stability", trawler, "--wave", "trough", "--json"}).json()["conditions"][0];
  CHECK(crest["gz"][12][1] < still["gz"][12][1]);
  CHECK(trough["gz"][12][1] > crest["gz"][12][1]);
}

TEST_CASE("a ship that sinks is exit 1 and a plain finding") {
  const test::Scratch folder;
  const Run run({"stability", folder.changed_model("barge", "mass = 102.5", "mass = 300")});
  CHECK(run.code == 1);
  CHECK_THAT(run.out, has("she sinks") && has("buoyancy of the whole hull"));
}

TEST_CASE("a bare table with its breadths in mm is refused") {
  const test::Scratch folder;
  const auto table = folder.write("a.csv", "x,0,1\n0,2000,2500\n12,1000,1500\n");
  CHECK_THAT(Run({"hydro", table, "--draught", "1"}).err, has("5000 m wide") && has("--unit mm"));
}
