#include "mastori/cli/commands.hpp"
#include "mastori/post/json/json.hpp"
#include "mastori/post/text/grounds_text.hpp"
#include "mastori/post/text/terminal.hpp"
#include "mastori/post/worksheets.hpp"
#include "mastori/rules/leaning_webs.hpp"

namespace mastori::cli {

Outcome rules_command(Job& job) {
  const vessel::Vessel vessel = vessel::read_vessel(job.options.file, job.warnings);
  if (const auto sheet = rules::rule_sheet(vessel, job.warnings))
    return {true, post::sheet_text(vessel.name, *sheet, job.style), post::sheet_json(*sheet, job.warnings)};
  const rules::Design design = rules::design(vessel, job.warnings);
  const rules::FrameReport report = rules::report_at(design, job.options.at.value_or(vessel.particulars.amidships()));
  std::vector<rules::LeaningWeb> webs = rules::leaning_webs(design);
  std::erase_if(webs, [&](const rules::LeaningWeb& web) { return design.layout.stations[web.station].x != report.x; });
  rules::warn_of_leaning_webs(design, webs, job.warnings);
  rules::warn_of_failures_elsewhere(design, report, job.warnings);
  const auto overrides = analysis::overrides(vessel, {"spans.", "material.", "rules.b", "rules.service"});
  return {report.passed(),
          post::rules_text(vessel, report, job.style) +
              (overrides.empty() ? "" : post::paragraph(post::overrides_sentence(overrides, job.style))),
          post::rules_json(report, overrides, job.warnings)};
}

}  // namespace mastori::cli
