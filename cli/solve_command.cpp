#include "mastori/cli/commands.hpp"
#include "mastori/post/files/results_folder.hpp"
#include "mastori/post/files/staging.hpp"
#include "mastori/post/text/terminal.hpp"

namespace mastori::cli {

Outcome solve_command(Job& job) {
  post::require_folder_path(job.options.results_folder());
  const analysis::NastranSolution solution = analysis::solve_nastran(job.options.file, job.progress, job.warnings);
  if (!job.writes_files) return {};
  std::string json = post::write_results(solution, job.warnings, job.progress, job.options.results_folder());
  return {true, post::deck_text(solution, job.style) + closing_line(job), std::move(json)};
}

}  // namespace mastori::cli
