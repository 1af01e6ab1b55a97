#include "mastori/cli/commands.hpp"
#include "mastori/post/files/results_folder.hpp"
#include "mastori/post/files/staging.hpp"
#include "mastori/post/text/terminal.hpp"

namespace mastori::cli {

Outcome run_modes(Job& job) {
  constexpr int usual_count = 10;
  post::require_folder_path(job.options.results_folder());
  const vessel::Vessel vessel = vessel::read_vessel(job.options.file, job.notices);
  const analysis::HullModes found = analysis::hull_modes(
      vessel, job.options.mesh, job.options.count.value_or(usual_count), job.progress, job.notices);
  if (!job.writes_files) return {};
  const std::string json = post::write_results(found, job.notices, job.progress, job.options.results_folder());
  return {true, post::modes_text(vessel.name, found, job.style) + closing_line(job), json};
}

}  // namespace mastori::cli
