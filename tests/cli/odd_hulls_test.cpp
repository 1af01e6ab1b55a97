// Offsets with a slip in them end in a verdict with a warning, or in an error with a place.

#include <fmt/format.h>

#include "cli/program.hpp"
#include "mastori/base/text.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;

namespace {

/// Of 12 x 4 x 2 m.
struct Boat {
  test::Scratch folder;
  std::filesystem::path file;

  explicit Boat(const std::string& offsets, const std::string& more = "") {
    folder.write("lines.txt", offsets);
    file = folder.write("a.toml",
                        "[particulars]\nlength = 12\nbreadth = 4\ndepth = 2\ndraught = 1\nspeed = 8\n"
                        "[hull]\noffsets = \"lines.txt\"\n[structure]\nframe_spacing = 0.5\n" +
                            more);
  }

  test::Run check(const char* mesh_size = "0.5") const {
    return test::Run({"check", file, "--mesh-size", mesh_size, "--threads", "1", "-o", folder / "out"});
  }

  void require_a_verdict_with(const std::string& warning) const {
    const test::Run run = check();
    CHECK_THAT(run.err, has(warning));
    REQUIRE(run.code < 2);
    CHECK_THAT(read_text(folder / "out/report.html"), !has("nan,") && !has("(nan") && !has("inf,"));
  }

  double volume(double draught) const {
    Notices warnings;
    return analysis::hydro_table(file, {{draught}}, warnings).rows.at(0).immersion.volume;
  }
};

}  // namespace

TEST_CASE("a DELFTship table with no deck edge has its side carried up") {
  const Boat boat("2\n2\n1\n1\n0\n0\n0\n12\n4\n1\n0 1\n0 2 2 2 0 0\n12 2 2 2 0 0\n");
  boat.require_a_verdict_with("lines.txt:12: the deck has no breadth");
  CHECK_THAT(boat.volume(1.8), WithinRel(12 * 4 * 1.8, 1e-6));
}

TEST_CASE("a hull that closes like a roof has no midship frame") {
  const test::Run run =
      Boat("x,y,z,knuckle\n0,2,0\n0,2,0.8,eaves\n0,0,2.9\n12,2,0\n12,2,0.8,eaves\n12,0,2.9\n").check();
  CHECK(run.code == 2);
  CHECK_THAT(run.err, has("a.toml:8: the deck has next to no breadth") && has("at x = 6 the deck has no breadth"));
}

TEST_CASE("a web frame whose deck has no breadth is solved and drawn") {
  const Boat boat(
      "x,y,z,knuckle\n0,2,0\n0,2,0.8,eaves\n0,0,2.9\n2.5,2,0\n2.5,2,0.8,eaves\n2.5,0,2.9\n"
      "6,2,0\n6,2,0.8,eaves\n6,2,2\n12,2,0\n12,2,0.8,eaves\n12,2,2\n",
      "web_frames = [2.5]\n");
  boat.require_a_verdict_with("the deck has next to no breadth at x = 2.40");
}

TEST_CASE("a hull ends where its keel meets the deck", "[long]") {
  // The keel is level to x = 10, at the deck's height at 12, and from there on above it or along it.
  const std::string stem = GENERATE("13,,,,,1\n", "13,,,,,\n");
  const Boat boat("x,0,1,2,3,4\n0,2,2,2,2,2\n10,2,2,2,2,2\n12,,,,1,1.5\n" + stem);
  boat.require_a_verdict_with("the hull ends at x = 11.");
  CHECK(boat.check("0.125").code < 2);
}

TEST_CASE("a bulkhead with a waist is meshed round it") {
  const Boat boat("x,0,0.4,0.8,1.2,2\n0,1.7,1.9,2,2,2\n6,1.7,1.9,0.2,2,2\n12,1.7,1.9,2,2,2\n", "bulkheads = [6]\n");
  boat.require_a_verdict_with("bulkhead at x = 6.00");
}

TEST_CASE("a section that is higher than the hull is long is refused with its station") {
  const test::Run run = Boat("x,y,z\n0,2,0\n0,2,2\n6,2,0\n6,2,2\n12,2,0\n12,2,2150\n").check();
  CHECK(run.code == 2);
  CHECK_THAT(run.err, has("a.toml:8: the section at x = 12 runs from z = 0 to 2150"));
}
