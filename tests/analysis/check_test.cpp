#include "mastori/analysis/check.hpp"

#include "mastori/rules/loads.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/random_vessel.hpp"

using namespace mastori;
using namespace mastori::analysis;
using vessel::Member;

namespace {

Check checked(const std::filesystem::path& file, std::optional<double> size = {}, bool frame_model = false) {
  Notices warnings;
  Progress progress;
  return check(vessel::read_vessel(file, warnings), {size, frame_model}, progress, warnings);
}

const CaseSummary& summary(const Check& result, const std::string& name) {
  const auto found = std::ranges::find(result.solution.summaries, name, &CaseSummary::name);
  REQUIRE(found != result.solution.summaries.end());
  return *found;
}

void check_balance(const Check& result) {
  for (const CaseSummary& each : result.solution.summaries) {
    INFO(each.name);
    CHECK(each.imbalance < 1e-8);
    if (each.flotation) {
      CHECK(norm(each.relief.force) < 1e-3 * gravity * each.flotation->displacement);
    } else {
      CHECK(std::abs(each.relief.force.z) < 1e-3 * std::max(1.0, std::abs(each.applied_force.z)));
    }
    CHECK(each.max_deflection > 0);
  }
}

std::filesystem::path barge_with_even_sea(const test::Scratch& folder, const std::string& more = "") {
  return folder.changed_model("barge", "[lightship]", "[rules]\nb = 0\n" + more + "[lightship]");
}

constexpr double barge_pB = 10 + 7.35 / 2;
constexpr double barge_pD = 7.35 * 20 / (11.5 * 2.5);

}  // namespace

TEST_CASE("the barge's lift is pB over its bottom and its deck beam is the plane frame's", "[long]") {
  const Check barge = checked(test::model("barge.toml"));
  // The mean of b over the length, in closed form.
  const double mean_b =
      5 / 1.2 * (0.1 * 0.1 + 0.1 * 0.1 / 2) + 20 / 1.2 * (std::pow(0.23, 3) / 3 + square(0.23) * 0.07);
  CHECK_THAT(summary(barge, "sea").applied_force.z, WithinRel(100 * (barge_pB + 7.35 * mean_b), 1e-5));
  CHECK_THAT(summary(barge, "deck").applied_force.z, WithinRel(-100 * barge_pD * (1 + 0.1 * 0.1 + 0.2 * 0.25), 1e-3));
  for (size_t i = 0; i < 3; ++i)
    CHECK_THAT(barge.midship_shell_stresses[i].value(), WithinRel(barge.midship.cross.members[i].stress.value(), 0.1));
  check_balance(barge);
  const Check frame = checked(test::model("barge.toml"), {}, true);
  CHECK_THAT(frame.midship_shell_stresses[2].value(), WithinRel(frame.midship.cross.members[2].stress.value(), 0.1));
  check_balance(frame);
}

TEST_CASE("a deck beam's web carries half of its load") {
  const Check barge = checked(test::model("barge.toml"), 0.25);
  const Finding& shear = barge.members.at(Member::deck_beam).checks.at(CheckKind::shear);
  // Under the heavy deck load, as the mean over the first quarter of a metre.
  const double force = 12.8 * 0.5 * (2.5 - 0.125);
  CHECK_THAT(shear.value, WithinRel(1000 * force / (150 * 12), 0.1));
  CHECK(shear.limit == 100);
}

TEST_CASE("the topsides' load presses on the bulwark") {
  const test::Scratch folder;
  const Check barge =
      checked(folder.changed_model("barge", "[material]", "bulwark = 1\n[rules]\nb = 0\n[material]"), 0.5);
  const auto topsides = &summary(barge, "topsides") - barge.solution.summaries.data();
  int pressed = 0;
  for (int i = 0; i < barge.mesh.model.shell_count(); ++i) {
    if (barge.mesh.plates[i].member != Member::bulwark) continue;
    const double z = centre(barge.mesh.model, barge.mesh.model.shells[i]).z;
    CHECK_THAT(barge.solution.pressures[topsides][i], WithinRel(7.35 * 10 / (10 + z - 1), 1e-3));
    ++pressed;
  }
  CHECK(pressed > 0);
}

TEST_CASE("plate bending at a panel's edge is that of a clamped strip on any mesh", "[long]") {
  // Cargo on a thin inner bottom: 10 x 0.7 x 1.5 x (1 + av) on 4 mm over 500 mm, in plane strain.
  const test::Scratch folder;
  const auto file =
      folder.changed_model("barge", "[scantlings]",
                           "double_bottom = { x = [8, 13], top = 0.6 }\nbulkheads = [8, 13]\n"
                           "[[hold]]\nx = [8, 13]\ndensity = 0.7\nheight = 1.5\n[scantlings]\ninner_bottom = 4");
  const Check barge = checked(file, GENERATE(0.5, 0.25, 0.125));
  const double pi = 10 * 0.7 * 1.5 * (1 + 0.11 * 6 / std::sqrt(20));
  CHECK_THAT(summary(barge, "cargo").applied_force.z, WithinRel(-pi * 25, 1e-9));
  const double bending = pi / 1000 * square(500 / 4.0) / 2 * std::sqrt(1 - 0.3 + 0.09);
  CHECK_THAT(barge.members.at(Member::inner_bottom).checks.at(CheckKind::surface).value, WithinRel(bending, 0.06));
}

TEST_CASE("covers and equipment and cargo on bare floors weigh what they should") {
  const test::Scratch folder;
  const std::string things =
      "[[equipment]]\nmass = 2\ncentre = [8, 0.5, 3]\non = \"deck\"\nfootprint = [1.3, 1.7]\n"
      "[[hold]]\nx = [5.2, 12]\ndensity = 0.5\nheight = 1\n[[hatch]]\nx = [8, 10]\ny = [-1, 1]\n";
  const Check covered = checked(barge_with_even_sea(folder, things), 0.5);
  const Check open = checked(barge_with_even_sea(folder, things + "load_cover = false\n"), 0.5);
  const double in_g = 1 + 0.11 * 6 / std::sqrt(20);
  CHECK_THAT(summary(covered, "sea").applied_force.z, WithinRel(100 * barge_pB, 1e-12));
  CHECK_THAT(summary(covered, "deck").applied_force.z, WithinRel(-106 * barge_pD - 2 * 9.81 * in_g, 2e-3));
  CHECK_THAT(summary(open, "deck").applied_force.z - summary(covered, "deck").applied_force.z,
             WithinRel(4 * barge_pD, 1e-9));
  CHECK_THAT(summary(covered, "cargo").applied_force.z, WithinRel(-6.8 * 5 * 5 * in_g, 1e-9));
  check_balance(covered);
}

TEST_CASE("rule cases bend no hull girder") {
  Notices warnings;
  const rules::Design design = rules::design(vessel::read_vessel(test::model("trawler22.toml"), warnings), warnings);
  const mesh::HullMesh mesh = mesh_design(design, {0.5}, warnings);
  for (const HullCase& hull_case : rule_cases(design, mesh)) {
    for (const double cut : {5.0, 10.0, 15.0}) {
      double moment = 0;
      for (int node = 0; node < mesh.model.node_count(); ++node)
        moment += std::max(0.0, cut - mesh.model.nodes[node].x) * hull_case.loads.nodal.linear(node).z;
      CHECK_THAT(moment, WithinAbs(0, 1e-8));
    }
  }
}

TEST_CASE("the trawler passes and neither a coarser mesh nor the frame model says otherwise", "[long]") {
  const Check fine = checked(test::model("trawler22.toml"));
  CHECK(fine.passed());
  CHECK(fine.mesh.model.freedom_count() > 150000);
  CHECK(fine.members.size() == vessel::all_members().size());
  check_balance(fine);
  for (size_t i = 0; i < fine.cells.size(); ++i) {
    if (!fine.solution.summaries[i].flotation) continue;
    const GirderForces& girder = fine.girder.cases[i];
    const auto peak = [](const std::vector<double>& values) {
      return std::max(std::ranges::max(values), -std::ranges::min(values));
    };
    for (size_t cut = 0; cut < fine.girder.x.size(); ++cut) {
      INFO(fine.solution.summaries[i].name << " at x = " << fine.girder.x[cut]);
      CHECK_THAT(girder.fe_moment[cut], WithinAbs(girder.moment[cut], 0.02 * peak(girder.moment)));
      CHECK_THAT(girder.fe_shear[cut], WithinAbs(girder.shear[cut], 0.05 * peak(girder.shear)));
    }
  }
  const Check frame = checked(test::model("trawler22.toml"), {}, true);
  for (const Member member : {Member::web_beam, Member::deck_girder}) {
    CHECK_THAT(frame.members.at(member).stress().value, WithinRel(fine.members.at(member).stress().value, 0.15));
  }
  // scripts/convergence takes the next halving, which is too slow for here.
  for (const auto& [member, coarse] : checked(test::model("trawler22.toml"), 0.25).members) {
    INFO(name_of(member));
    CHECK_THAT(coarse.fe_utilisation(), WithinAbs(fine.members.at(member).fe_utilisation(), 0.1));
  }
}

TEST_CASE("a boat with a bluff bow and a thin bulwark has the same verdict on a mesh twice as coarse", "[long]") {
  const test::Scratch folder;
  const auto file = folder.changed_model("starter", "deck = 6", "deck = 6\nbulwark = 3");
  const Check fine = checked(file);
  CHECK(fine.members.at(Member::bulwark).fe_utilisation() > 1);
  for (const auto& [member, coarse] : checked(file, 0.25).members) {
    INFO(name_of(member));
    const double usual = fine.members.at(member).fe_utilisation();
    if (std::max(usual, coarse.fe_utilisation()) > 0.5) CHECK_THAT(coarse.fe_utilisation() / usual, WithinAbs(1, 0.1));
  }
}

TEST_CASE("a weak deck beam fails by both the rule and FE") {
  const test::Scratch folder;
  const Check barge =
      checked(folder.changed_model("barge", "deck_beam = \"FB 150x12\"", "deck_beam = \"FB 60x6\""), 0.5);
  CHECK_FALSE(barge.passed());
  CHECK_FALSE(barge.members.at(Member::deck_beam).passes_rule());
  CHECK_FALSE(barge.members.at(Member::deck_beam).passes_fe());
  CHECK(barge.members.at(Member::floor).passes_fe());
}

TEST_CASE("the coaster solves in balance", "[long]") { check_balance(checked(test::model("coaster70.toml"), 0.625)); }

TEST_CASE("random vessels mesh and solve in balance", "[long]") {
  const unsigned seed = GENERATE(range(0U, 30U));  // scripts/sweep tries hundreds
  INFO("seed " << seed);
  const test::Scratch folder;
  const Check result = checked(test::random_vessel(folder, seed), 0.6);
  check_balance(result);
  for (const auto& [member, comparison] : result.members) CHECK(std::isfinite(comparison.fe_utilisation()));
}
