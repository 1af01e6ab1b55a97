#include "mastori/analysis/design.hpp"
#include "mastori/cli/commands.hpp"
#include "mastori/post/json/json.hpp"
#include "mastori/post/text/grounds_text.hpp"
#include "mastori/post/text/terminal.hpp"
#include "mastori/post/worksheets.hpp"

namespace mastori::cli {

Outcome run_rules(Job& job) {
  const vessel::Vessel vessel = vessel::read_vessel(job.options.file, job.notices);
  if (const auto sheet = rules::rule_sheet(vessel, job.notices))
    return {true, post::sheet_text(vessel.name, *sheet, job.style), post::sheet_json(*sheet, job.notices)};
  const rules::Design design = analysis::designed(vessel, job.notices);
  const rules::FrameReport report = rules::report_at(design, job.options.at.value_or(vessel.particulars.amidships()));
  rules::warn_of_failures_elsewhere(design, report, job.notices);
  const auto overrides = analysis::overrides(vessel, {"spans.", "material.", "rules.b", "rules.service"});
  return {report.passed(),
          post::rules_text(vessel, report, job.style) +
              (overrides.empty() ? "" : post::paragraph(post::overrides_sentence(overrides, job.style))),
          post::rules_json(report, overrides, job.notices)};
}

}  // namespace mastori::cli
