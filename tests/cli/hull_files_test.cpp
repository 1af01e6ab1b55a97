// The commands that take a bare hull file, and the tables of a survey as yards print them.

#include <fmt/format.h>

#include "mastori/base/text.hpp"
#include "program.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/surfaces.hpp"

using namespace mastori;
using test::Run;

namespace {

double volume_at_2_m(std::vector<std::string> words) {
  words.insert(words.end(), {"--draught", "2", "--json"});
  const Run hydro(words);
  INFO(hydro.err);
  REQUIRE(hydro.code == 0);
  return hydro.json()["draughts"][0]["volume"];
}

/// A box of 40 x 10 m, trimmed by 1 m, whose MTC grows by `growth` with each m of draught.
Run survey(const char* mtc_heading, double lcf, double mtc, double growth) {
  const test::Scratch folder;
  std::string table = fmt::format("draught,displacement,lcf,tpc,{}\n", mtc_heading);
  for (const double T : {1.0, 1.5, 2.0, 2.5, 3.0})
    table += fmt::format("{},{},{},4.1,{}\n", T, 410 * T, lcf, mtc + (growth * (T - 2)));
  folder.write("a.csv", table);
  return Run({"survey",
              folder.write("a.toml",
                           "length = 40\nhydrostatics = \"a.csv\"\n[[survey]]\nname = \"a\"\nfore = 1.5\nmiddle = 2.0\n"
                           "aft = 2.5\ndensity = 1.025\n"),
              "--json"});
}

}  // namespace

TEST_CASE("lines draws a surface over its own points, and writes a table that reads back") {
  const test::ChineBoat boat(3);
  const test::Scratch folder;
  const std::string file = folder.write("a.stl", test::binary_stl(boat.faces(true, true)));
  REQUIRE(Run({"lines", file, "-o", folder / "read.csv"}).code == 0);
  CHECK_THAT(read_text(folder / "read.svg"), has("As read") && has("class=\"POINTS_GIVEN\""));
  CHECK_THAT(volume_at_2_m({"hydro", folder / "read.csv"}), WithinRel(boat.volume(2), 0.002));
}

TEST_CASE("flags place a bare surface, and are refused for a table") {
  const test::Scratch folder;
  const std::string model = folder.write("a.stl", test::text_stl(test::box_faces({1, 1, 1}, {1.6, 1.3, 3})));
  CHECK_THAT(volume_at_2_m({"hydro", model, "--scale", "10", "--up", "-y", "--forward", "z", "--origin", "1.3,1.3,1"}),
             WithinRel(20 * 6 * 2, 1e-3));
  CHECK_THAT(Run({"hydro", model, "--draught", "2", "--up", "w"}).err, has("is not an axis"));
  const std::string table = folder.write("a.csv", "x,0,3\n0,3,3\n20,3,3\n");
  CHECK_THAT(Run({"hydro", table, "--draught", "2", "--scale", "2"}).err, has("are for a surface"));
}

TEST_CASE("only the rules refuse a ship of 90 m or more") {
  const test::Scratch folder;
  folder.write("a.csv", "x,0,10\n0,10,10\n120,10,10\n");
  const std::string file = folder.write("a.toml", R"(
      [particulars]
      length = 120
      breadth = 20
      depth = 10
      draught = 5
      speed = 12
      [hull]
      offsets = "a.csv"
      [lightship]
      mass = 12300
      centre = [60, 0, 6]
      [[condition]]
      name = "light")");
  CHECK_THAT(volume_at_2_m({"hydro", file}), WithinRel(120 * 20 * 2, 1e-6));
  const Run stability({"stability", file, "--json"});
  INFO(stability.err);
  CHECK_THAT(stability.json()["conditions"][0]["gm"].get<double>(), WithinAbs(2.5 + (20.0 * 20 / 12 / 5) - 6, 1e-3));
  CHECK_THAT(Run({"rules", file}).err, has("only below 90 m"));
}

TEST_CASE("a survey's table may have its LCF from the aft perpendicular, and its MTC in kN") {
  const auto displacement = [](const Run& run) { return run.json()["surveys"][0]["displacement"].get<double>(); };
  const Run from_aft = survey("mtc", 20, 13.67, 0);
  CHECK_THAT(displacement(from_aft), WithinAbs(820, 0.01));
  CHECK_THAT(from_aft.out, has("from the aft perpendicular"));
  CHECK_THAT(displacement(survey("MTC (kNm/cm)", 0, 134.1, 9.81)), WithinAbs(820 + (50.0 / 40), 0.01));
  CHECK_THAT(survey("mtc", 0, 134.1, 9.81).err, has("head it MTC (kN·m/cm)"));
}
