#include "mastori/analysis/sizing.hpp"

#include <set>

#include "mastori/analysis/check.hpp"
#include "mastori/analysis/sizing/choices.hpp"
#include "mastori/analysis/sizing/reanalysis.hpp"
#include "mastori/analysis/sizing/zoning.hpp"
#include "mastori/vessel/stock.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;
using namespace mastori::analysis;
using vessel::Member;

namespace {

const MeshOptions coarse{0.5};

vessel::Vessel read(const std::filesystem::path& file) {
  Notices warnings;
  return vessel::read_vessel(file, warnings);
}

Sizing sized(const vessel::Vessel& vessel) {
  Notices warnings;
  Progress progress;
  return size(vessel, coarse, progress, warnings);
}

double worst_of(const rules::Design& design, const Findings& findings) {
  double worst = 0;
  for (const auto& [choice, utilisation] : utilisations(design.schedule, findings))
    worst = std::max(worst, utilisation);
  return worst;
}

bool meets_the_rules(const rules::Design& design) {
  return std::ranges::all_of(rules::all_sites(design), [&](const rules::Site& site) {
    return !site.requirement.present ||
           suffices(design.schedule.at(site.requirement.member, site.size_x), site, design.schedule);
  });
}

}  // namespace

TEST_CASE("a reanalysis finds what a fresh check finds") {
  Notices warnings;
  Progress progress;
  vessel::Vessel boat = read(test::model("starter.toml"));
  HullReanalysis hull(rules::design(boat, warnings), coarse, warnings);
  hull.findings(rules::design(boat, warnings));
  boat.schedule.given[Member::deck].thickness = 9;
  boat.schedule.zones.push_back({{3, 7}, {{Member::frame, {.profile = vessel::tee(150, 6, 60, 8)}}}});
  const Findings again = hull.findings(rules::design(boat, warnings));
  for (const auto& [member, comparison] : check(boat, coarse, progress, warnings).members) {
    for (const auto& [kind, finding] : comparison.checks)
      CHECK_THAT(again.by_member().at(member).at(kind).value, WithinAbs(finding.value, 1e-5 * finding.limit));
  }
}

TEST_CASE("a sized trawler passes, and fails with any one member a size lighter", "[long]") {
  vessel::Vessel trawler = read(test::model("trawler22.toml"));
  const Sizing sizing = sized(trawler);
  CHECK(sizing.beyond_stock.empty());
  CHECK(total_mass(sizing.after) < 0.95 * total_mass(sizing.before));
  trawler.schedule = sizing.schedule;
  Notices warnings;
  const rules::Design design = rules::design(trawler, warnings);
  HullReanalysis hull(design, coarse, warnings);
  const Findings findings = hull.findings(design);
  CHECK(meets_the_rules(design));
  CHECK(worst_of(design, findings) <= 1);
  int tried = 0;
  for (const auto& [choice, utilisation] : utilisations(design.schedule, findings)) {
    const int place = stock_place(design.schedule, choice).value_or(0);
    if (place == 0 || choice.member == Member::rail || choice.member == Member::face_bar)
      continue;  // they keep their defaults
    rules::Design lighter = design;
    choose(lighter.schedule, choice, place - 1);
    INFO(name_of(choice.member) << " in zone " << choice.zone);
    CHECK((!meets_the_rules(lighter) || worst_of(lighter, hull.findings(lighter)) > 1));
    ++tried;
  }
  CHECK(tried >= 18);
}

TEST_CASE("an under-built boat ends as an over-built one does", "[long]") {
  vessel::Vessel boat = read(test::model("starter.toml"));
  std::vector<Sizing> ends;
  for (const double thickness : {3, 14}) {
    for (const Member member : {Member::bottom, Member::deck}) boat.schedule.given[member].thickness = thickness;
    boat.schedule.given[Member::deck_beam].profile = vessel::flat_bar(10 * thickness, thickness);
    ends.push_back(sized(boat));
  }
  CHECK(total_mass(ends[0].after) > total_mass(ends[0].before));
  CHECK(total_mass(ends[1].after) < total_mass(ends[1].before));
  CHECK(ends[0].schedule.given == ends[1].schedule.given);
  CHECK(ends[0].schedule.zones == ends[1].schedule.zones);
}

TEST_CASE("a member that no stock size suits is named") {
  const test::Scratch folder;
  const auto file = folder.changed_model("barge", "[lightship]",
                                         "[spans]\ndeck_beam = 50\n[rules]\nconservative = true\n[lightship]");
  vessel::Vessel barge = read(file);
  barge.steel.k = 1.6;
  CHECK(std::ranges::count(sized(barge).beyond_stock, Member::deck_beam) == 1);
}

TEST_CASE("a zone is made only where it saves enough") {
  // Sizes weigh 1, 2 and 3. Two stretches of ten need the heaviest, so a zone there saves 8 x 2.
  std::vector<Stretch> stretches(10, {.extent = 1, .likely = 0b111});
  stretches[6].likely = stretches[7].likely = 0b100;
  CHECK(zones_worth_having(stretches, {1, 2, 3}, 15.9) == std::vector<Run>{{6, 7}});
  CHECK(zones_worth_having(stretches, {1, 2, 3}, 16.1).empty());
  for (const Member member : vessel::all_members()) CHECK(vessel::stock_sizes(member).size() <= StockSet().size());
}

TEST_CASE("sizing keeps to the yard's stock, and leaves a spar as it is") {
  const test::Scratch folder;
  const vessel::Vessel boat = read(folder.changed_model("starter", "[lightship]", R"([stock]
plates = [6, 8, 12]
profiles = ["FB 80x8", "FB 120x10", "HP 80x6", "HP 120x7", "HP 160x8", "T 200x8+100x10", "PIPE 88.9x6.3"]
most_profiles = 3
[[spar]]
points = [[5, 0, "main"], [5, 0, 6]]
profile = "PIPE 170x9"
[lightship])"));
  const Sizing sizing = sized(boat);
  CHECK(sizing.beyond_stock.empty());
  std::set<std::string> profiles;
  for (const SteelItem& item : sizing.after) {
    if (!is_plate(item.member)) profiles.insert(item.size.name());
    if (!part_of(item.member)) CHECK(std::ranges::count(boat.schedule.sizes_for(item.member), item.size) == 1);
  }
  CHECK(profiles.erase("PIPE 170x9") == 1);
  CHECK(profiles.size() <= 3);
}
