

#include "mastori/cli/commands.hpp"
#include "mastori/post/files/results_folder.hpp"
#include "mastori/post/files/staging.hpp"
#include "mastori/post/text/terminal.hpp"

namespace mastori::cli {

Outcome run_check(Job& job) {
  const std::filesystem::path folder = job.options.results_folder();
  post::require_folder_path(folder);
  const vessel::Vessel vessel = vessel::read_vessel(job.options.file, job.notices);
  const analysis::Check check = analysis::check(vessel, job.options.mesh, job.progress, job.notices);
  if (!job.writes_files) return {};
  const std::string json = post::write_results(check, job.notices, job.progress, folder, job.style.language);
  return {check.passed(),
          post::check_text(check, job.style) +
              job.style.say("Done in {:.1f} s. Open {}, or {} in ParaView.", job.progress.seconds().at("total"),
                            (folder / "report.html").string(), "results.pvd") +
              '\n',
          json};
}

}  // namespace mastori::cli
