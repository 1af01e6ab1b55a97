// Judges spars and wires element by element. They stand on no plating, so nothing is averaged.

#include "mastori/analysis/strength/combination.hpp"
#include "mastori/analysis/strength/profile_strength.hpp"
#include "mastori/base/parallel.hpp"

namespace mastori::analysis {
namespace {

using mesh::megapascal;
using structure::Duty;

bool may_reach_yield(const CaseSummary& load_case) {
  return load_case.sweep && load_case.sweep->kind() != LeadSweep::Kind::lift;
}

class SparElement {
 public:
  SparElement(const mesh::HullMesh& mesh, int index, const FloatingSolution& solution, const Judging& judging)
      : model_(mesh.model),
        index_(index),
        own_(mesh.stiffeners[index]),
        judging_(judging.of(own_.member)),
        built_(judging.fittings->built(own_.member, location_of(own_))),
        strength_(*judging.fittings, own_.member, location_of(own_), built_, 0),
        cuts_(solver::beam_forces(model_, index, solution.loads, solution.displacements)) {}

  double judge(const Combination& sum, Findings& findings) const {
    const solver::Beam& beam = model_.beams[index_];
    const solver::BeamSection& section = model_.beam_sections[beam.section];
    const rules::PermissibleStresses& limits = judging_.limits_in(sum.summary);
    solver::BeamCuts cuts = sum.of(cuts_);
    // The rod's push is what the pair of forces that frees it takes away.
    if (own_.duty == Duty::wire && sum.summary.sweep && cuts[1].axial < 0) cuts = {};
    CellResult cell = beam_result(model_, beam, cuts, megapascal);
    double highest = 0;
    for (int cut = 0; cut < 3; ++cut) {
      const solver::BeamForces& forces = cuts[cut];
      const auto record = [&](CheckKind kind, double value, double limit) {
        const Finding finding{value,
                              limit,
                              sum.load_case,
                              lerp(model_.nodes[beam.nodes[0]], model_.nodes[beam.nodes[1]], cut / 2.0),
                              location_of(own_),
                              sum.way};
        findings.add(own_.member, kind, finding);
        cell.note(finding);
        highest = std::max(highest, finding.utilisation());
      };
      const double pull = forces.axial / section.area / megapascal;
      if (own_.duty == Duty::wire) {
        // A wire's yield stress is that at which it breaks.
        record(CheckKind::normal, std::max(pull, 0.0),
               judging_.fittings->steel(own_.member).yield / (may_reach_yield(sum.summary) ? 2 : 4));
        continue;
      }
      const double normal = largest_normal_stress(section, forces) / megapascal;
      const double shear = std::hypot(forces.shear1, forces.shear2) / own_.web_area +
                           std::abs(forces.torque) * twisted_depth() / section.torsion;
      record(CheckKind::normal, normal, limits.normal);
      record(CheckKind::shear, shear / megapascal, limits.shear);
      // The usage has a factor of 1.5 on yield in it.
      record(CheckKind::buckling,
             strength_.buckling({.own = -pull, .bending = normal - std::abs(pull)}) /
                 (may_reach_yield(sum.summary) ? 1.5 : 1),
             1);
    }
    sum.show(model_.shell_count() + index_, cell);
    return highest;
  }

 private:
  /// In m: the shear stress of torsion is this times T/J.
  double twisted_depth() const {
    const vessel::Profile& profile = built_.profile;
    return mesh::mm * (profile.kind == vessel::ProfileKind::pipe ? profile.height / 2
                                                                 : std::max(profile.web, profile.flange_thickness));
  }

  const solver::Model& model_;
  int index_;
  const mesh::Stiffener& own_;
  Judging judging_;
  vessel::Scantling built_;
  ProfileStrength strength_;
  std::vector<solver::BeamCuts> cuts_;  // by case
};

}  // namespace

void judge_spars(const mesh::HullMesh& mesh, const FloatingSolution& solution, const Judging& judging,
                 HullStresses& stresses) {
  std::vector<int> beams;
  for (int i = 0; i < mesh.model.beam_count(); ++i) {
    const Duty duty = mesh.stiffeners[i].duty;
    if ((duty == Duty::spar || duty == Duty::wire) && stresses.owns(mesh.model.beams[i].nodes[0])) beams.push_back(i);
  }
  std::vector<Findings> by_element(beams.size());
  parallel_for(static_cast<int>(beams.size()), [&](int i) {
    const SparElement element(mesh, beams[i], solution, judging);
    judge_in_every_case(solution, judging, stresses, std::bind_front(&SparElement::judge, &element), by_element[i]);
  });
  for (const Findings& findings : by_element) stresses.findings.add(findings);
}

}  // namespace mastori::analysis
