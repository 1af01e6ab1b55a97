#include "mastori/base/text.hpp"
#include "mastori/vessel/vessel.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;
using namespace mastori::vessel;

namespace {

Vessel read(const std::filesystem::path& file) {
  Notices warnings;
  return read_vessel(file, warnings);
}

}  // namespace

TEST_CASE("the trawler's file is read whole") {
  const Vessel trawler = read(test::model("trawler22.toml"));
  CHECK(trawler.name == "22 m steel trawler");
  CHECK(trawler.hull.extent().to == 22.3);
  CHECK(trawler.structure.pillars.at(0).x.size() == 6);
  CHECK(trawler.schedule.given_at(Member::frame, 14.5).value().profile.name == "L 75x50x6");
  CHECK(trawler.schedule.given_at(Member::frame, 15).value().profile.name == "T 150x6+60x8");
  CHECK(trawler.tanks.size() == 4);
  CHECK(trawler.conditions.at(1).fill.at("fish hold") == 1);
  CHECK(trawler.conditions.at(0).weights.at(0).mass == 4);
  CHECK_FALSE(trawler.equipment.at(0).on_deck);
}

TEST_CASE("a bad vessel file is refused with its line and a remedy") {
  struct Fault {
    const char *from, *to, *problem, *remedy;
  };
  const auto [from, to, problem, remedy] = GENERATE(
      Fault{"draught = 2.0", "draft = 2.0", "unknown key \"draft\"", "Did you mean \"draught\"?"},
      Fault{"draught = 2.0", "draught = 3.2", "not below the depth", "less than the depth"},
      Fault{"draught = 2.0", "draught = nan", "not a number", "in m"},
      Fault{"draught = 2.0", "draught = \"2,0\"", "not a number", "decimal point"},
      Fault{"draught = 2.0", "draught = 2,0", "not valid TOML", "write 2.0"},
      Fault{"format = 1", "format = 2", "newer", "Install"},
      Fault{"bulkheads = [2.5,", "bulkheads = [25.0,", "a bulkhead at x = 25 is outside the hull",
            "between 0 and 22.3"},
      Fault{"bottom = 8", "bottom = 0.008", "bottom = 0.008 is outside", "did you mean 8?"},
      Fault{"frame_spacing = 0.5", "frame_spacing = 500", "frame_spacing = 500 is outside", "did you mean 0.5?"},
      Fault{"yield = 235", "yield = 235e6", "is outside", "did you mean 235?"},
      Fault{"frame = \"L 75x50x6\"", "frame = 8", "is a profile", "L 75x50x6"},
      Fault{"frame = \"L 75x50x6\"", "frame = \"U 80\"", "is not a profile", "FB 100x8"},
      Fault{"side_girders = [1.15]", "side_girders = [4.0]", "outside the hull", "under 3.4"},
      Fault{"offsets = \"trawler22", "offsets = \"lost", "cannot open", "relative to"},
      Fault{"x = [12.0, 14.0]", "x = [14.0, 12.0]", "does not rise", "smaller value first"},
      Fault{"fill = { \"fuel port\" = 0.98", "fill = { \"fuel prot\" = 0.98", "no tank or hold", "\"fuel port\""},
      Fault{"fill = { \"fuel port\" = 0.98", "fill = { \"fuel port\" = 98", "outside 0 to 1", "in that range"},
      Fault{"on = \"deck\"", "on = \"mast\"", "not a place", "\"bottom\""});
  const test::Scratch folder;
  const std::string text = read_text(test::model("trawler22.toml"));
  const size_t line = split(std::string_view(text).substr(0, text.find(from)), '\n').size();
  const auto file = folder.changed_model("trawler22", from, to);
  CHECK_THAT(refusal([&] { read(file); }),
             has("trawler22.toml:" + std::to_string(line) + ": ") && has(problem) && has(remedy));
}

TEST_CASE("things that cannot both be are refused") {
  const test::Scratch folder;
  const auto refusal_with = [&](const char* from, const char* to) {
    return refusal([&] { read(folder.changed_model("trawler22", from, to)); });
  };
  CHECK_THAT(refusal_with("x = [10.0, 14.0]", "x = [10.0, 18.0]"), has("\"fresh water\" and \"ballast\" overlap"));
  CHECK_THAT(refusal_with("y = [2.3, 3.4]", "y = [3.5, 4.4]"), has("\"fuel port\" is outside the hull"));
  CHECK_THAT(refusal_with("x = [12.0, 14.0]", "x = [7.0, 9.0]"), has("crosses the bulkhead at x = 8"));
  CHECK_THAT(refusal_with("name = \"ballast\"", "name = \"fish hold\""), has("two tanks or holds"));
  CHECK_THAT(refusal_with("[hull]", "[hull]\nunit = \"mm\""), has("the offsets give a length of 0.0223 m"));
  CHECK_THAT(refusal_with("speed = 10.0", ""), has("particulars has no \"speed\""));
}
