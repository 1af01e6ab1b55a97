#include "mastori/analysis/sizing.hpp"
#include "mastori/cli/commands.hpp"
#include "mastori/post/files/vessel_files.hpp"
#include "mastori/post/json/json.hpp"
#include "mastori/post/text/terminal.hpp"
#include "mastori/solver/ranks.hpp"

namespace mastori::cli {

Outcome run_size(Job& job) {
  const std::string file = job.options.output.value_or("");
  post::require_vessel_file_path(file);
  Notices of_the_input;  // the check of what is written gives them again
  const vessel::Vessel vessel = vessel::read_vessel(job.options.file, of_the_input);
  const analysis::Sizing sizing = analysis::size(vessel, job.options.mesh, job.progress, of_the_input);
  if (job.writes_files) post::write_sized_vessel(job.options.file, sizing.schedule, file, sizing.parts);
  solver::largest_over_ranks(0);  // the others wait for the file

  const analysis::Check check =
      analysis::check(vessel::read_vessel(file, job.notices), job.options.mesh, job.progress, job.notices);
  const post::Style& style = job.style;
  const std::string reminder =
      vessel.lightship ? style.say("[lightship] is left as it was: correct it for the change in steel.") + '\n' : "";
  return {check.passed(),
          post::check_text(check, style) + '\n' + post::sizing_text(sizing, style) + reminder +
              style.passed_or_failed(check.passed()) + ' ' +
              style.say("Wrote {} in {:.0f} s.", file, job.progress.seconds().at("total")) + '\n',
          post::sizing_json(sizing, check, job.notices, job.progress.seconds())};
}

}  // namespace mastori::cli
