#include "mastori/post/files/model_file.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "mastori/base/text.hpp"
#include "mastori/mesh/msh_file.hpp"
#include "mastori/post/files/glb_file.hpp"
#include "mastori/post/files/hull_fields.hpp"
#include "mastori/post/files/staging.hpp"
#include "mastori/solver/export.hpp"
#include "mastori/solver/free_body.hpp"

namespace mastori::post {
namespace {

std::string ending_of(const std::filesystem::path& file) { return lower_case(file.extension().string()); }

/// Its loads are already relieved, and are all nodal.
solver::Export export_of(const rules::Design& design, const mesh::HullMesh& mesh,
                         std::vector<analysis::HullCase> cases) {
  solver::Export job{design.vessel.name, mesh.model, analysis::drift_supports(mesh)};
  for (const mesh::Plate& plate : mesh.plates) job.shell_groups.emplace_back(plain_name(plate.member));
  for (const mesh::Stiffener& stiffener : mesh.stiffeners) job.beam_groups.emplace_back(plain_name(stiffener.member));
  const solver::Weights weights(mesh.model);
  for (analysis::HullCase& hull_case : cases) {
    relieve_inertia(mesh.model, weights, hull_case.loads);
    job.cases.emplace_back(hull_case.loads.name, nodal_loads(mesh.model, weights, hull_case.loads));
  }
  return in_mm_and_newtons(std::move(job));
}

std::vector<analysis::HullCase> only(const std::string& name, const std::vector<analysis::HullCase>& cases,
                                     const std::string& source) {
  std::vector<std::string_view> names;
  for (const analysis::HullCase& hull_case : cases) {
    if (hull_case.loads.name == name) return {hull_case};
    names.emplace_back(hull_case.loads.name);
  }
  throw InputError({source}, message("no load case is named \"{}\"", name), suggestion(name, names));
}

}  // namespace

void require_model_format(const std::filesystem::path& file) {
  constexpr std::array<std::string_view, 5> endings{".vtu", ".msh", ".bdf", ".inp", ".glb"};
  if (std::ranges::count(endings, ending_of(file)) > 0) return;
  throw InputError({file.string()}, "the name's ending is not that of a model format",
                   message("End it in one of {}", fmt::format("{}", fmt::join(endings, ", "))));
}

void write_model(const rules::Design& design, const mesh::HullMesh& mesh, const std::optional<std::string>& only_case,
                 const std::filesystem::path& file, Notices& warnings) {
  require_model_format(file);
  const std::string ending = ending_of(file);
  const bool is_a_deck = ending == ".bdf" || ending == ".inp";
  std::vector<analysis::HullCase> cases;
  if (is_a_deck || only_case) {
    analysis::CaseSet all = analysis::load_cases(
        design, mesh, hydro::Ship(design.vessel, design.layout, analysis::lightship(design.vessel, mesh)));
    for (const std::string& name : all.unsolved)
      warn(warnings, {design.vessel.file}, message("the case \"{}\" is left out: she sinks or capsizes in it", name));
    if (!design.vessel.gear.empty())
      warn(warnings, {design.vessel.file},
           "the gear's cases are left out: each is many leads, with wires that go slack");
    cases = std::move(all.cases);
  }
  if (only_case) cases = only(*only_case, cases, design.vessel.file);

  const Staging staging(file.parent_path());
  const std::filesystem::path staged = staging / file.filename().string();
  if (is_a_deck) {
    const solver::Export job = export_of(design, mesh, std::move(cases));
    write_text(staged, ending == ".bdf" ? nastran_deck(job, warnings) : calculix_deck(job));
  } else if (ending == ".glb") {
    write_glb(design, mesh, staged);
  } else if (ending == ".msh") {
    mesh::write_msh(mesh, staged);
  } else {
    VtkContent content = structure_fields(mesh);
    if (only_case) content.cells.push_back(pressure_array(mesh.model, cases.front().pressure));
    write_vtu(mesh.model, content, staged);
  }
  staging.commit();
}

}  // namespace mastori::post
