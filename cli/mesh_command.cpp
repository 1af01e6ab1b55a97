#include "mastori/analysis/design.hpp"
#include "mastori/cli/commands.hpp"
#include "mastori/post/files/model_file.hpp"
#include "mastori/post/json/json.hpp"
#include "mastori/post/text/terminal.hpp"

namespace mastori::cli {

Outcome run_mesh(Job& job) {
  if (!job.writes_files) return {};
  const std::string file = job.options.output.value_or("");
  post::require_model_format(file);
  const rules::Design design = analysis::designed(vessel::read_vessel(job.options.file, job.notices), job.notices);
  job.progress.begin("mesh");
  const mesh::HullMesh mesh = analysis::mesh_design(design, job.options.mesh, job.notices);
  job.progress.begin("write");
  post::write_model(design, mesh, job.options.load_case, file, job.notices);
  return {true, job.style.say("Wrote {}: {}.", file, post::model_text(mesh, job.style)) + '\n',
          post::mesh_json(mesh, job.notices)};
}

}  // namespace mastori::cli
