#include "mastori/analysis/hull_modes.hpp"

#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;
using namespace mastori::analysis;

TEST_CASE("a slender box vibrates as a free beam") {
  const test::Scratch folder;
  folder.write("box.csv", "x,y,z,knuckle\n0,0,0\n0,1,0,bilge\n0,1,1.2\n40,0,0\n40,1,0,bilge\n40,1,1.2\n");
  const auto file = folder.write(
      "box.toml",
      "[particulars]\nlength = 40\nbreadth = 2\ndepth = 1.2\ndraught = 0.6\nspeed = 5\n[hull]\noffsets = \"box.csv\"\n"
      "[structure]\nframe_spacing = 0.5\nfloor_height = 0.2\n[scantlings]\nkeel = 10\nbottom = 10\nside = 10\n"
      "sheer_strake = 10\ndeck = 10\ncentre_girder = 4\nframe = \"FB 120x10\"\ndeck_beam = \"FB 120x10\"\n");
  Notices warnings;
  Progress progress;
  const HullModes found = hull_modes(vessel::read_vessel(file, warnings), {0.5}, 3, progress, warnings);
  const auto free_beam = [&](double inertia) {
    return square(4.73004) / (2 * std::numbers::pi * 1600) *
           std::sqrt(206e6 * inertia / (mesh::steel_mass(found.mesh.model) / 40));
  };
  // Shear and rotary inertia, which the formula leaves out, take off about 1 % and 2 %.
  CHECK(found.modes.at(0).kind == ModeKind::vertical);
  CHECK_THAT(found.modes[0].frequency,
             WithinRel(free_beam(0.01 * (4 * 0.36 + 2 * 1.728 / 12) + 0.0008 * 0.25 + 0.00016 * 0.16), 0.03));
  CHECK(found.modes.at(1).kind == ModeKind::horizontal);
  CHECK_THAT(found.modes[1].frequency, WithinRel(free_beam(0.01 * (2.4 + 2 * 8.0 / 12)), 0.03));
  CHECK_FALSE(found.modes[1].estimate);
}

TEST_CASE("the trawler's girder modes are told from those of its coaming") {
  Notices warnings;
  Progress progress;
  const HullModes found =
      hull_modes(vessel::read_vessel(test::model("trawler22.toml"), warnings), {0.5}, 2, progress, warnings);
  CHECK(found.modes.at(0).kind == ModeKind::local);
  CHECK(found.modes.at(0).member == vessel::Member::coaming);
  for (const ModeKind kind : {ModeKind::vertical, ModeKind::horizontal, ModeKind::torsion})
    CHECK(std::ranges::count(found.modes, kind, &HullMode::kind) == 1);
}

TEST_CASE("the block method and SLEPc, which takes over for many modes, find the same ones") {
  Notices warnings;
  Progress progress;
  const vessel::Vessel vessel = vessel::read_vessel(test::model("starter.toml"), warnings);
  const auto frequencies = [&](int count) {
    std::vector<double> found;
    for (const HullMode& mode : hull_modes(vessel, {.frame_model = true}, count, progress, warnings).modes) {
      if (!mode.estimate && found.size() < 40) found.push_back(mode.frequency);
    }
    return found;
  };
  CHECK_THAT(frequencies(40), Catch::Matchers::Approx(frequencies(41)).epsilon(1e-7));
}
