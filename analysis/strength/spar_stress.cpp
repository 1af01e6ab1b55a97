// Judges spars and wires element by element. They stand on no plating, so nothing is averaged.

#include "mastori/analysis/strength/profile_strength.hpp"
#include "mastori/analysis/strength/stresses.hpp"

namespace mastori::analysis {
namespace {

using mesh::megapascal;
using structure::Duty;

/// On a wire's breaking load.
constexpr double wire_safety = 4;

void judge_element(const mesh::HullMesh& mesh, int index, const FloatingSolution& solution, const Judging& judging,
                   HullStresses& stresses) {
  const solver::Model& model = mesh.model;
  const solver::Beam& beam = model.beams[index];
  const solver::BeamSection& section = model.beam_sections[beam.section];
  const mesh::Stiffener& own = mesh.stiffeners[index];
  const MemberSizes& sizes = *judging.fittings;
  const Location location = location_of(own);
  const vessel::Scantling built = sizes.built(own.member, location);
  const ProfileStrength strength(sizes, own.member, location, built, 0);
  const double wall =
      (built.profile.kind == vessel::ProfileKind::pipe ? built.profile.height / 2
                                                       : std::max(built.profile.web, built.profile.flange_thickness)) *
      mesh::mm;
  const auto cuts = solver::beam_forces(model, index, solution.loads, solution.displacements);
  for (int load_case = 0; load_case < std::ssize(cuts); ++load_case) {
    CellResult& cell = stresses.cells[load_case][model.shell_count() + index] =
        beam_result(model, beam, cuts[load_case], megapascal);
    const rules::PermissibleStresses& limits = judging.limits_in(solution.summaries[load_case]);
    for (int cut = 0; cut < 3; ++cut) {
      const solver::BeamForces& forces = cuts[load_case][cut];
      const auto record = [&](CheckKind kind, double value, double limit) {
        const Finding finding{value, limit, load_case,
                              lerp(model.nodes[beam.nodes[0]], model.nodes[beam.nodes[1]], cut / 2.0), location};
        stresses.findings.add(own.member, kind, finding);
        cell.note(finding);
      };
      const double pull = forces.axial / section.area / megapascal;
      if (own.duty == Duty::wire) {
        record(CheckKind::normal, std::max(pull, 0.0), sizes.steel(own.member).yield / wire_safety);
        continue;
      }
      const double normal = largest_normal_stress(section, forces) / megapascal;
      const double shear =
          std::hypot(forces.shear1, forces.shear2) / own.web_area + std::abs(forces.torque) * wall / section.torsion;
      record(CheckKind::normal, normal, limits.normal);
      record(CheckKind::shear, shear / megapascal, limits.shear);
      record(CheckKind::buckling, strength.buckling({.own = -pull, .bending = normal - std::abs(pull)}), 1);
    }
  }
}

}  // namespace

void judge_spars(const mesh::HullMesh& mesh, const FloatingSolution& solution, const Judging& judging,
                 HullStresses& stresses) {
  for (int i = 0; i < mesh.model.beam_count(); ++i) {
    const mesh::Stiffener& own = mesh.stiffeners[i];
    if ((own.duty == Duty::spar || own.duty == Duty::wire) && stresses.owns(mesh.model.beams[i].nodes[0]))
      judge_element(mesh, i, solution, judging.of(own.member), stresses);
  }
}

}  // namespace mastori::analysis
