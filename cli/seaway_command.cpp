#include "mastori/cli/commands.hpp"
#include "mastori/post/files/seaway_files.hpp"
#include "mastori/post/files/staging.hpp"
#include "mastori/post/json/seaway_json.hpp"
#include "mastori/post/text/seaway_text.hpp"

namespace mastori::cli {
namespace {

Outcome run_regular_waves(Job& job, const vessel::Vessel& vessel) {
  const Options& options = job.options;
  if (options.output) warn(job.notices, {vessel.file}, "-o is not used: regular waves are only printed");
  std::vector<hydro::seaway::RegularWave> waves;
  for (const double omega :
       options.omegas.empty() ? hydro::seaway::WaveGrid(vessel.particulars.length).omegas : options.omegas) {
    for (const double heading : options.headings.empty() ? std::vector{180.0} : options.headings)
      waves.push_back({omega, heading, options.speed.value_or(0) * hydro::seaway::knot});
  }
  const analysis::SeaGoing going =
      analysis::in_regular_waves(vessel, options.mesh, options.condition, waves, job.progress, job.notices);
  return {true, post::regular_waves_text(vessel.name, going, job.style),
          post::seaway_json(going, job.notices, job.progress.seconds())};
}

}  // namespace

Outcome run_seaway(Job& job) {
  const Options& options = job.options;
  const std::filesystem::path folder = options.output.value_or(options.file.stem().string() + "-seaway");
  post::require_folder_path(folder);
  const vessel::Vessel vessel = vessel::read_vessel(options.file, job.notices);
  if (!options.omegas.empty() || !options.headings.empty() || options.speed) return run_regular_waves(job, vessel);

  const analysis::Seaway study =
      analysis::in_a_seaway(vessel, options.mesh, options.condition, job.progress, job.notices);
  if (!job.writes_files) return {};
  const std::string json = post::write_results(study, job.notices, job.progress, folder, job.style.language);
  return {true, post::seaway_text(study, job.style) + '\n' + closing_line(job, folder, "wave.pvsm"), json};
}

}  // namespace mastori::cli
