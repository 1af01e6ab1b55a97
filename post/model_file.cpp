#include "mastori/post/model_file.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "mastori/base/text.hpp"
#include "mastori/mesh/msh_file.hpp"
#include "mastori/post/hull_fields.hpp"
#include "mastori/post/staging.hpp"

namespace mastori::post {
namespace {

std::string ending_of(const std::filesystem::path& file) { return lower_case(file.extension().string()); }

analysis::HullCase case_named(const std::string& name, const std::vector<analysis::HullCase>& cases,
                              const std::string& source) {
  std::vector<std::string_view> names;
  for (const analysis::HullCase& hull_case : cases) {
    if (hull_case.loads.name == name) return hull_case;
    names.emplace_back(hull_case.loads.name);
  }
  throw InputError({source}, fmt::format("no load case is named \"{}\"", name), suggest(name, names));
}

}  // namespace

void require_model_format(const std::filesystem::path& file) {
  constexpr std::array<std::string_view, 2> endings{".vtu", ".msh"};
  if (std::ranges::count(endings, ending_of(file)) > 0) return;
  throw InputError({file.string()}, "the name's ending is not that of a model format",
                   fmt::format("End it in one of {}", fmt::join(endings, ", ")));
}

void write_model(const rules::Design& design, const mesh::HullMesh& mesh, const std::optional<std::string>& only_case,
                 const std::filesystem::path& file) {
  require_model_format(file);
  VtkContent content = structure_fields(mesh);
  if (only_case)
    content.cells.push_back(
        pressure_array(mesh, case_named(*only_case, analysis::rule_cases(design, mesh), design.vessel.file).pressure));
  const Staging staging(file.parent_path());
  const std::filesystem::path staged = staging / file.filename().string();
  if (ending_of(file) == ".msh") {
    mesh::write_msh(mesh, staged);
  } else {
    write_vtu(mesh.model, content, staged);
  }
  staging.commit();
}

}  // namespace mastori::post
