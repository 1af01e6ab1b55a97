#include "mastori/cli/commands.hpp"
#include "mastori/post/json/json.hpp"
#include "mastori/post/text/grounds_text.hpp"
#include "mastori/post/text/terminal.hpp"

namespace mastori::cli {

Outcome stability_command(Job& job) {
  const vessel::Vessel vessel = vessel::read_vessel(job.options.file, job.warnings);
  const analysis::Stability found = analysis::stability(vessel, job.options.stability, job.warnings);
  const auto overrides = analysis::overrides(vessel, {"tank.", "sea."});
  return {found.passed(),
          post::stability_text(vessel.name, found, job.style) +
              (overrides.empty() ? "" : post::paragraph(post::overrides_sentence(overrides, job.style))),
          post::stability_json(found, overrides, job.warnings)};
}

}  // namespace mastori::cli
