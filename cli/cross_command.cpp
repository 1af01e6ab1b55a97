#include "mastori/analysis/design.hpp"
#include "mastori/cli/commands.hpp"
#include "mastori/post/json/json.hpp"
#include "mastori/post/text/terminal.hpp"

namespace mastori::cli {
namespace {

analysis::CrossResult solve(const Options& options, Notices& warnings) {
  if (!analysis::is_frame_file(options.file)) {
    const rules::Design design = analysis::designed(vessel::read_vessel(options.file, warnings), warnings);
    analysis::CrossResult cross = analysis::vessel_frame(design, options.at).cross;
    analysis::warn_of_walls_in_the_frame(design, cross.x.value_or(0), warnings);
    return cross;
  }
  if (options.at)
    throw InputError({options.file.string()}, "this is one frame, so --at has none to choose from", "Leave --at out");
  return analysis::solve_frame(analysis::read_frame(options.file));
}

}  // namespace

Outcome run_cross(Job& job) {
  const analysis::CrossResult cross = solve(job.options, job.notices);
  return {true, post::cross_text(cross, job.style), post::cross_json(cross, job.notices)};
}

}  // namespace mastori::cli
