#include "mastori/analysis/hull_model.hpp"

#include <algorithm>
#include <map>

#include "mastori/mesh/topology.hpp"

namespace mastori::analysis {
namespace {

using vessel::Member;

/// The rules' breadths; the frame spacing where they have none.
std::function<double(Member, int)> effective_breadths(const rules::Design& design) {
  std::map<std::pair<Member, int>, double> breadths;
  for (int i = 0; i < std::ssize(design.layout.stations); ++i) {
    for (const rules::Requirement& rule :
         rules::requirements(design.vessel, design.layout, design.layout.stations[i])) {
      if (rule.plating_breadth > 0) breadths.try_emplace({rule.member, i}, rule.plating_breadth);
    }
  }
  return [breadths, spacing = design.layout.dimensions.frame_spacing](Member member, int station) {
    return breadths.contains({member, station}) ? breadths.at({member, station}) : spacing;
  };
}

// With only an element or two to a span, loads at the nodes would leave out much of a frame's bending. So each frame,
// beam and stiffener takes its share of the pressure along its length instead.
void move_pressure_onto_beams(const mesh::HullMesh& mesh, const std::vector<mesh::Joint>& joints, HullCase& hull_case) {
  const solver::Model& model = mesh.model;
  for (const mesh::Joint& joint : joints) {
    if (joint.beam < 0 || is_longitudinal(mesh.stiffeners[joint.beam].member) ||
        mesh.stiffeners[joint.beam].member == Member::face_bar)
      continue;
    const solver::Beam& beam = model.beams[joint.beam];
    Vec3 force;
    for (const mesh::ShellSide& side : joint.sides)
      force -= hull_case.pressure[side.shell] / 2 * area_vector(model, model.shells[side.shell]);
    if (force == Vec3{}) continue;
    const Vec3 per_length = force / length_of(model, beam);
    hull_case.loads.on_beams[joint.beam].push_back({.force = {per_length, per_length}});
    for (const int node : beam.nodes) hull_case.loads.nodal.add(node, -0.5 * force);
  }
}

}  // namespace

mesh::HullMesh mesh_design(const rules::Design& design, const MeshOptions& options, Warnings& warnings) {
  const double spacing = design.layout.dimensions.frame_spacing;
  mesh::MeshSettings settings{options.size.value_or(options.frame_model ? spacing : spacing / 4)};
  if (options.frame_model) settings.effective_breadth = effective_breadths(design);
  return mesh::mesh_hull(design.vessel, design.layout, design.schedule, settings, warnings);
}

CaseSet load_cases(const rules::Design& design, const mesh::HullMesh& mesh, const hydro::Ship& ship) {
  CaseSet all = floating_cases(design, mesh, ship);
  std::ranges::move(rule_cases(design, mesh), std::inserter(all.cases, all.cases.begin()));
  if (mesh.is_frame_model) {
    const std::vector<mesh::Joint> joints = mesh::joints_of(mesh.model);
    for (HullCase& hull_case : all.cases) move_pressure_onto_beams(mesh, joints, hull_case);
  }
  return all;
}

}  // namespace mastori::analysis
