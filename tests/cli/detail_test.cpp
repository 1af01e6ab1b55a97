// The details of a small box with a hatch, brackets and a mast.

#include "cli/program.hpp"
#include "mastori/analysis/check.hpp"
#include "mastori/base/text.hpp"
#include "page_styles.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;
using test::Run;

namespace {

std::filesystem::path box(const test::Scratch& folder, const std::string& more, const std::string& beam = "L 75x50x6",
                          const std::string& girder = "") {
  folder.write("a.csv", "x,y,z,knuckle\n0,0,0,\n0,1.5,0,bilge\n0,1.5,1.5,\n6,0,0,\n6,1.5,0,bilge\n6,1.5,1.5,\n");
  return folder.write(
      "a.toml",
      "[particulars]\nlength = 6\nbreadth = 3\ndepth = 1.5\ndraught = 0.9\nspeed = 6\n[hull]\noffsets = 'a.csv'\n"
      "[structure]\nframe_spacing = 0.5\nbulkheads = [1.5, 5]\n" +
          girder + "[scantlings]\ndeck = 6\ndeck_beam = '" + beam + "'\n" + more);
}

const std::string hatch = "[[hatch]]\nname = 'fish'\nx = [2.5, 3.5]\ny = [-0.5, 0.5]\ncoaming = 0.3\n";
const std::string mast =
    "[[spar]]\nname = 'post'\npoints = [[1.5, 0.75, 'main'], [1.5, 0.75, 2.5]]\nprofile = 'PIPE 168.3x8'\n";

nlohmann::json details(const test::Scratch& folder, const std::filesystem::path& file, std::vector<std::string> words) {
  words.insert(words.begin(), {"detail", file, "--json", "-o", folder / "out"});
  const Run run(words);
  INFO(run.err);
  REQUIRE(run.code < 2);
  CHECK(run.json()["passed"] == (run.code == 0));
  return run.json()["details"];
}

}  // namespace

TEST_CASE("a detail has the stress of the whole box, meshed as finely", "[long]") {
  const test::Scratch folder;
  Notices warnings;
  const vessel::Vessel vessel =
      vessel::read_vessel(box(folder, hatch + "radius = 0.1\n[brackets]\nbeam_knee = 'rule'\n"), warnings);
  const auto solved = [&](double reach) {
    Progress progress;
    return check_with_details(vessel, {},
                              analysis::DetailOptions{.places = {{2.5, 0.5, 1.5}, {4, 1.35, 1.5}}, .reach = reach},
                              progress, warnings)
        .details;
  };
  const std::vector<analysis::Detail> small = solved(1.5);
  const std::vector<analysis::Detail> whole = solved(20);
  for (const size_t i : {0, 1}) {
    REQUIRE(whole[i].fields.mesh.cut.empty());
    CAPTURE(i, small[i].box.reach, small[i].edge_force_error, small[i].coarse_stress);
    CHECK_THAT(small[i].finding.value, WithinRel(whole[i].finding.value, 0.05));
    CHECK(small[i].finding.load_case == whole[i].finding.load_case);
    CHECK(small[i].edge_force_error <= 0.1);
  }
}

TEST_CASE("the worst details are of several kinds, and each has its files and its picture", "[long]") {
  const test::Scratch folder;
  const std::filesystem::path file = box(folder, hatch + "[brackets]\nbeam_knee = 'rule'\n");
  std::set<std::string> kinds;
  for (const auto& detail : details(folder, file, {"--count", "3"})) {
    kinds.insert(detail["kind"]);
    CHECK(std::filesystem::exists(folder / "out" / detail["file"].get<std::string>()));
    CHECK((detail["limit"] == 270 || detail["limit"] == 306));
  }
  CHECK(kinds.size() == 3);
  CHECK_THAT(read_text(folder / "out" / "report.html"),
             has("id=\"details\"") && has("cell heat") && has("other details"));
  CHECK(test::unstyled_classes(read_text(folder / "out/report.html")).empty());
  REQUIRE(Run({"check", file, "-o", folder / "out", "--mesh-size", "0.5"}).code < 2);
  CHECK(std::filesystem::is_empty(folder / "out" / "details"));
  CHECK_THAT(Run({"detail", file, "-o", folder / "out", "--at", "3", "-9", "1", "--mesh-size", "0.5"}).err,
             has("no plating near"));
  CHECK_THAT(Run({"detail", file, "-o", folder / "out", "--model", "frame"}).err, has("shell model"));
}

TEST_CASE("a detail that fails fails the check, and its cure can be pasted into the file", "[long]") {
  const test::Scratch folder;
  const std::string gear =
      "[lightship]\nmass = 12\ncentre = [3, 0, 0.6]\n[[condition]]\nname = 'a'\n" + mast +
      "[[gear]]\nname = 'warp'\nkind = 'warp'\nat = [1.5, 0.75, 2.5]\nforce = 22\nbearing = [80, 90]\n";
  const std::vector<std::string> at{"--at", "1.5", "0.75", "1.5"};
  const nlohmann::json failing = details(folder, box(folder, gear), at)[0];
  INFO(failing);
  CHECK(failing["kind"] == "spar foot");
  CHECK(failing["edge_force_error"] <= 0.1);  // the post's forces reach the box's faces as they do in the hull
  REQUIRE(failing["utilisation"] > 1);
  CHECK(nlohmann::json::parse(read_text(folder / "out" / "results.json"))["passed"] == false);
  const nlohmann::json cured = details(folder, box(folder, gear + failing["cure"]["keys"].get<std::string>()), at)[0];
  CHECK(cured["passed"] == true);
  CHECK_THAT(cured["utilisation"].get<double>(), WithinRel(failing["cure"]["utilisation"].get<double>(), 0.05));
}

TEST_CASE("a detail says what it leaves out") {
  const test::Scratch folder;
  const std::filesystem::path file =
      box(folder,
          "[[spar]]\nname = 'post'\npoints = [[3, 0, 'main'], [3, 0, 2.5]]\nprofile = 'T 100x8+80x8'\n"
          "[[insert]]\nin = 'deck'\nat = [3, 0, 1.5]\nsize = 0.3\nthickness = 4\n",
          "FB 50x5");
  CHECK_THAT(Run({"detail", file, "-o", folder / "out", "--at", "3", "0", "1.5"}).err,
             has("own checks fail at detail 1") && has("is no pipe") && has("this insert is not used"));
}

TEST_CASE("an angle in the whole hull has more stress than a T of its rectangles") {
  const test::Scratch folder;
  const auto stress = [&](const std::string& beam) {
    const std::filesystem::path file =
        box(folder, "frame = 'T 200x8+80x10'\ndeck_girder = 'T 400x10+150x15'\n", beam, "deck_girders = [0]\n");
    return Run({"check", file, "--json", "-o", folder / "out"}).json()["members"]["deck_beam"]["stress"].get<double>();
  };
  CHECK(stress("L 100x50x6") > 1.05 * stress("T 94x6+50x6"));
}
