// Judges profiles run by run, from the forces in the middle of each element and their gradient.

#include <algorithm>

#include "mastori/analysis/stresses.hpp"
#include "mastori/base/parallel.hpp"
#include "mastori/solver/stress.hpp"

namespace mastori::analysis {
namespace {

using mesh::megapascal;

/// The elements from `first` up to `end`, which follow each other.
class Run {
 public:
  Run(const mesh::HullMesh& mesh, const FloatingSolution& solution, const Judging& judging, int first, int end)
      : mesh_(mesh), judging_(judging), first_(first), girths_{0} {
    for (int beam = first; beam < end; ++beam) {
      cuts_.push_back(solver::beam_forces(mesh.model, beam, solution.loads, solution.displacements));
      girths_.push_back(girths_.back() + length_of(mesh.model, mesh.model.beams[beam]));
    }
  }

  void judge(int load_case, CellResults& cells, Findings& findings) const {
    const solver::Model& model = mesh_.model;
    for (int i = 0; i < std::ssize(cuts_); ++i) {
      const solver::Beam& beam = model.beams[first_ + i];
      const solver::BeamSection& section = model.beam_sections[beam.section];
      const mesh::Stiffener& stiffener = mesh_.stiffeners[first_ + i];
      const solver::BeamCuts& cuts = cuts_[i][load_case];
      CellResult& cell = cells[model.shell_count() + first_ + i];
      const double axial = cuts[1].axial / section.area / megapascal;
      const solver::Tensor tensor = solver::to_global({axial, 0, 0}, axes_of(model, beam));
      std::ranges::transform(tensor.parts, cell.stress.begin(), [](double part) { return static_cast<float>(part); });
      cell.membrane = static_cast<float>(std::abs(axial));

      const auto record = [&](CheckKind kind, double stress, double limit, int end) {
        const Finding finding{stress / megapascal, limit, load_case, model.nodes[beam.nodes[end]]};
        findings.add(stiffener.member, kind, finding);
        cell.utilisation = std::max(cell.utilisation, static_cast<float>(finding.utilisation()));
      };
      for (const int end : {0, 1}) {
        // Sideways, the plating holds a profile at every point and not only at the nodes, so no gradient is taken.
        solver::BeamForces forces = cuts[2UL * end];
        forces.moment2 = cuts[1].moment2;
        const double normal = largest_normal_stress(section, forces);
        cell.von_mises = std::max(cell.von_mises, static_cast<float>(normal / megapascal));
        record(CheckKind::normal, normal, judging_.limits.normal, end);
        if (stiffener.member != vessel::Member::pillar)
          record(CheckKind::shear, mean_shear(girths_[i + end], load_case), judging_.limits.shear, end);
      }
    }
  }

 private:
  /// Over the patch's width. Where a profile hands its moment to a plate, the shear at one point has no limit.
  double mean_shear(double girth, int load_case) const {
    const double width = std::min(judging_.patch_width, girths_.back());
    const double from = std::clamp(girth - width / 2, 0.0, girths_.back() - width);
    double sum = 0;
    for (size_t i = std::ranges::upper_bound(girths_, from) - girths_.begin() - 1;
         i < cuts_.size() && girths_[i] < from + width; ++i) {
      const double length = std::min(girths_[i + 1], from + width) - std::max(girths_[i], from);
      sum += length * cuts_[i][load_case][1].shear1 / mesh_.stiffeners[first_ + i].web_area;
    }
    return std::abs(sum) / width;
  }

  const mesh::HullMesh& mesh_;
  const Judging& judging_;
  int first_;
  std::vector<double> girths_;                       // of the nodes
  std::vector<std::vector<solver::BeamCuts>> cuts_;  // by element and case
};

}  // namespace

void judge_profiles(const mesh::HullMesh& mesh, const FloatingSolution& solution, const Judging& judging,
                    HullStresses& stresses) {
  std::vector<int> starts;
  for (int beam = 0; beam < mesh.model.beam_count(); ++beam) {
    if (beam == 0 || mesh.stiffeners[beam].run != mesh.stiffeners[beam - 1].run) starts.push_back(beam);
  }
  std::vector<Findings> by_run(starts.size());
  starts.push_back(mesh.model.beam_count());
  parallel_for(static_cast<int>(by_run.size()), [&](int i) {
    const Run run(mesh, solution, judging, starts[i], starts[i + 1]);
    for (int load_case = 0; load_case < std::ssize(stresses.cells); ++load_case)
      run.judge(load_case, stresses.cells[load_case], by_run[i]);
  });
  for (const Findings& findings : by_run) stresses.findings.add(findings);
}

}  // namespace mastori::analysis
