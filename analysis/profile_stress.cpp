// Judges profiles run by run, from the forces in the middle of each element and their gradient.

#include <algorithm>
#include <numeric>

#include "mastori/analysis/stresses.hpp"
#include "mastori/base/parallel.hpp"
#include "mastori/solver/stress.hpp"

namespace mastori::analysis {
namespace {

using mesh::megapascal;

/// Along one element, at one corner of its section.
struct FibreStress {
  double start = 0, middle = 0, end = 0;
};

/// The elements from `first` up to `end`, which follow each other and have one profile.
class Run {
 public:
  Run(const mesh::HullMesh& mesh, const FloatingSolution& solution, const Judging& judging, int first, int end)
      : model_(mesh.model), stiffener_(mesh.stiffeners[first]), judging_(judging), first_(first), count_(end - first) {
    for (int beam = first; beam < end; ++beam) {
      cuts_.push_back(solver::beam_forces(model_, beam, solution.loads, solution.displacements));
      lengths_.push_back(length_of(model_, model_.beams[beam]));
    }
  }

  void judge(int load_case, CellResults& cells, Findings& findings) const {
    std::vector<std::vector<FibreStress>> fibres;
    for (const solver::SectionPoint& corner : section(0).corners) fibres.push_back(fibre_at(corner, load_case));
    if (fibres.empty()) fibres.push_back(fibre_at({}, load_case));

    for (int i = 0; i < count_; ++i) {
      const solver::Beam& beam = model_.beams[first_ + i];
      CellResult& cell = cells[model_.shell_count() + first_ + i];
      cell = beam_result(model_, beam, cuts_[i][load_case], megapascal);
      cell.von_mises = 0;  // it is taken as the check takes it

      for (const int end : {0, 1}) {
        const auto record = [&](CheckKind kind, double stress, double limit) {
          const Finding finding{stress, limit, load_case, model_.nodes[beam.nodes[end]]};
          findings.add(stiffener_.member, kind, finding);
          cell.utilisation = std::max(cell.utilisation, static_cast<float>(finding.utilisation()));
        };
        const int way = end == 0 ? 1 : -1;
        if (!has_room(i + end, way)) continue;
        double normal = 0;
        for (const auto& fibre : fibres) {
          // A load along the element can put the peak between its ends.
          const double bulge = fibre[i].middle - (fibre[i].start + fibre[i].end) / 2;
          const double between = bulge * fibre[i].middle > 1e-6 * square(fibre[i].middle) ? fibre[i].middle : 0;
          normal = std::max({normal, std::abs(end_stress(fibre, i, way)) / megapascal, std::abs(between) / megapascal});
        }
        cell.von_mises = std::max(cell.von_mises, static_cast<float>(normal));
        record(CheckKind::normal, normal, judging_.limits.normal);
        if (stiffener_.member == vessel::Member::pillar) continue;
        const double shear = patch_mean(i, way, [&](int j) { return cuts_[j][load_case][2UL * end].shear1; });
        record(CheckKind::shear, std::abs(shear) / stiffener_.web_area / megapascal, judging_.limits.shear);
      }
    }
  }

 private:
  const solver::BeamSection& section(int i) const { return model_.beam_sections[model_.beams[first_ + i].section]; }

  std::vector<FibreStress> fibre_at(const solver::SectionPoint& corner, int load_case) const {
    std::vector<FibreStress> fibre;
    for (int i = 0; i < count_; ++i) {
      auto [start, middle, end] = cuts_[i][load_case];
      // Sideways, the plating holds a profile at every point and not only at the nodes, so no gradient is taken.
      start.moment2 = end.moment2 = middle.moment2;
      // A face bar is a flange, and is judged by its mean as plating is.
      if (stiffener_.member == vessel::Member::face_bar) start = end = middle;
      const auto stress = [&](const solver::BeamForces& forces) { return normal_stress(section(i), forces, corner); };
      fibre.push_back({stress(start), stress(middle), stress(end)});
    }
    return fibre;
  }

  /// Near the run's end a patch would be cut short on one side of a node, so the other side alone is taken.
  bool has_room(int node, int way) const {
    const double behind = std::reduce(lengths_.begin(), lengths_.begin() + node);
    const double ahead = std::reduce(lengths_.begin() + node, lengths_.end());
    return (way > 0 ? ahead : behind) + 1e-9 >= std::min(judging_.patch_width, std::max(behind, ahead));
  }

  /// The mean of `value` over a patch's width, from one end of element i on through it: `way` is 1 from its start.
  template <class Value>
  double patch_mean(int i, int way, const Value& value) const {
    double sum = 0;
    double covered = 0;
    for (; i >= 0 && i < count_ && covered < judging_.patch_width; i += way) {
      const double length = std::min(lengths_[i], judging_.patch_width - covered);
      sum += length * value(i);
      covered += length;
    }
    return sum / covered;
  }

  // Each element of the patch carries its mid stress to the end along the moment's gradient. So the peak of the
  // moment is kept whole, and only the loss of plating at a fold or an end, which has no limit, is averaged.
  double end_stress(const std::vector<FibreStress>& fibre, int i, int way) const {
    double passed = 0;
    return patch_mean(i, way, [&](int j) {
      const double at_the_end = (way > 0 ? fibre[j].start : fibre[j].end) - way * passed;
      passed += fibre[j].end - fibre[j].start;
      return at_the_end;
    });
  }

  const solver::Model& model_;
  const mesh::Stiffener& stiffener_;
  const Judging& judging_;
  int first_, count_;
  std::vector<double> lengths_;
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
    for (int load_case = 0; load_case < std::ssize(stresses.cells); ++load_case) {
      run.judge(load_case, stresses.cells[load_case], by_run[i]);
    }
  });
  for (const Findings& findings : by_run) stresses.findings.add(findings);
}

}  // namespace mastori::analysis
