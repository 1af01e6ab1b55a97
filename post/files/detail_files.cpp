#include "mastori/post/files/detail_files.hpp"

#include "mastori/base/text.hpp"
#include "mastori/post/files/hull_fields.hpp"
#include "mastori/post/text/details_text.hpp"
#include "mastori/solver/export.hpp"

namespace mastori::post {
namespace {

VtkContent content_of(const analysis::DetailFields& fields) {
  std::vector<int> members;
  std::vector<float> utilisations;
  for (const mesh::DetailPlate& plate : fields.mesh.plates) members.push_back(static_cast<int>(plate.member));
  for (const analysis::CellResult& cell : fields.cells) utilisations.push_back(cell.utilisation);
  VtkContent content{
      .points = {displacement_array(fields.displacements)},
      .cells = {
          {"member", 1, members}, thickness_array(fields.mesh.model, mesh::mm), {"utilisation", 1, utilisations}}};
  add_stress_arrays(fields.cells, content);
  return content;
}

solver::Export export_of(const analysis::Check& check, const analysis::Detail& detail) {
  const analysis::DetailFields& fields = detail.fields;
  solver::Export job{.title = check.design.vessel.name,
                     .model = fields.mesh.model,
                     .supports = fields.supports,
                     .cases = {{check.solution.summaries[detail.finding.load_case].name, fields.loads}},
                     .prints_stresses = true};
  for (const mesh::DetailPlate& plate : fields.mesh.plates) job.shell_groups.emplace_back(plain_name(plate.member));
  return in_mm_and_newtons(std::move(job));
}

}  // namespace

void write_detail(const analysis::Check& check, size_t detail, const Staging& staging) {
  const analysis::Detail& own = check.details[detail];
  if (!own.is_solved) return;
  write_vtu(own.fields.mesh.model, content_of(own.fields), staging / (detail_file(check, detail) + ".vtu"));
  write_text(staging / (detail_file(check, detail) + ".inp"), calculix_deck(export_of(check, own)));
}

}  // namespace mastori::post
