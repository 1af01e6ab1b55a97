#include "mastori/analysis/hull_model.hpp"

#include <algorithm>

#include "mastori/base/aside.hpp"
#include "mastori/rules/sites.hpp"

namespace mastori::analysis {
namespace {

using vessel::Member;

mesh::MeshSettings settings_for(const rules::Design& design, const MeshOptions& options) {
  if (!options.frame_model) return {mesh_size_for(design, options)};
  return {mesh_size_for(design, options), [spans = rules::ProfileSpans(design)](Member member, int station) {
            return spans.at(member, station).breadth;
          }};
}

vessel::Schedule schedule_for(const rules::Design& design, const MeshOptions& options) {
  return options.corroded ? rules::corroded(design).schedule : design.schedule;
}

// With only an element or two to a span, loads at the nodes would leave out much of a frame's bending. So each frame,
// beam and stiffener takes its share of the pressure along its length instead.
void move_pressure_onto_beams(const mesh::HullMesh& mesh, const std::vector<mesh::Joint>& joints, HullCase& hull_case) {
  const solver::Model& model = mesh.model;
  for (const mesh::Joint& joint : joints) {
    if (joint.beam < 0 || mesh.stiffeners[joint.beam].duty == structure::Duty::face_bar) continue;
    const solver::Beam& beam = model.beams[joint.beam];
    if (model.nodes[beam.nodes[0]].x != model.nodes[beam.nodes[1]].x) continue;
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

double mesh_size_for(const rules::Design& design, const MeshOptions& options) {
  return options.size.value_or(design.layout.dimensions.frame_spacing / (options.frame_model ? 1 : 4));
}

mesh::HullMesh mesh_design(const rules::Design& design, const MeshOptions& options, Notices& warnings) {
  return mesh::mesh_structure(design.vessel, *design.structure, schedule_for(design, options),
                              settings_for(design, options), warnings);
}

void refit(const rules::Design& design, const MeshOptions& options, mesh::HullMesh& mesh) {
  fit_scantlings(design.vessel.steel, *design.structure, schedule_for(design, options), settings_for(design, options),
                 mesh);
}

CaseSet load_cases(const rules::Design& design, const mesh::HullMesh& mesh, const hydro::Ship& ship) {
  auto by_rule = aside([&] {
    return std::tuple(rule_cases(design, mesh), tank_cases(design, mesh, ship), flooded_cases(design, mesh));
  });
  CaseSet all = floating_cases(design, mesh, ship);
  auto [envelopes, tanks, flooded] = by_rule.get();
  std::ranges::move(tanks.cases, std::back_inserter(envelopes));
  std::ranges::move(envelopes, std::inserter(all.cases, all.cases.begin()));
  std::ranges::move(flooded, std::back_inserter(all.cases));
  all.open_tanks = tanks.open_tanks;
  // A tank that no condition fills has its walls listed all the same.
  const std::vector<std::string> wetted = all.unchecked_walls;
  for (const std::string& wall : tanks.unchecked_walls) {
    const std::string tank = wall.substr(0, wall.rfind(" at ") + 4);
    if (std::ranges::none_of(wetted, [&](const std::string& other) { return other.starts_with(tank); }))
      all.unchecked_walls.push_back(wall);
  }
  if (mesh.is_frame_model) {
    const std::vector<mesh::Joint> joints = mesh::joints_of(mesh.model);
    for (HullCase& hull_case : all.cases) move_pressure_onto_beams(mesh, joints, hull_case);
  }
  return all;
}

}  // namespace mastori::analysis
