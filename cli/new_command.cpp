#include "mastori/cli/commands.hpp"
#include "mastori/post/files/vessel_files.hpp"
#include "mastori/post/json/json.hpp"

namespace mastori::cli {

Outcome run_new(Job& job) {
  if (!job.writes_files) return {};
  const std::string file = post::write_starter_vessel(job.options.file, job.options.kind).string();
  const std::string word = file.find(' ') == std::string::npos ? file : '"' + file + '"';
  return {true, job.style.say("Wrote {0} and its offsets. Edit them, and run: mastori check {0}", word) + '\n',
          post::written_json(file)};
}

}  // namespace mastori::cli
