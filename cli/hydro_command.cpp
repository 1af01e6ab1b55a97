#include "mastori/cli/commands.hpp"
#include "mastori/post/json/json.hpp"
#include "mastori/post/text/terminal.hpp"

namespace mastori::cli {

Outcome run_hydro(Job& job) {
  const analysis::HydroTable table = analysis::hydro_table(job.options.file, job.options.hydro, job.notices);
  return {true, post::hydro_text(table, job.style), post::hydro_json(table, job.notices)};
}

}  // namespace mastori::cli
