#include <algorithm>

#include "mastori/mesh/detail/detail_draft.hpp"
#include "mastori/solver/soundness.hpp"

namespace mastori::mesh {

int DetailDraft::add_node(const Vec3& at) {
  mesh.model.nodes.push_back(at);
  mesh.welded.push_back(false);
  return mesh.model.node_count() - 1;
}

// NOLINTNEXTLINE(misc-no-recursion): once, for the halves of a quadrilateral
void DetailDraft::add_shell(std::vector<int> corners, const Stock& stock) {
  corners.erase(std::ranges::unique(corners).begin(), corners.end());
  if (corners.front() == corners.back()) corners.pop_back();
  if (corners.size() < 3) return;
  solver::Model& model = mesh.model;
  solver::Shell shell{{corners[0], corners[1], corners[2], corners.size() == 4 ? corners[3] : -1}};
  double thickness = stock.thickness;
  for (const vessel::Insert& insert : fittings.inserts) {
    if (insert.in == stock.plate.member && insert.holds(centre(model, shell)))
      thickness = std::max(thickness, insert.thickness * mm);
  }
  const auto [section, is_new] =
      sections_.try_emplace({thickness, stock.material.young}, std::ssize(model.shell_sections));
  if (is_new) model.shell_sections.push_back({stock.material, thickness});
  shell.section = section->second;
  if (!fault_of(model, shell)) {
    model.shells.push_back(shell);
    mesh.plates.push_back(stock.plate);
  } else if (corners.size() == 4) {
    if (distance(at(corners[0]), at(corners[2])) > distance(at(corners[1]), at(corners[3])))
      std::ranges::rotate(corners, corners.begin() + 1);
    add_shell({corners[0], corners[1], corners[2]}, stock);
    add_shell({corners[0], corners[2], corners[3]}, stock);
  }
}

void DetailDraft::add_grid(const NodeGrid& rows, const Stock& stock) {
  for (size_t i = 1; i < rows.size(); ++i) {
    for (size_t j = 1; j < rows[i].size(); ++j)
      add_shell({rows[i - 1][j - 1], rows[i][j - 1], rows[i][j], rows[i - 1][j]}, stock);
  }
}

int DetailDraft::divisions(double length, int least) const {
  return std::max(least, static_cast<int>(std::ceil((length / box.size) - 0.02)));
}

std::vector<int> DetailDraft::line(int from, int to) const {
  std::vector<int> own = lines.at(sorted({from, to}));
  if (from > to) std::ranges::reverse(own);
  return own;
}

DetailMesh mesh_detail(const HullMesh& hull, const vessel::Schedule& schedule, const Fittings& fittings,
                       const DetailBox& box) {
  DetailDraft draft(hull, fittings, box);
  draft.mesh.model.source = hull.model.source;
  add_plating(draft);
  add_fillets(draft);
  draft.weld_piece();
  add_profiles(draft, schedule);
  add_brackets(draft);
  add_struts(draft, schedule);

  DetailMesh& mesh = draft.mesh;
  mesh.panels = panels_of(mesh.model, joints_of(mesh.model));
  for (const std::vector<ShellSide>& rim : mesh.panels.rims) {
    for (const ShellSide& side : rim) {
      for (const int node : side.nodes(mesh.model)) mesh.welded[node] = true;
    }
  }
  return std::move(mesh);
}

}  // namespace mastori::mesh
