#include "mastori/cli/commands.hpp"
#include "mastori/post/worksheets.hpp"

namespace mastori::cli {

Outcome run_lines(Job& job) {
  if (!job.writes_files) return {};
  const analysis::Lines lines = analysis::lines(job.options.file, job.options.hydro, job.notices);
  const std::vector<std::string> files = post::write_lines(lines, job.options.output.value_or(""), job.style);
  return {true, post::lines_text(lines, files, job.style), post::lines_json(lines, files, job.notices)};
}

}  // namespace mastori::cli
