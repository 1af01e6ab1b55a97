#include "mastori/cli/commands.hpp"
#include "mastori/post/json/json.hpp"
#include "mastori/post/text/grounds_text.hpp"
#include "mastori/post/text/terminal.hpp"

namespace mastori::cli {

Outcome run_stability(Job& job) {
  const vessel::Vessel vessel = vessel::read_vessel(job.options.file, job.notices);
  const analysis::Stability found = analysis::stability(vessel, job.options.stability, job.notices);
  const auto overrides = analysis::stability_overrides(vessel);
  return {found.passed(),
          post::stability_text(vessel.name, found, job.style) +
              (overrides.empty() ? "" : post::paragraph(post::overrides_sentence(overrides, job.style))),
          post::stability_json(found, overrides, job.notices)};
}

}  // namespace mastori::cli
