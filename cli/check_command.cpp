#include "mastori/cli/commands.hpp"
#include "mastori/post/files/results_folder.hpp"
#include "mastori/post/files/staging.hpp"
#include "mastori/post/json/json.hpp"
#include "mastori/post/json/seaway_json.hpp"
#include "mastori/post/text/details_text.hpp"
#include "mastori/post/text/terminal.hpp"

namespace mastori::cli {
namespace {

constexpr int usual_details = 6;

analysis::Check checked(Job& job, int details) try {
  post::require_folder_path(job.options.results_folder());
  const vessel::Vessel vessel = vessel::read_vessel(job.options.file, job.notices);
  analysis::DetailOptions wanted{job.options.places, job.options.count.value_or(details)};
  if (const auto& results = job.options.places_from) {
    std::ranges::copy(post::fatigue_places(*results, vessel, job.options.count.value_or(usual_details), job.notices),
                      std::back_inserter(wanted.places));
    wanted.count = 0;
  }
  return analysis::check_with_details(vessel, job.options.mesh, wanted, job.progress, job.notices);
} catch (const InputError&) {
  std::error_code ignored;
  if (const std::filesystem::path folder = job.options.results_folder(); exists(folder / "results.json", ignored))
    warn(job.notices, {folder.string()}, "these results are of an earlier run");
  throw;
}

std::string written(const analysis::Check& check, Job& job) {
  return post::write_results(check, job.notices, job.progress, job.options.results_folder(), job.style.language);
}

}  // namespace

Outcome run_check(Job& job) {
  const analysis::Check check = checked(job, 0);
  if (!job.writes_files) return {};
  const std::string json = written(check, job);
  const std::string text =
      job.options.full ? post::check_text(check, job.style) : post::summary_text(check, job.notices, job.style);
  return {check.passed(), text + closing_line(job, job.options.results_folder(), "view.pvsm"), json};
}

Outcome run_detail(Job& job) {
  const analysis::Check check = checked(job, job.options.places.empty() ? usual_details : 0);
  if (!job.writes_files) return {};
  written(check, job);
  const bool fails_elsewhere = check.details_passed() && !check.passed();
  if (fails_elsewhere)
    warn(job.notices, {check.design.vessel.file},
         "these details pass, but the whole vessel does not: run mastori check");
  return {check.details_passed(),
          job.style.bold(check.design.vessel.name) + "\n\n" + post::details_text(check, job.style) +
              job.style.passed_or_failed(check.details_passed()) + ' ' +
              job.style.say("That is of these details alone, and not of their fatigue.") + '\n' +
              closing_line(job, job.options.results_folder(), "details/*.vtu"),
          post::details_json(check, job.notices, job.progress.seconds())};
}

}  // namespace mastori::cli
