// Expected values are worked by hand from the sister rules, for L 20, B 6.8, H 3, T 2, a 0.5, k 1 and CB 0.6.

#include "mastori/rules/design.hpp"
#include "mastori/rules/gl_loads.hpp"
#include "mastori/rules/sites.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;
using namespace mastori::rules;
using vessel::Member;

namespace {

/// `more` goes on under [structure].
Design box(const std::string& more = "", const std::string& floor_height = "1") {
  Notices warnings;
  const test::Scratch folder;
  const auto file = folder.write(
      "box.toml",
      "[particulars]\nlength = 20\nbreadth = 6.8\ndepth = 3\ndraught = 2\nspeed = 10\n[hull]\nbulwark = 1\n"
      "[structure]\nframe_spacing = 0.5\nfloor_height = " +
          floor_height + "\n" + more);
  return design(vessel::read_vessel(file, warnings), warnings);
}

Working requirement(const Design& design, double x, Member member) {
  return report_at(design, x).members.at(member).required;
}

auto near(double value) { return WithinRel(value, 1e-3); }

}  // namespace

TEST_CASE("GL's loads have their worked values") {
  const vessel::Vessel ship = box().vessel;
  const GlLoads amidships(ship, 10, 1);
  CHECK_THAT(amidships.side(0), near(26.31));
  CHECK_THAT(amidships.side(1.05), near(19.12));
  CHECK_THAT(amidships.side(2.5), near(12.01));
  CHECK_THAT(GlLoads(ship, 18, 1).side(2), near(2 * 6.306 * 2.333));
  CHECK_THAT(GlLoads(ship, 0, 1).side(2), near(2 * 6.306 * (1 + 0.5 / 0.6)));
  CHECK(amidships.deck(3) == 16);
  CHECK(amidships.bulwark(3.5) == 15);
  CHECK_THAT(GlLoads(ship, 10, GlLoads::on_girders).deck(3), near(9.6));
  CHECK_THAT(GlLoads(box("[rules]\nservice = 50").vessel, 10, 1).side(0), near(20 + 4.73));
  CHECK_THAT(GlLoads(box("[rules]\nservice = \"sheltered\"").vessel, 10, 1).side(0), near(20 + 3.78));
  CHECK_THAT(refusal([] { box("[rules]\nservice = 100"); }), has("box.toml:13:") && has("200, 50 or 20"));

  vessel::Vessel large = ship;
  large.particulars = {.length = 80, .depth = 7, .draught = 6};
  CHECK_THAT(GlLoads(large, 72, 1).deck(7), near(2.1 * 1.3 * 7.3 * 0.9428 * 1.3333 * 120 / 77));
}

TEST_CASE("a frame always has a load and a least span") {
  // The floor's top is at 1.5 m, where the published load has fallen to 5.9.
  const Working frame = requirement(box("", "1.5"), 10, Member::frame);
  CHECK_THAT(frame.value, near(0.55 * 0.5 * 2 * 2 * 7.35));
  CHECK(frame.source.mark == Mark::choice);
  CHECK(requirement(box(), 10, Member::frame).basis == Basis::turk_loydu);
}

TEST_CASE("frames toward the ends meet GL's rule, and those in the peaks Korea's") {
  const Working forward = requirement(box(), 18, Member::frame);
  CHECK_THAT(forward.value, near(0.83 * 0.5 * 4 * 0.75 * 6.306 * 2.333 * 2));
  CHECK(forward.source.rule == "GL");
  const Working peak = requirement(box(), 1, Member::frame);
  CHECK(peak.value == 30);
  CHECK(peak.source.mark == Mark::confirmed);
}

TEST_CASE("a stay, a deck girder and the deck's plating take GL's loads") {
  const Design ship = box("web_frame_every = 8\ndeck_girders = [0, 1.15, 2.3]");
  CHECK_THAT(requirement(ship, 10, Member::bulwark_stay).value, near(60));
  CHECK_THAT(requirement(ship, 10, Member::deck_girder).value, near(97.2));

  vessel::Vessel vessel = box().vessel;
  vessel.structure.frame_spacing = 1.1;
  Notices warnings;
  const Design wide = design(vessel, warnings);
  CHECK_THAT(requirement(wide, 10, Member::deck).value, near(1.21 * 1.1 * 4 + 1.5));
}

TEST_CASE("a single bottom's floor needs a section modulus, which its face bar makes up") {
  const Design low = box("[scantlings]\nfloor = 6\nbottom = 8\nface_bar = \"FB 60x6\"", "0.25");
  const Assessment bar = report_at(low, 10).members.at(Member::face_bar);
  CHECK_THAT(bar.required.value, near(7.5 * 2 * 0.5 * 6.8 * 6.8));
  // Plating of 40, a web of 15 and a bar of 3.6 cm² have their neutral axis at 5.28 cm, and 4261 cm⁴.
  CHECK_THAT(bar.provided, WithinRel(4261 / (26.4 - 5.28), 0.005));

  const Assessment chosen =
      report_at(box("[scantlings]\nfloor = 6\nbottom = 8", "0.25"), 10).members.at(Member::face_bar);
  CHECK(within_limit(chosen.utilisation()));
  CHECK(chosen.utilisation() > 0.85);
}

TEST_CASE("a transom meets the rules for a bulkhead and for the shell") {
  Design ship = box("bulkheads = [10]");
  ship.vessel.particulars.length = 36;
  CHECK(requirement(ship, 10, Member::bulkhead).value == 6);
  CHECK_THAT(requirement(ship, 0, Member::bulkhead).value, near(1.14 * 6));
}

TEST_CASE("what bounds a tank meets the tank's rule") {
  const std::string structure = "bulkheads = [8, 12]\ndeck_girders = [0]\n";
  const Design ship = box(structure + "[[tank]]\nx = [8, 12]\ndensity = 1.025\noverflow = 7");
  CHECK_THAT(requirement(ship, 10, Member::frame).value, near(0.44 * 0.5 * 4 * 9.81 * 5));
  CHECK_THAT(requirement(ship, 10, Member::deck_beam).value, near(0.44 * 0.5 * 3.4 * 3.4 * 9.81 * 4));
  CHECK_THAT(requirement(ship, 10, Member::deck_girder).value, near(0.44 * 3.4 * 16 * 9.81 * 4));
  CHECK_THAT(requirement(ship, 8, Member::bulkhead_stiffener).value, near(0.44 * 3.4 / 7 * 9 * 9.81 * 5.5));
  CHECK_THAT(requirement(ship, 10, Member::sheer_strake).value, near(6.17));
  CHECK(requirement(ship, 6, Member::frame).value == requirement(box(structure), 6, Member::frame).value);
  // So heavy a liquid presses harder in service, at av = 0.246, than the overflow does.
  const Design heavy = box(structure + "[[tank]]\nx = [8, 12]\ndensity = 2");
  CHECK_THAT(requirement(heavy, 8, Member::bulkhead_stiffener).value,
             WithinRel(0.55 * 3.4 / 7 * 9 * 9.81 * 1.5 * 2 * 1.246, 1e-4));
}

TEST_CASE("a zone that is shorter than a bay meets the rule too") {
  const Design ship = box("[[zone]]\nx = [9.9, 10.1]\nside = 3");
  CHECK_THAT(governing_assessments(ship).at(Member::side).utilisation(), near(6.172 / 3));
}

TEST_CASE("a span in the file touches the rule alone") {
  const Design ship = box("bulkheads = [8, 12]\ndeck_girders = [0]\n[spans]\ndeck_girder = 0.1");
  CHECK_THAT(requirement(ship, 10, Member::deck_girder).value, near(0.55 * 3.4 * 0.01 * 9.6));
  CHECK(ProfileSpans(ship).at(Member::deck_girder, 20).length == 4);
}
