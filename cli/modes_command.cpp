#include "mastori/analysis/vibration/wet_modes.hpp"
#include "mastori/cli/commands.hpp"
#include "mastori/post/files/modes_files.hpp"
#include "mastori/post/files/results_folder.hpp"
#include "mastori/post/files/staging.hpp"
#include "mastori/post/text/terminal.hpp"
#include "mastori/post/text/vibration_text.hpp"

namespace mastori::cli {

Outcome run_modes(Job& job) {
  const Options& options = job.options;
  const int count = options.count.value_or(10);
  post::require_folder_path(options.results_folder());
  const vessel::Vessel vessel = vessel::read_vessel(options.file, job.notices);
  const analysis::HullModes found =
      options.wet ? analysis::wet_modes(vessel, options.mesh, options.condition, count, job.progress, job.notices)
                  : analysis::hull_modes(vessel, options.mesh, count, job.progress, job.notices);
  if (!job.writes_files) return {};
  const std::string json = post::write_results(found, job.notices, job.progress, options.results_folder());
  const std::string text = options.wet ? post::wet_modes_text(vessel.name, found, job.style)
                                       : post::modes_text(vessel.name, found, job.style);
  return {true, text + closing_line(job), json};
}

Outcome run_vibration(Job& job) {
  const Options& options = job.options;
  const std::filesystem::path folder = options.output.value_or(options.file.stem().string() + "-vibration");
  post::require_folder_path(folder);
  const vessel::Vessel vessel = vessel::read_vessel(options.file, job.notices);
  const analysis::VibrationStudy study =
      analysis::vibration_afloat(vessel, options.mesh, options.condition, job.progress, job.notices);
  if (!job.writes_files) return {};
  const std::string json = post::write_results(study, job.notices, job.progress, folder, job.style.language);
  return {true, post::vibration_text(study, job.style) + '\n' + closing_line(job, folder, "view.pvsm"), json};
}

}  // namespace mastori::cli
