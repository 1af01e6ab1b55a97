#include "mastori/library/mastori.hpp"

#include <algorithm>

#include "mastori/post/files/results_folder.hpp"
#include "mastori/post/files/seaway_files.hpp"
#include "mastori/post/files/staging.hpp"
#include "mastori/post/files/vessel_files.hpp"
#include "mastori/post/json/json.hpp"
#include "mastori/post/json/seaway_json.hpp"

namespace mastori {
namespace {

analysis::MeshOptions mesh_options(const CheckOptions& options) {
  return {options.mesh_size, options.frame_model, options.corroded};
}

std::array<double, 3> triple(const Vec3& point) { return {point.x, point.y, point.z}; }

std::vector<std::string> keys_of(const std::vector<analysis::Override>& overrides) {
  std::vector<std::string> keys(overrides.size());
  std::ranges::transform(overrides, keys.begin(), &analysis::Override::key);
  return keys;
}

std::vector<ConditionVerdict> conditions_of(const analysis::Stability& stability) {
  std::vector<ConditionVerdict> conditions;
  for (const hydro::ConditionStability& found : stability.conditions) {
    ConditionVerdict& own = conditions.emplace_back(found.name, found.passed(), found.weight.mass);
    if (const auto& upright = found.behaviour.upright) own.gm = upright->gm();
    own.highest_kg = found.highest_kg;
    for (const hydro::Criterion& each : found.criteria)
      own.criteria.push_back({each.name, each.unit, each.gear, each.value, each.limit, each.passed()});
  }
  return conditions;
}

std::vector<GearVerdict> gear_of(const std::vector<analysis::GreatestPull>& pulls) {
  std::vector<GearVerdict> gear;
  for (const analysis::GreatestPull& pull : pulls) {
    GearVerdict& own = gear.emplace_back(pull.gear, pull.is_a_lift ? "t" : "kN", pull.given);
    if (pull.structure) own.structure_allows = pull.structure->value;
    if (pull.stability) own.stability_allows = pull.stability->value;
    own.structure_allows_more = pull.structure && pull.structure->is_beyond;
    own.stability_allows_more = pull.stability && pull.stability->is_beyond;
  }
  return gear;
}

void add_members_and_parts(const analysis::Check& check, Verdict& verdict) {
  const vessel::Parts& parts = check.design.vessel.parts;
  for (const vessel::Part& part : parts) verdict.parts.push_back({part.name, part.kind});
  for (const analysis::SteelItem& item : check.steel) {
    if (const std::optional<int> part = part_of(item.member)) verdict.parts[*part].mass += item.mass;
  }
  for (const auto& [member, comparison] : check.members) {
    MemberVerdict& own = verdict.members.emplace_back(MemberVerdict{
        .name = full_name(parts, member),
        .fitted = comparison.fitted,
        .passed = comparison.passes(),
        .rule_utilisation = comparison.rule ? std::optional(comparison.rule->utilisation()) : std::nullopt,
        .fe_utilisation = comparison.fe_utilisation(),
        .load_case = check.solution.summaries[comparison.governing().second.load_case].name,
        .likely_to_pass = comparison.remedy ? std::optional(comparison.remedy->name()) : std::nullopt});
    if (const std::optional<int> part = part_of(member)) {
      own.part = parts[*part].name;
      verdict.parts[*part].passed &= own.passed;
    }
  }
}

}  // namespace

Verdict check_vessel(const std::filesystem::path& vessel_file, const CheckOptions& options) {
  Notices warnings;
  Progress progress;
  post::require_folder_path(options.results_folder);
  const analysis::Check check =
      analysis::check(vessel::read_vessel(vessel_file, warnings), mesh_options(options), progress, warnings);
  Verdict verdict{.passed = check.passed(),
                  .warnings = in_english(warnings),
                  .not_checked = check.grounds.not_checked,
                  .overrides = keys_of(check.grounds.overrides),
                  .conditions = conditions_of(check.stability),
                  .gear = gear_of(greatest_pulls(check))};
  add_members_and_parts(check, verdict);
  for (const analysis::VesselFinding& finding : check.grounds.findings)
    verdict.findings.push_back({finding.kind, finding.fails, finding.message.english(), triple(finding.at)});
  verdict.json = options.results_folder.empty()
                     ? post::check_json(check, warnings, progress.seconds())
                     : post::write_results(check, warnings, progress, options.results_folder);
  return verdict;
}

SizedVessel size_vessel(const std::filesystem::path& vessel_file, const std::filesystem::path& sized_file,
                        const CheckOptions& options) {
  Notices of_the_input;  // the check of what is written gives them again
  Progress progress;
  post::require_vessel_file_path(sized_file);
  post::require_folder_path(options.results_folder);
  const analysis::Sizing sizing =
      analysis::size(vessel::read_vessel(vessel_file, of_the_input), mesh_options(options), progress, of_the_input);
  post::write_sized_vessel(vessel_file, sizing.schedule, sized_file, sizing.parts);
  SizedVessel sized{check_vessel(sized_file, options), total_mass(sizing.before), total_mass(sizing.after)};
  for (const vessel::Member member : sizing.beyond_stock) sized.beyond_stock.push_back(full_name(sizing.parts, member));
  return sized;
}

StabilityVerdict check_stability(const std::filesystem::path& vessel_file) {
  Notices warnings;
  const vessel::Vessel vessel = vessel::read_vessel(vessel_file, warnings);
  const analysis::Stability found = analysis::stability(vessel, {}, warnings);
  const std::vector<analysis::Override> overrides = analysis::stability_overrides(vessel);
  return {found.passed(),     conditions_of(found), gear_of(found.pulls),
          keys_of(overrides), in_english(warnings), post::stability_json(found, overrides, warnings)};
}

SeawayStudy study_seaway(const std::filesystem::path& vessel_file, const CheckOptions& options,
                         const std::optional<std::string>& condition) {
  Notices warnings;
  Progress progress;
  post::require_folder_path(options.results_folder);
  const analysis::Seaway found = analysis::in_a_seaway(vessel::read_vessel(vessel_file, warnings),
                                                       mesh_options(options), condition, progress, warnings);
  const vessel::Parts& parts = found.design.vessel.parts;
  const analysis::WorkStop& stop = found.working.worst.stop;
  SeawayStudy study{found.going.condition, found.going.roll_period, stop.height, std::string(name_of(stop.cause))};
  for (const auto& [member, own] : found.members)
    study.members.push_back(
        {full_name(parts, member), own.at_sea.load_case, own.at_sea.stress, own.at_sea.stress / own.yield});
  for (const analysis::FatiguePlace& place : found.fatigue.ranked)
    study.fatigue.push_back({full_name(parts, place.member), triple(place.at), place.damage});
  study.warnings = in_english(warnings);
  study.json = options.results_folder.empty()
                   ? post::seaway_json(found, warnings, progress.seconds())
                   : post::write_results(found, warnings, progress, options.results_folder, post::Language::english);
  return study;
}

}  // namespace mastori
