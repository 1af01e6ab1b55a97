#include "mastori/vessel/rewrite.hpp"

#include "mastori/base/text.hpp"
#include "mastori/vessel/vessel.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;
using namespace mastori::vessel;

namespace {

const std::string particulars = "[particulars]\nlength = 20\nbreadth = 6\ndepth = 3\ndraught = 2\nspeed = 9";

Schedule changed(Schedule schedule) {
  schedule.given[Member::deck].thickness = 6.5;
  schedule.given[Member::frame].profile = bulb_flat(100, 6);
  for (Zone& zone : schedule.zones) zone.scantlings[Member::side].thickness = 12;
  schedule.zones.push_back({{1.5, 4}, {{Member::floor, {9}}}});
  return schedule;
}

}  // namespace

TEST_CASE("new scantlings leave a file's comments and layout as they were") {
  const test::Scratch folder;
  const auto file = folder.write(
      "a.toml", "# Çağrı\n[scantlings] # mm\n  deck = 8      # ağır\nside = 7.0\n\n# the rest\n" + particulars);
  Notices warnings;
  CHECK(
      with_scantlings(file, changed(read_vessel(file, warnings).schedule), file) ==
      "# Çağrı\n[scantlings] # mm\n  deck = 6.5    # ağır\nside = 7.0\nframe = \"HP 100x6\"\n\n[[zone]]\nx = [1.5, 4]\n"
      "floor = 9\n\n# the rest\n" +
          particulars + "\n");
}

TEST_CASE("scantlings are rewritten in every way that TOML can give them") {
  const std::string given = GENERATE(
      as<std::string>(), "", "[scantlings]\n", "scantlings = {}\n", "scantlings = { frame = 'FB 80×8', deck = 9 }\n",
      "scantlings.deck = 9\n", "zone = [{ x = [5, 9], side = 8 }]\n", "zone = { x = [5, 9], side = 8 }\n",
      "[zone]\nx = [5, 9]\nside = 8\n", "[[zone]]\nside = 8\nx = [\n5, 9,\n]\n[scantlings]\n\"deck\" = 9\n");
  const std::string end = GENERATE("\n", "\r\n");
  INFO(given);
  const test::Scratch folder;
  const auto file = folder.write("a.toml", "format = 1" + end + given + particulars);
  Notices warnings;
  const Schedule wanted = changed(read_vessel(file, warnings).schedule);
  const std::string text = with_scantlings(file, wanted, file);
  CHECK(text.ends_with("\r\n") == (end == "\r\n"));
  const Schedule found = read_vessel(folder.write("b.toml", text), warnings).schedule;
  CHECK(found.given == wanted.given);
  CHECK(std::ranges::is_permutation(found.zones, wanted.zones));
}

TEST_CASE("a vessel that is written to another folder still finds its offsets") {
  const test::Scratch folder;
  Notices warnings;
  const Vessel barge = read_vessel(test::model("barge.toml"), warnings);
  const auto moved = folder.write("moved.toml", with_scantlings(barge.file, barge.schedule, folder / "moved.toml"));
  CHECK(read_vessel(moved, warnings).has_lines);
}
