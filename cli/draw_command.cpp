#include "mastori/analysis/design.hpp"
#include "mastori/cli/commands.hpp"
#include "mastori/post/files/drawing_files.hpp"
#include "mastori/post/files/staging.hpp"

namespace mastori::cli {
namespace {

void warn_of_what_fails(const rules::Design& design, Notices& warnings) {
  for (const auto& [member, found] : rules::governing_assessments(design)) {
    if (found.present && !rules::within_limit(found.utilisation()))
      warn(warnings, {design.vessel.file},
           message("{} {} is drawn, but fails its rule at x = {:g}", title_of(design.vessel.parts, member),
                   found.fitted, found.x));
  }
}

}  // namespace

Outcome run_draw(Job& job) {
  if (!job.writes_files) return {};
  const std::filesystem::path folder = job.options.output.value_or(job.options.file.stem().string() + "-drawings");
  post::require_folder_path(folder);
  const rules::Design design = analysis::designed(vessel::read_vessel(job.options.file, job.notices), job.notices);
  job.progress.begin("mesh");
  const std::vector<analysis::Piece> pieces =
      analysis::cutting_list(design, analysis::mesh_design(design, {}, job.notices));
  warn_of_what_fails(design, job.notices);

  job.progress.begin("write");
  const post::Style plain{.language = job.style.language};
  const std::vector<post::drawing::Sheet> sheets = post::drawing::sheets_of(design, plain);
  post::write_drawings(design, sheets, pieces, plain, folder);
  return {true,
          post::drawings_text(sheets, job.style) + '\n' +
              job.style.say("Wrote each as DXF and SVG, and all as {}. The cutting list and the weights are in {}.",
                            (folder / "drawings.pdf").string(), "steel.xlsx") +
              '\n',
          post::drawings_json(sheets, pieces, design.vessel, job.notices)};
}

}  // namespace mastori::cli
