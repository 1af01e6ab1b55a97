// Judges the stiffeners of a flooded bulkhead span by span, for plastic collapse.

#include <algorithm>

#include "mastori/analysis/strength/profile_strength.hpp"
#include "mastori/analysis/strength/stresses.hpp"
#include "mastori/rules/collapse.hpp"

namespace mastori::analysis {
namespace {

/// The nodes where other plating holds a bulkhead.
std::vector<bool> held_nodes(const mesh::HullMesh& mesh) {
  std::vector<bool> held(mesh.model.nodes.size());
  for (int i = 0; i < mesh.model.shell_count(); ++i) {
    if (mesh.plates[i].part == mesh::Part::bulkhead || mesh.plates[i].part == mesh::Part::transom ||
        mesh.plates[i].part == mesh::Part::house_wall)
      continue;
    for (const int node : mesh.model.shells[i].nodes()) held[node] = true;
  }
  return held;
}

void judge_span(const mesh::HullMesh& mesh, const FloatingSolution& solution, const MemberSizes& member_sizes,
                int first, int end, HullStresses& stresses) {
  const solver::Model& model = mesh.model;
  std::vector<std::vector<rules::MomentAt>> moments(solution.loads.size());
  double passed = 0;
  for (int i = first; i < end; ++i) {
    const double length = length_of(model, model.beams[i]);
    const auto cuts = solver::beam_forces(model, i, solution.loads, solution.displacements);
    for (size_t load_case = 0; load_case < moments.size(); ++load_case) {
      for (int cut = 0; cut < 3; ++cut)
        moments[load_case].push_back({passed + cut * length / 2, plated_moment(model.beams[i], cuts[load_case][cut])});
    }
    passed += length;
  }
  const mesh::Stiffener& stiffener = mesh.stiffeners[first];
  const Location location = location_of(stiffener);
  const ProfileStrength strength(member_sizes, stiffener.member, location,
                                 member_sizes.built(stiffener.member, location), passed);
  const Vec3 middle = lerp(model.nodes[model.beams[first].nodes[0]], model.nodes[model.beams[end - 1].nodes[1]], 0.5);
  for (int load_case = 0; load_case < std::ssize(moments); ++load_case) {
    if (!solution.summaries[load_case].flooded) continue;
    const Finding finding{rules::collapse_moment(moments[load_case]), strength.plastic_moment(), load_case, middle,
                          location};
    stresses.findings.add(stiffener.member, CheckKind::collapse, finding);
    for (int i = first; i < end; ++i) stresses.cells[load_case][model.shell_count() + i].note(finding);
  }
}

}  // namespace

void judge_bulkhead_collapse(const mesh::HullMesh& mesh, const FloatingSolution& solution,
                             const MemberSizes& member_sizes, HullStresses& stresses) {
  const std::vector<bool> held = held_nodes(mesh);
  const int count = mesh.model.beam_count();
  int run_start = 0;
  for (int first = 0, end = 1; first < count; ++end) {
    const bool run_goes_on = end < count && mesh.stiffeners[end].run == mesh.stiffeners[first].run;
    if (run_goes_on && !held[mesh.model.beams[end].nodes[0]]) continue;
    if (mesh.stiffeners[first].duty == structure::Duty::stiffener &&
        stresses.owns(mesh.model.beams[run_start].nodes[0]))
      judge_span(mesh, solution, member_sizes, first, end, stresses);
    first = end;
    if (!run_goes_on) run_start = end;
  }
}

}  // namespace mastori::analysis
