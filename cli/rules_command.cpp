#include "mastori/cli/commands.hpp"
#include "mastori/post/json.hpp"
#include "mastori/post/terminal.hpp"

namespace mastori::cli {

Outcome rules_command(Job& job) {
  const vessel::Vessel vessel = vessel::read_vessel(job.options.file, job.warnings);
  const rules::FrameReport report =
      rules::report_at(rules::design(vessel, job.warnings), job.options.at.value_or(vessel.particulars.amidships()));
  return {report.passed(), post::rules_text(vessel, report, job.style), post::rules_json(report, job.warnings)};
}

}  // namespace mastori::cli
