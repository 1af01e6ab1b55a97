// What the layout makes of a file is said wherever it differs from the file.

#include <fmt/ranges.h>

#include "mastori/base/text.hpp"
#include "mastori/rules/design.hpp"
#include "mastori/rules/leaning_webs.hpp"
#include "support/catch.hpp"
#include "support/pontoon.hpp"

using namespace mastori;

namespace {

std::string warnings_of(const std::filesystem::path& file) {
  Notices warnings;
  const rules::Design design = rules::design(vessel::read_vessel(file, warnings), warnings);
  rules::warn_of_leaning_webs(design, rules::leaning_webs(design), warnings);
  return fmt::format("{}", fmt::join(in_english(warnings), "\n"));
}

}  // namespace

TEST_CASE("what is moved, added or left out is warned of") {
  const test::Scratch folder;
  CHECK(warnings_of(test::pontoon(folder, "bulkheads = [4, 7.2]\npillars = [{ x = [10], y = 0 }]")).empty());
  const auto [keys, warning] = GENERATE(table<std::string, std::string>(
      {{"bulkheads = [4.015]", "pontoon.toml:21: a bulkhead at x = 4.015 is moved to the frame at x = 4"},
       {"bulkheads = [4]\nweb_frames = [4]", "a web frame at x = 4 is left out"},
       {"bulkheads = [4]\npillars = [{ x = [4], y = 1 }]", "a pillar at x = 4 is left out"},
       {"pillars = [{ x = [6], y = [1, 1.1] }]", "y = 1.1 is too close to another"},
       {"pillars = [{ x = [6.1], y = 1 }]", "a pillar at x = 6.1 is off the frames"},
       {"[[hatch]]\nx = [6, 7.3]\ny = [-1, 1]", "The nearest frame is at x = 7.5"},
       {"double_bottom = { x = [0, 20], top = 0.8 }", "no floor is 0.6 m high"},
       {"[[equipment]]\nmass = 1\ncentre = [5, 0, 0.6]\non = \"deck\"", "its centre is below the deck"},
       {"[[windage]]\narea = 9\ncentre = [5, 0, 1.6]", "is below the deck, which flatters"},
       {"[sea]\ndensity = 1.25", "sea.density = 1.25 flatters her"},
       {"[[equipment]]\nmass = 1\ncentre = [5, 0, 2.3]", "is taken to be on deck"},
       {"[[equipment]]\nmass = 1\ncentre = [5, 0, 1.5]", "is taken to be on the bottom"},
       {"[[equipment]]\nmass = 1\ncentre = [5, 0, 3]\non = \"bottom\"", "loads only the bottom"}}));
  CHECK_THAT(warnings_of(test::pontoon(folder, keys)), has(warning));
}

TEST_CASE("floors in a box keel and webs that lean are warned of") {
  const test::Scratch folder;
  const auto file = test::pontoon(folder, "");
  std::string table = "x,y,z,knuckle\n";
  for (const char* x : {"0", "20"})
    table += fmt::format("{0},0,-0.3,\n{0},0.15,-0.3,sole\n{0},0.16,0,rabbet\n{0},2.5,0,bilge\n{0},2.5,2.5,\n", x);
  folder.write("pontoon.csv", table);
  CHECK_THAT(warnings_of(file), has("sink into a box keel") && has("takes 0.30 m of their 0.60 m") && !has("lean"));

  // A wedge of a bow, whose sides run in at 40°.
  table = "x,y,z,knuckle\n";
  for (const double x : {0.0, 17.0, 17.5, 18.0, 18.5, 19.0, 19.5, 20.0})
    table += fmt::format("{0},0,0,\n{0},{1},0,bilge\n{0},{1},2.5,\n", x,
                         std::min(2.5, 2.5 - (x - 17.5) * std::tan(40 * degree)));
  folder.write("pontoon.csv", table);
  CHECK(warnings_of(file).empty());  // these frames have enough in hand
  const auto weaker = folder.write("weaker.toml", read_text(file) + "[[zone]]\nx = [19, 19.1]\nframe = \"L 100x50x6\"");
  CHECK_THAT(warnings_of(weaker), has("web at x = 19 leans at 50°"));
}

TEST_CASE("a weight under the keel and windage under water are refused") {
  const test::Scratch folder;
  CHECK_THAT(refusal([&] { warnings_of(test::pontoon(folder, "[[equipment]]\nmass = 1\ncentre = [5, 0, -2]")); }),
             has("pontoon.toml:23: ") && has("under the keel"));
  CHECK_THAT(refusal([&] { warnings_of(test::pontoon(folder, "[[windage]]\narea = 9\ncentre = [5, 4, 0]")); }),
             has("under water"));
}
