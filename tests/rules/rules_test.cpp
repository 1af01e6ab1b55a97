// Expected values are those of the published worked example, corrected where it slips, or worked by hand.

#include "mastori/rules/design.hpp"
#include "mastori/rules/formulas.hpp"
#include "mastori/rules/loads.hpp"
#include "mastori/rules/material.hpp"
#include "mastori/vessel/stock.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;
using namespace mastori::rules;
using vessel::Member;

namespace {

Design design_of(const std::filesystem::path& file) {
  Notices warnings;
  return design(vessel::read_vessel(file, warnings), warnings);
}

Design example(const std::string& from = "", const std::string& to = "") {
  return design_of(test::Scratch().changed_model("worked-example", from, to));
}

auto about(double value) { return WithinAbs(value, 1e-3); }

double required(const Design& design, double x, Member member) {
  return report_at(design, x).members.at(member).required.value;
}

}  // namespace

TEST_CASE("the worked example's loads and dimensions") {
  const FrameReport report = report_at(example(), 10);
  CHECK_THAT(report.loads.p0.value, about(7.35));
  CHECK_THAT(report.loads.bottom.value, about(23.675));
  CHECK_THAT(report.loads.side.value, about(14.205));
  CHECK_THAT(report.loads.deck.value, about(8.909));
  CHECK_THAT(report.loads.hold.value().value, about(17.443));
  CHECK_THAT(report.frame_spacing.value, about(0.52));
  CHECK_THAT(report.bilge_width.value, about(900));
  CHECK_THAT(report.centre_girder_height.value, about(656));
  CHECK_THAT(Loads(example().vessel, 10).cargo(0.7, 1.5), WithinAbs(13.1, 0.05));  // as printed, for the wrong height
}

TEST_CASE("the worked example's scantlings") {
  const auto [member, value] = GENERATE(table<Member, double>({{Member::bottom, 5.629},
                                                               {Member::side, 5.540},
                                                               {Member::bulwark, 3.265},
                                                               {Member::deck, 5.006},
                                                               {Member::centre_girder, 7.637},
                                                               {Member::side_girder, 5.657},
                                                               {Member::floor, 5.940},
                                                               {Member::inner_bottom, 3.449},
                                                               {Member::frame, 11.250},
                                                               {Member::web_frame, 62.502},
                                                               {Member::deck_beam, 3.695},
                                                               {Member::web_beam, 118.643}}));
  const Working working = report_at(example(), 10).members.at(member).required;
  CHECK_THAT(working.value, about(value));
  CHECK(working.basis == Basis::turk_loydu);
}

TEST_CASE("the worked example away from the hold and at its ends") {
  const Design design = example();
  CHECK_THAT(required(design, 5, Member::inner_bottom), about(3.117));
  CHECK_FALSE(report_at(design, 5).loads.hold);
  CHECK_THAT(end_plating(0.5, 23.675, 0.72).value, about(4.101));
  CHECK_THAT(end_plating(0.5, 14.205, 0.72).value, about(3.515));
  for (const double x : {1.0, 19.5}) {
    CHECK_THAT(required(design, x, Member::bottom), about(4.933));
    CHECK_THAT(required(design, x, Member::side), about(4.933));
    CHECK_THAT(required(design, x, Member::keel), about(4.933));
  }
  CHECK_THAT(web_frame_modulus(0.5, 2, 14.205).value, WithinAbs(15.6, 0.05));  // as printed, for a web on every frame
  CHECK_THAT(web_beam_modulus(0.5, 3.4, 8.909, 0.72).value, WithinAbs(29.6, 0.1));
}

TEST_CASE("the working shows the numbers put in") {
  const Working working = bottom_plating(0.5, 23.675, 0.72);
  CHECK(working.formula == "2.0 a √(pB k) + tk");
  CHECK(working.numbers == "2.0 · 0.5 · √(23.675 · 0.72) + 1.5 = 5.629");
}

TEST_CASE("the loads rise toward the ends") {
  const vessel::Vessel ship = example("b = 0.0", "").vessel;
  const auto b_at = [&](double x) { return (Loads(ship, x).side(0) - 23.675) / 7.35; };
  CHECK_THAT(b_at(0), about(0.41667));
  CHECK_THAT(b_at(3), about(0.20833));
  CHECK_THAT(b_at(16), about(0.16667));
  CHECK_THAT(b_at(20), about(0.88167));
  CHECK(Loads(ship, 16).bottom_working().basis == Basis::supplement);
  CHECK_THAT(Loads(ship, 1).deck(3), about(1.1 * 8.90909));
  CHECK_THAT(Loads(ship, 18).deck(3), about(1.25 * 8.90909));
  CHECK_THAT(Loads(ship, 25).deck(3), about(1.5 * 8.90909));
  CHECK_THAT(Loads(ship, 0).acceleration(), about(0.24597 * 1.74597));
  CHECK_THAT(Loads(ship, 20).acceleration(), about(0.24597 * 3.74597));
  CHECK_THAT(Loads(ship, 16).side(4), about(7.35 / 6 * 10 / 12));
  CHECK_THAT(Loads(ship, 10).topsides(3.5), about(7.35 * 10 / 11.5));
}

TEST_CASE("the file may give b and ask for conservative loads") {
  CHECK_THAT(Loads(example("b = 0.0", "b = [[0.5, 0.0], [1.0, 1.0]]").vessel, 15).side(0), about(27.35));
  const Loads heavy(example("b = 0.0", "conservative = true").vessel, 10);
  CHECK_THAT(heavy.side(0.8), about(12 + 7.35 * 0.7));
  CHECK_THAT(heavy.side(2), about(7.35));
  CHECK(heavy.deck(3) == 16);
}

TEST_CASE("the material factor and the corrosion addition") {
  for (const auto& [yield, k] :
       {std::pair(235.0, 1.0), {265, 0.91}, {315, 0.78}, {355, 0.72}, {390, 0.66}, {275, 0.881}, {200, 1.175}}) {
    CHECK_THAT(material_factor(yield), about(k));
  }
  for (const auto& [net, tk] : {std::pair(10.0, 1.5), {15, 2.0}, {50, 4.0}})
    CHECK_THAT(corrosion_addition(net), about(tk));
  const PermissibleStresses limits = permissible_stresses(355);
  CHECK_THAT(limits.normal, WithinAbs(208, 0.5));
  CHECK_THAT(limits.shear, WithinAbs(139, 0.5));
  CHECK_THAT(limits.membrane, about(250));
  CHECK_THAT(limits.surface, about(230 / 0.72));
}

TEST_CASE("the supplements give their worked values") {
  CHECK(keel_plating(6, true).value == 8);
  CHECK(sheer_strake_plating(7, 6).value == 6.5);
  CHECK(bulkhead_plating(0.5, 3.5, 235, true).value == 6);
  CHECK_THAT(bulkhead_plating(1, 3.5, 235, true).value, WithinAbs(2 * (4.72 - 1.5) + 1.5, 0.01));
  CHECK_THAT(bulkhead_plating(1, 3.5, 235, false).value, WithinAbs(2 * (4.14 - 1.5) + 1.5, 0.01));
  CHECK_THAT(bulkhead_stiffener_modulus(0.5, 3, 2.5, 235, true).value, WithinAbs(36.42, 0.005));
  CHECK_THAT(bulkhead_stiffener_modulus(0.5, 3, 2.5, 235, false).value, WithinAbs(29.25, 0.005));
  CHECK_THAT(deck_girder_modulus(2.25, 4, 9.6, 1).value, WithinAbs(190.1, 0.05));
  CHECK_THAT(girder_web_area(2.25, 4, 9.6, 1), about(4.32));
  CHECK_THAT(effective_breadth(2.25, 4), about(0.852));
  CHECK_THAT(least_midship_modulus(20, 6.8, 0.5, 1).value, WithinAbs(0.0173, 5e-5));
  CHECK(bulwark_stay_modulus(1, 0.5, 7).value == 7);
  const double limit = pillar_stress_limit(vessel::pipe(88.9, 6.3), 2.2, 235, 206000);
  CHECK_THAT(limit, WithinAbs(84.6, 0.05));
  CHECK_THAT(pillar_area(144, limit).value, WithinAbs(17.03, 0.005));
  for (const Member member :
       {Member::keel, Member::sheer_strake, Member::bulkhead, Member::deck_girder, Member::bulkhead_stiffener}) {
    CHECK(report_at(example(), 10).members.at(member).required.basis == Basis::supplement);
  }
}

TEST_CASE("spans come from the structure") {
  const Design trawler = design_of(test::model("trawler22.toml"));
  // At x = 12 the deck edge is at y 3.393, z 3.046, with webs 2 m to either side and pillars at y 1.15.
  const double pD = 7.35 * 40 / (11.046 * 3);
  CHECK_THAT(required(trawler, 12, Member::web_frame), about(0.55 * 2 * square(2.246) * 14.205));
  CHECK_THAT(required(trawler, 12, Member::deck_beam), about(0.8 * 0.5 * square(1.15) * pD));
  CHECK_THAT(required(trawler, 12, Member::web_beam), about(0.8 * 2 * square(2.3) * pD));
  CHECK_THAT(required(trawler, 12, Member::deck_girder), about(0.55 * 1.15 * 4 * 9.6));  // GL's least load
}

TEST_CASE("a member left out takes the lightest stock size that meets the rule everywhere") {
  Notices warnings;
  vessel::Vessel bare = vessel::read_vessel(test::model("coaster70.toml"), warnings);
  bare.schedule = {};
  const Design coaster = design(bare, warnings);
  for (const auto& [member, found] : governing_assessments(coaster)) {
    INFO(name_of(member));
    CHECK(within_limit(found.utilisation()));
    if (is_plate(member)) CHECK(found.provided == vessel::stock_plate(found.required.value));
  }
  // The frame needs 11.25 cm³. HP 60x4 gives 11.5, and the only lighter profiles are under 50 mm high.
  CHECK(example().schedule.at(Member::frame, 10).name() == "HP 60x4");
}

TEST_CASE("a keel left out is as thick as the bottom beside it and a zone can fail the rule") {
  const Design zoned = example("[[hold]]", "[[zone]]\nx = [4, 6]\nbottom = 12\nside = 4\n[[hold]]");
  CHECK(zoned.schedule.at(Member::keel, 5).thickness == 12);
  CHECK(zoned.schedule.at(Member::keel, 10).thickness == 8);
  CHECK_FALSE(report_at(zoned, 5).passed());
  CHECK(report_at(zoned, 10).passed());
  CHECK_THAT(governing_assessments(zoned).at(Member::side).utilisation(), about(5.54 / 4));
}

TEST_CASE("only the particulars are needed and a ship of 90 m is refused") {
  const test::Scratch folder;
  const std::string text = "[particulars]\nlength = 23\nbreadth = 7\ndepth = 3\ndraught = 2\nspeed = 9\n";
  const Design bare = design_of(folder.write("bare.toml", text));
  CHECK(bare.layout.dimensions.frame_spacing == 0.52);
  CHECK(report_at(bare, 11.5).passed());
  CHECK_THAT(refusal([&] { report_at(bare, 30); }), has("outside the hull"));
  CHECK_THAT(refusal([&] { design_of(folder.write("long.toml", test::replaced(text, "23", "90"))); }),
             has("long.toml:2:") && has("below 90 m"));
}
