#include <fstream>

#include "cli/program.hpp"
#include "mastori/analysis/check.hpp"
#include "mastori/analysis/nastran_solution.hpp"
#include "mastori/base/text.hpp"
#include "mastori/solver/free_body.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;
using test::Run;

TEST_CASE("the exported trawler read back gives the displacements of check", "[long]") {
  const test::Scratch folder;
  const std::string trawler = test::model("trawler22.toml");
  const bool frame_model = GENERATE(false, true);
  const Run written(
      {"mesh", trawler, "--model", frame_model ? "frame" : "shell", "--case", "sea+deck", "-o", folder / "hull.bdf"});
  REQUIRE(written.code == 0);
  CHECK(written.err.empty());
  Notices warnings;
  Progress progress;
  analysis::NastranSolution deck = analysis::solve_nastran(folder / "hull.bdf", progress, warnings);
  const analysis::Check check =
      analysis::check(vessel::read_vessel(trawler, warnings), {.frame_model = frame_model}, progress, warnings);

  solver::NodalField difference = deck.subcases.at(0).displacements;
  for (int i = 0; i < std::ssize(difference.values); ++i) difference.values[i] /= i % 6 < 3 ? 1000 : 1;
  remove_rigid_motion(check.mesh.model, solver::Weights(check.mesh.model), difference);
  difference.add(check.solution.displacements.at(2), -1);
  double largest = 0;
  for (int node = 0; node < check.mesh.model.node_count(); ++node)
    largest = std::max(largest, norm(difference.linear(node)));
  CHECK(largest < 1e-4 * check.solution.summaries.at(2).max_deflection);
  for (const double reaction : deck.subcases[0].reactions) CHECK(std::abs(reaction) < 1);  // N, of some 3 MN
}

TEST_CASE("a vessel's name stays text in both decks") {
  const test::Scratch folder;
  const auto file = folder.changed_model("barge", "Box barge", "*STEP $ Çağrı & <b>İ</b>, BEGIN BULK");
  for (const char* name : {"hull.bdf", "hull.inp"})
    REQUIRE(Run({"mesh", file, "--mesh-size", "0.5", "-o", folder / name}).code == 0);
  CHECK_THAT(read_text(folder / "hull.inp"),
             has("\nModel: *STEP   Çağrı") && has("*BEAM SECTION") && has("** Case: topsides\n*STEP"));
  const Run solved({"solve", folder / "hull.bdf", "-o", folder / "out"});
  CHECK_THAT(solved.out, has("Çağrı & <b>İ</b>, BEGIN BULK") && has("Subcase 3: sea+deck"));
  CHECK(std::filesystem::exists(folder / "out/cases/03-subcase-3-sea-deck.vtu"));
  CHECK_THAT(Run({"mesh", file, "--mesh-size", "0.5", "--case", "see", "-o", folder / "hull.bdf"}).err,
             has("Did you mean \"sea\"?"));
}

TEST_CASE("solve answers in each grid's own system") {
  const test::Scratch folder;
  const auto deck = folder.write(
      "spring.bdf",
      "SOL 101\nCEND\nSPC=1\nSUBCASE 4\nLOAD=1\nBEGIN BULK\nCORD2R,7,,0.,0.,0.,0.,0.,1.\n,0.,1.,0.\nGRID,10,,,,,7\n"
      "GRID,20,,,,,7\nCELAS2,1,4.,10,1,20,1\nSPC1,1,1,10\nFORCE,1,20,,2.,0.,1.\nENDDATA\n");
  const auto subcase = Run({"solve", deck, "--json", "-o", folder / "out"}).json()["subcases"][0];
  CHECK(subcase["id"] == 4);
  CHECK_THAT(subcase["displacements"]["20"][0].get<double>(), WithinRel(0.5, 1e-12));
  CHECK_THAT(subcase["reactions"]["10"][0].get<double>(), WithinRel(-2, 1e-12));
  CHECK_FALSE(subcase.contains("frequencies"));
}

TEST_CASE("solve gives its largest stress, and with --elements each element's forces") {
  const test::Scratch folder;
  const std::string deck = folder.write(
      "a.bdf",
      "SOL 101\nCEND\nSPC=1\nLOAD=1\nBEGIN BULK\nGRID,1\nGRID,2,,1000.\nGRID,3,,2000.\nCBAR,7,1,1,2,0.,1.,0.\n"
      "CBAR,8,2,2,3,0.,1.,0.\nPBARL,1,1,,BAR\n,10.,100.\nPBAR,2,1,1.,1.+6,1.+6,1.+6\nMAT1,1,2.+5,,.3\nSPC1,1,123456,1\n"
      "FORCE,1,3,,1000.,0.,1.\nENDDATA\n");
  CHECK_FALSE(test::Run({"solve", deck, "-o", folder / "a", "--json"}).json()["subcases"][0].contains("elements"));
  const auto found = test::Run({"solve", deck, "-o", folder / "a", "--json", "--elements"}).json()["subcases"][0];
  CHECK(found["largest_stress"]["element"] == 7);
  CHECK_THAT(found["largest_stress"]["value"].get<double>(), WithinRel(120, 1e-9));
  CHECK_THAT(found["elements"]["7"]["forces"][1][5].get<double>(), WithinRel(1e6, 1e-9));
  CHECK(found["elements"]["8"]["stress"].is_null());
  const auto step = std::filesystem::directory_iterator(folder / "a" / "cases")->path();
  std::ifstream file(step);
  CHECK_THAT(std::string(std::istreambuf_iterator<char>(file), {}), has("bar_forces_b"));
}
