#include "mastori/post/files/hull_fields.hpp"

#include <algorithm>

namespace mastori::post {
namespace {

using analysis::CellResult;

VtkArray cell_array(const char* name, const analysis::CellResults& cells, float CellResult::* field) {
  std::vector<float> values(cells.size());
  std::ranges::transform(cells, values.begin(), field);
  return {name, 1, values};
}

/// Of two lines through one block, the greater.
VtkArray force_array(const solver::Model& model, std::vector<analysis::Arrow> arrows) {
  std::ranges::stable_sort(arrows, {}, [](const analysis::Arrow& arrow) { return norm(arrow.force); });
  std::vector<float> forces(3 * model.nodes.size());
  for (const auto& [gear, node, force] : arrows) {
    for (int axis = 0; axis < 3; ++axis) forces[(3 * node) + axis] = static_cast<float>(force[axis]);
  }
  return {"gear_force", 3, forces};
}

VtkContent result_fields(const analysis::Check& check, const solver::NodalField& displacements,
                         const analysis::CellResults& cells, const std::vector<int>& cases,
                         const std::vector<analysis::Arrow>& arrows) {
  VtkContent content = structure_fields(check.mesh);
  content.points.push_back(displacement_array(displacements));
  if (!check.design.vessel.gear.empty()) content.points.push_back(force_array(check.mesh.model, arrows));
  std::vector<double> pressures(check.mesh.plates.size());
  for (size_t i = 0; i < pressures.size(); ++i) pressures[i] = check.solution.pressures[cases[i]][i];
  content.cells.push_back(pressure_array(check.mesh.model, pressures));

  add_stress_arrays(cells, content);
  content.cells.push_back(cell_array("utilisation", cells, &CellResult::utilisation));
  content.cells.push_back({"case", 1, cases});
  for (int i = 0; i < std::ssize(check.solution.summaries); ++i) {
    content.legend.emplace_back("case " + check.solution.summaries[i].name, i);
  }
  return content;
}

}  // namespace

void add_stress_arrays(const analysis::CellResults& cells, VtkContent& content) {
  std::vector<float> tensors;
  for (const CellResult& cell : cells) tensors.insert(tensors.end(), cell.stress.begin(), cell.stress.end());
  content.cells.push_back({"stress", 6, tensors});
  content.cells.push_back(cell_array("membrane", cells, &CellResult::membrane));
  content.cells.push_back(cell_array("von_mises", cells, &CellResult::von_mises));
}

VtkArray thickness_array(const solver::Model& model, double unit) {
  std::vector<float> thicknesses(model.shells.size() + model.beams.size());
  for (size_t i = 0; i < model.shells.size(); ++i)
    thicknesses[i] = static_cast<float>(model.shell_sections[model.shells[i].section].thickness / unit);
  return {"thickness", 1, thicknesses};
}

VtkContent structure_fields(const mesh::HullMesh& mesh) {
  std::vector<int> members;
  members.reserve(mesh.plates.size() + mesh.stiffeners.size());
  for (const mesh::Plate& plate : mesh.plates) members.push_back(static_cast<int>(plate.member));
  for (const mesh::Stiffener& stiffener : mesh.stiffeners) members.push_back(static_cast<int>(stiffener.member));

  VtkContent content{.cells = {{"member", 1, members}, thickness_array(mesh.model, mesh::mm)}};
  for (const vessel::Member member : members_of(mesh.parts))
    content.legend.emplace_back(full_name(mesh.parts, member), static_cast<int>(member));
  return content;
}

VtkArray pressure_array(const solver::Model& model, const std::vector<double>& on_shells) {
  std::vector<float> pressures(on_shells.begin(), on_shells.end());
  pressures.resize(model.shells.size() + model.beams.size());
  return {"pressure", 1, pressures};
}

VtkContent case_fields(const analysis::Check& check, int load_case) {
  const analysis::CellResults& cells = check.cells[load_case];
  return result_fields(check, check.solution.displacements[load_case], cells, std::vector(cells.size(), load_case),
                       arrows_in(check, load_case));
}

VtkContent envelope_fields(const analysis::Check& check) {
  analysis::CellResults worst = check.cells.front();
  std::vector<int> cases(worst.size());
  solver::NodalField farthest(check.mesh.model);
  for (int load_case = 0; load_case < std::ssize(check.cells); ++load_case) {
    for (size_t i = 0; i < worst.size(); ++i) {
      const CellResult& cell = check.cells[load_case][i];
      worst[i].membrane = std::max(worst[i].membrane, cell.membrane);
      worst[i].von_mises = std::max(worst[i].von_mises, cell.von_mises);
      if (cell.utilisation <= worst[i].utilisation) continue;
      worst[i].utilisation = cell.utilisation;
      worst[i].stress = cell.stress;
      cases[i] = load_case;
    }
    for (int node = 0; node < check.mesh.model.node_count(); ++node) {
      const Vec3 moved = check.solution.displacements[load_case].linear(node);
      if (norm(moved) > norm(farthest.linear(node))) farthest.add(node, moved - farthest.linear(node));
    }
  }
  return result_fields(check, farthest, worst, cases, governing_arrows(check));
}

}  // namespace mastori::post
