#include "mastori/library/mastori.hpp"

#include "mastori/post/files/results_folder.hpp"
#include "mastori/post/files/staging.hpp"
#include "mastori/post/json/json.hpp"

namespace mastori {

Verdict check_vessel(const std::filesystem::path& vessel_file, const CheckOptions& options) {
  Verdict verdict;
  Notices warnings;
  Progress progress;
  post::require_folder_path(options.results_folder);
  const analysis::Check check =
      analysis::check(vessel::read_vessel(vessel_file, warnings),
                      {options.mesh_size, options.frame_model, options.corroded}, progress, warnings);
  verdict.warnings = in_english(warnings);
  verdict.passed = check.passed();
  for (const auto& [member, comparison] : check.members) {
    verdict.members.push_back(
        {.name = full_name(check.design.vessel.parts, member),
         .fitted = comparison.fitted,
         .passed = comparison.passes_rule() && comparison.passes_fe(),
         .rule_utilisation = comparison.rule ? std::optional(comparison.rule->utilisation()) : std::nullopt,
         .fe_utilisation = comparison.fe_utilisation(),
         .load_case = check.solution.summaries[comparison.governing().second.load_case].name,
         .likely_to_pass = comparison.remedy ? std::optional(comparison.remedy->name()) : std::nullopt});
  }
  for (const analysis::VesselFinding& finding : check.grounds.findings)
    verdict.findings.push_back({finding.kind, finding.fails, finding.message.english()});
  verdict.not_checked = check.grounds.not_checked;
  for (const analysis::Override& changed : check.grounds.overrides) verdict.overrides.push_back(changed.key);
  verdict.json = options.results_folder.empty()
                     ? post::check_json(check, warnings, progress.seconds())
                     : post::write_results(check, warnings, progress, options.results_folder);
  return verdict;
}

}  // namespace mastori
