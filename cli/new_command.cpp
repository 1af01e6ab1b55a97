#include "mastori/cli/commands.hpp"
#include "mastori/post/json.hpp"
#include "mastori/post/vessel_files.hpp"

namespace mastori::cli {

Outcome new_command(Job& job) {
  if (!job.writes_files) return {};
  const std::string file = post::write_starter_vessel(job.options.file).string();
  return {true, job.style.say("Wrote {0} and its offsets. Edit them, and run: mastori check {0}", file) + '\n',
          post::written_json(file)};
}

}  // namespace mastori::cli
