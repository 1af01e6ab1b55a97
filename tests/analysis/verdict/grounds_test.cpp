// What a verdict rests on, and what is said beside it.

#include "mastori/base/text.hpp"
#include "support/checked.hpp"
#include "support/pontoon.hpp"

using namespace mastori;
using namespace mastori::analysis;
using test::Checked;
using test::pontoon;
using vessel::Member;

namespace {

std::vector<std::string> kinds_found(const Checked& ship) {
  std::vector<std::string> kinds;
  kinds.reserve(ship.result.grounds.findings.size());
  for (const VesselFinding& finding : ship.result.grounds.findings)
    kinds.push_back(finding.kind + (finding.fails ? "!" : ""));
  return kinds;
}

using Kinds = std::vector<std::string>;

std::string lightship(const std::string& mass, const std::string& centre = "10, 0, 1") {
  return "\n[lightship]\nmass = " + mass + "\ncentre = [" + centre + "]\n";
}

bool is_unchecked(const Checked& ship, const std::string& name) {
  return std::ranges::count(ship.result.grounds.not_checked, name) > 0;
}

}  // namespace

TEST_CASE("floating more than 2 % deeper than the rule draught fails her") {
  const test::Scratch folder;
  // She displaces 102.5 t at her rule draught.
  CHECK(Checked(pontoon(folder, "bulkheads = [18]" + lightship("104.4"))).result.passed());
  const Checked deep(pontoon(folder, "bulkheads = [18]" + lightship("104.7")));
  CHECK(kinds_found(deep) == Kinds{"draught!"});
  CHECK_THAT(deep.result.grounds.findings[0].at.z, WithinRel(104.7 / 102.5, 1e-6));
  CHECK_FALSE(deep.result.passed());

  const Checked ballasted(
      pontoon(folder, "bulkheads = [18]\n[[equipment]]\nmass = 90\ncentre = [10, 0, 0.7]\nfootprint = [18, 5]"));
  CHECK(kinds_found(ballasted) == Kinds{"draught!"});
}

TEST_CASE("a missing collision bulkhead, a planing speed and a weight on bare plating are findings") {
  const test::Scratch folder;
  const auto file =
      pontoon(folder, "bulkheads = [16.5]\n[[equipment]]\nmass = 0.1\ncentre = [10.25, 1, 3]\nfootprint = [0.2, 0.2]");
  // A Froude number of 0.5 is 13.6 knots.
  const Checked ship(folder.write("fast.toml", test::replaced(read_text(file), "speed = 6", "speed = 13.7")));
  CHECK(kinds_found(ship) == Kinds{"collision_bulkhead", "speed", "unsupported"});
  CHECK(ship.result.passed());
}

TEST_CASE("a lightship alone is a condition, and with neither stability is not checked") {
  const test::Scratch folder;
  const Checked bare(pontoon(folder, ""));
  CHECK(is_unchecked(bare, "stability"));
  const Checked tender(pontoon(folder, lightship("102.5", "10, 0, 2.4")));
  CHECK_FALSE(is_unchecked(tender, "stability"));
  CHECK_THAT(tender.result.stability.conditions.at(0).behaviour.upright.value().gm(), WithinAbs(31.0 / 12 - 2.4, 1e-7));
  CHECK_FALSE(tender.result.passed());
  CHECK(tender.has_case("design sag"));

  const Checked light(pontoon(folder, lightship("60") + "[[condition]]"));
  CHECK(is_unchecked(light, "laden condition"));
  CHECK(light.has_case("design sag"));
  CHECK_FALSE(is_unchecked(light, "arrival condition"));
  const std::string fuelled =
      "[[condition]]\nfill = { oil = 0.6 }\n[[tank]]\nname = \"oil\"\nx = [9, 11]\ndensity = 0.9";
  CHECK(is_unchecked(Checked(pontoon(folder, lightship("80") + fuelled)), "arrival condition"));
}

TEST_CASE("each override is listed with the value that it stands for") {
  const test::Scratch folder;
  const Checked ship(
      pontoon(folder,
              "[spans]\ndeck_beam = 1\n[sea]\nwave_height = 0.1\nwave_length = 5\n[material]\nk = 0.8\n"
              "[rules]\nservice = 20\nb = 0\n[[tank]]\nname = \"oil\"\nx = [2, 3]\ndensity = 0.9\nconsumable = false"));
  std::map<std::string, std::pair<KeyValue, KeyValue>> listed;
  for (const Override& each : ship.result.grounds.overrides) listed[each.key] = {each.value, each.usual};
  CHECK(listed.size() == 7);
  CHECK(listed["spans.deck_beam"] == std::pair<KeyValue, KeyValue>(1.0, 5.0));
  CHECK(listed["sea.wave_height"] == std::pair<KeyValue, KeyValue>(0.1, 20.0 / 13));
  CHECK(listed["sea.wave_length"] == std::pair<KeyValue, KeyValue>(5.0, 20.0));
  CHECK(listed["material.k"] == std::pair<KeyValue, KeyValue>(0.8, 1.0));
  CHECK(listed["rules.service"] == std::pair<KeyValue, KeyValue>(20.0, std::string("unlimited")));
  CHECK(listed["rules.b"].first == KeyValue(0.0));
  CHECK(listed["tank.oil.consumable"] == std::pair<KeyValue, KeyValue>(false, true));
}

TEST_CASE("each size of a member has its own rule and its own stress") {
  const test::Scratch folder;
  const Checked ship(pontoon(folder, "[[zone]]\nx = [8, 12]\ndeck_beam = \"FB 100x8\""));
  const std::vector<SizeComparison>& sizes = ship.result.members.at(Member::deck_beam).sizes;
  REQUIRE(sizes.size() == 2);
  CHECK(sizes[0].fitted == "FB 100x8");
  for (const SizeComparison& size : sizes) {
    const bool is_in_the_zone = size.fitted == "FB 100x8";
    CHECK(vessel::Range{8, 12}.holds(size.rule.value().x) == is_in_the_zone);
    CHECK(vessel::Range{8, 12}.holds(size.fe.value().second.at.x) == is_in_the_zone);
  }
}

TEST_CASE("what changes nothing, and what flatters her, is warned of at its line") {
  const test::Scratch folder;
  const Checked ship(pontoon(
      folder,
      "[[zone]]\nx = [5.1, 5.2]\ndeck = 9\npillar = \"PIPE 60.3x5.6\"\n[material]\nyoung = 240000\n"
      "[[tank]]\nname = \"oil\"\nx = [2, 3]\ndensity = 0.9\noverflow = 3\n[[windage]]\narea = 1\ncentre = [5, 0, 3]"));
  CHECK_THAT(ship.all_warnings(), has("pontoon.toml:23: this zone's deck is not in the FE model") &&
                                      has("pontoon.toml:24: this zone's pillar") &&
                                      has("young = 240000 flatters her") && has("no condition fills \"oil\"") &&
                                      has("the overflow of \"oil\" is not used") && has("windage is not used"));
}

TEST_CASE("a lightship whose remainder would lie outside the hull is refused") {
  const test::Scratch folder;
  // Her steel weighs about 32 t, amidships and 1.1 m up.
  const std::string engine = "[[equipment]]\nmass = 30\ncentre = [5, 0, 1]\nfootprint = [6, 4]";
  CHECK_THAT(refusal([&] { Checked(pontoon(folder, engine + lightship("66", "10, 0, 1"))); }),
             has("cannot be at x = 10"));
  CHECK_THAT(refusal([&] { Checked(pontoon(folder, engine + lightship("66", "7.7, 0, 0.7"))); }),
             has("cannot be at z = 0.7"));
  CHECK_THAT(Checked(pontoon(folder, engine + lightship("80", "10.2, 0, 1"))).all_warnings(), has("which is unlikely"));
}

TEST_CASE("a result that is no number is never passed over") {
  const test::Scratch folder;
  Check ship = Checked(pontoon(folder, "")).result;
  ship.solution.displacements.back().values[6UL * 500] = std::nan("");
  CHECK_THAT(refusal([&] { recover_stresses(ship.design, ship.mesh, ship.solution); }),
             has("gives no number near x = "));
}

TEST_CASE("a member that fails its rule counts, though the mesh has none of it") {
  const test::Scratch folder;
  Check ship = Checked(pontoon(folder, "bulkheads = [18]\n[[zone]]\nx = [0, 20]\nkeel = 5")).result;
  ship.members.erase(Member::keel);
  ship.grounds.findings = vessel_findings(ship);
  CHECK(ship.grounds.findings.at(0).kind == "not_modelled");
  CHECK_FALSE(ship.passed());
}

TEST_CASE("a piece that the mesh lacks is a finding, and a coarse mesh is warned of") {
  Checked boat(test::model("../tests/compatibility/format-1/starter.toml"));
  CHECK(kinds_found(boat) == Kinds{"draught!"});
  boat.result.mesh.left_out.push_back({Member::centre_girder, {13.75, 0, 1}});
  CHECK_THAT(vessel_findings(boat.result).at(1).message.english(), has("centre_girder at x = 13.75"));
  CHECK_THAT(boat.all_warnings(), has("too coarse for a verdict"));
}

TEST_CASE("a pillar between the frames lands on bare plating, unless girders are there") {
  const test::Scratch folder;
  const std::string pillar = "bulkheads = [18]\npillars = [{ x = [10.25], y = 0 }]\n";
  CHECK(kinds_found(Checked(pontoon(folder, pillar))) == Kinds{"unsupported"});
  CHECK(kinds_found(Checked(pontoon(folder, pillar + "deck_girders = [0]"))).empty());
}
