// What the layout makes of a file is said wherever it differs from the file.

#include <numeric>

#include <fmt/ranges.h>

#include "mastori/base/text.hpp"
#include "mastori/rules/sites.hpp"
#include "support/catch.hpp"
#include "support/pontoon.hpp"

using namespace mastori;

namespace {

std::string warnings_of(const std::filesystem::path& file) {
  Notices warnings;
  rules::design(vessel::read_vessel(file, warnings), warnings);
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
       {"pillars = [{ x = [6.1], y = 1 }]", "a pillar at x = 6.1 is moved to the frame at x = 6"},
       {"[[hatch]]\nx = [6, 7.3]\ny = [-1, 1]", "x = 7.3 is off the frames, so no beam is under it"},
       {"double_bottom = { x = [0, 20], top = 0.8 }", "no floor is 0.6 m high"},
       {"[[equipment]]\nmass = 1\ncentre = [5, 0, 0.6]\non = \"deck\"", "its centre is below the deck"},
       {"[[windage]]\narea = 9\ncentre = [5, 0, 1.6]", "is below the deck, which flatters"},
       {"[sea]\ndensity = 1.25", "sea.density = 1.25 flatters her"},
       {"[[equipment]]\nmass = 1\ncentre = [5, 0, 2.3]", "is taken to be on deck"},
       {"[[equipment]]\nmass = 1\ncentre = [5, 0, 1.5]", "is taken to be on the bottom"},
       {"[[equipment]]\nmass = 1\ncentre = [5, 0, 3]\non = \"bottom\"", "loads only the bottom"}}));
  CHECK_THAT(warnings_of(test::pontoon(folder, keys)), has(warning));
}

TEST_CASE("floors stand on a box keel, and the frames span from their tops") {
  const test::Scratch folder;
  const auto file = test::pontoon(folder, "");
  Notices warnings;
  const auto frame_rule = [&] {
    return rules::report_at(rules::design(vessel::read_vessel(file, warnings), warnings), 10)
        .members.at(vessel::Member::frame)
        .required.value;
  };
  const double without_it = frame_rule();
  std::string table = "x,y,z,knuckle\n";
  for (const char* x : {"0", "20"})
    table += fmt::format("{0},0,-0.3,\n{0},0.15,-0.3,sole\n{0},0.16,0,rabbet\n{0},2.5,0,bilge\n{0},2.5,2.5,\n", x);
  folder.write("pontoon.csv", table);
  CHECK_THAT(warnings_of(file), has("stand on a box keel") && has("0.30 m above its sole"));
  CHECK_THAT(frame_rule(), WithinRel(without_it, 1e-9));
}

TEST_CASE("a frame has the modulus of its web as it leans") {
  // A wedge of a bow, whose sides run in at 30°.
  const test::Scratch folder;
  const auto file = test::pontoon(folder, "[[zone]]\nx = [0, 20]\nframe = \"T 150x6+80x8\"");
  std::string table = "x,y,z,knuckle\n";
  for (const double x : {0.0, 16.5, 17.0, 17.5, 18.0, 18.5, 19.0, 19.5, 20.0})
    table += fmt::format("{0},0,0,\n{0},{1},0,bilge\n{0},{1},2.5,\n", x,
                         std::min(2.5, 2.5 - (x - 17) * std::tan(30 * degree)));
  folder.write("pontoon.csv", table);
  Notices warnings;
  const rules::Design design = rules::design(vessel::read_vessel(file, warnings), warnings);

  // The tee and its plating as a cloud of squares of 1 mm², by their heights above the plating's face.
  const auto modulus = [](double lean) {
    std::vector<double> heights;
    const auto add = [&](int from, int to, int breadth, double angle) {
      for (int along = from; along < to; ++along) {
        for (int across = -breadth / 2; across < breadth / 2; ++across)
          heights.push_back((along + 0.5) * std::sin(angle) + (across + 0.5) * std::cos(angle));
      }
    };
    add(-8, 0, 500, 90 * degree);
    add(0, 150, 6, lean);
    add(150, 158, 80, lean);
    const double axis = std::accumulate(heights.begin(), heights.end(), 0.0) / static_cast<double>(heights.size());
    double inertia = 0;
    for (const double height : heights) inertia += square(height - axis);
    return inertia / (158 * std::sin(lean) + 40 * std::cos(lean) - axis) / 1000;
  };
  const auto provided = [&](double x) {
    return rules::report_at(design, x).members.at(vessel::Member::frame).provided;
  };
  CHECK_THAT(provided(10), WithinRel(modulus(90 * degree), 0.002));
  CHECK_THAT(provided(19), WithinRel(modulus(60 * degree), 0.002));
}

TEST_CASE("a weight under the keel and windage under water are refused") {
  const test::Scratch folder;
  CHECK_THAT(refusal([&] { warnings_of(test::pontoon(folder, "[[equipment]]\nmass = 1\ncentre = [5, 0, -2]")); }),
             has("pontoon.toml:23: ") && has("under the keel"));
  CHECK_THAT(refusal([&] { warnings_of(test::pontoon(folder, "[[windage]]\narea = 9\ncentre = [5, 4, 0]")); }),
             has("under water"));
}

TEST_CASE("a floor over a very wide keel counts by its shallow part") {
  const test::Scratch folder;
  const auto file = test::pontoon(folder, "");
  std::string table = "x,y,z,knuckle\n";
  for (const char* x : {"0", "20"})
    table += fmt::format("{0},0,0,\n{0},1.3,0,sole\n{0},1.31,0.55,rabbet\n{0},2.5,0.55,bilge\n{0},2.5,2.5,\n", x);
  folder.write("pontoon.csv", table);
  Notices warnings;
  for (const rules::Site& site : rules::all_sites(rules::design(vessel::read_vessel(file, warnings), warnings))) {
    if (site.requirement.member == vessel::Member::face_bar)
      REQUIRE_THAT(site.requirement.floor_height, WithinRel(0.05 / 0.25, 1e-6));
  }
}

TEST_CASE("a pillar beside a girder, and floors on a thin skeg, are warned of") {
  const test::Scratch folder;
  const auto file = test::pontoon(folder, "deck_girders = [1]\npillars = [{ x = [6], y = 1.08 }]");
  std::string table = "x,y,z,knuckle\n";
  for (const char* x : {"0", "20"})
    table += fmt::format("{0},0,-0.5,\n{0},0.03,0,rabbet\n{0},2.5,0.01,bilge\n{0},2.5,2.5,\n", x);
  folder.write("pontoon.csv", table);
  CHECK_THAT(warnings_of(file), has("under the girder at y = 1") && has("0.50 m above its sole"));
}
