#include "mastori/vessel/machinery.hpp"

#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;

TEST_CASE("an engine takes its defaults, and an impossible one is refused with the cause") {
  const test::Scratch folder;
  Notices warnings;
  const auto read = [&](const std::string& from, const std::string& to) {
    return vessel::read_vessel(folder.changed_model("stern-trawler24", from, to), warnings);
  };
  const vessel::Engine engine = read("bore = 0.16", "bore = 0.16\nmounts = 9\nvibe = { m = 1 }").machinery->engine;
  CHECK(engine.power == 500);
  CHECK(engine.rod == Approx(0.36));
  CHECK(engine.cylinder_spacing == Approx(0.208));
  CHECK(engine.reciprocating_mass == Approx(0.00901).epsilon(0.001));
  CHECK(engine.mounts == 9);
  CHECK(engine.vibe.m == 1);
  CHECK(engine.vibe.duration == 80);

  for (const auto& [from, to, cause] :
       {std::array{"[1, 5, 3, 6, 2, 4]", "[1, 5, 3, 6, 2, 5]", "skips cylinder 4 of 6"},
        {"[1, 5, 3, 6, 2, 4]", "[1, 5, 3, 6, 2]", "skips cylinder 4 of 5"},
        {"[1, 5, 3, 6, 2, 4]", "\"1-5-3-6-2-4\"", "must be a list"},
        {"[1, 5, 3, 6, 2, 4]", "[]", "must be a list"},
        {"[600, 1800]", "[1800, 600]", "idle speed"},
        {"bore = 0.16", "bore = 160", "bore"},
        {"bore = 0.16", "bore = 0.16\nrod = 0.08", "rod"},
        {"bore = 0.16", "bore = 0.16\nreciprocating_mass = 9", "reciprocating_mass"},
        {"stroke = 0.18", "stroke = 0.8", "48 m/s"},
        {"equipment = \"main engine\"", "equipment = \"main engin\"", "Did you mean \"main engine\""}}) {
    CHECK_THROWS_WITH(read(from, to), has(cause));
  }
}
