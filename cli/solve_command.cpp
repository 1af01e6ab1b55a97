#include "mastori/cli/commands.hpp"
#include "mastori/post/files/results_folder.hpp"
#include "mastori/post/files/staging.hpp"
#include "mastori/post/text/terminal.hpp"

namespace mastori::cli {

Outcome run_solve(Job& job) {
  post::require_folder_path(job.options.results_folder());
  const analysis::NastranSolution solution = analysis::solve_nastran(job.options.file, job.progress, job.notices);
  if (!job.writes_files) return {};
  std::string json =
      post::write_results(solution, job.notices, job.progress, job.options.results_folder(), job.options.elements);
  return {true, post::deck_text(solution, job.style) + closing_line(job), std::move(json)};
}

}  // namespace mastori::cli
