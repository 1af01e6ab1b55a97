// Judges profiles run by run, from the forces in the middle of each element and their gradient.

#include <algorithm>
#include <numeric>

#include "mastori/analysis/profile_strength.hpp"
#include "mastori/analysis/stresses.hpp"
#include "mastori/base/parallel.hpp"
#include "mastori/solver/stress.hpp"

namespace mastori::analysis {
namespace {

using mesh::megapascal;
using vessel::Member;

/// Along one element, at one corner of its section.
struct FibreStress {
  double start = 0, middle = 0, end = 0;
};

/// The elements from `first` up to `end`, which follow each other and have one profile.
class Run {
 public:
  Run(const mesh::HullMesh& mesh, const FloatingSolution& solution, const Judging& judging, int first, int end)
      : model_(mesh.model),
        stiffener_(mesh.stiffeners[first]),
        solution_(solution),
        judging_(judging),
        first_(first),
        count_(end - first) {
    for (int beam = first; beam < end; ++beam) {
      cuts_.push_back(solver::beam_forces(model_, beam, solution.loads, solution.displacements));
      lengths_.push_back(length_of(model_, model_.beams[beam]));
      const Seat& seat = seats_.emplace_back(seat_of(mesh.stiffeners[beam]));
      if (const Fittings* fittings = judging.fittings; fittings != nullptr)
        strengths_.emplace_back(*fittings, stiffener_.member, seat, fittings->built(stiffener_.member, seat),
                                lengths_.back());
    }
  }

  void judge(int load_case, CellResults& cells, Findings& findings) const {
    const double plating_share = section(0).plating_area / (section(0).plating_area + section(0).area);
    Fibres fibres{.centroid = fibre_at({}, load_case),
                  .neutral = fibre_at({-plating_share * norm(model_.beams[first_].offsets[0])}, load_case)};
    for (const solver::SectionPoint& corner : section(0).corners) fibres.corners.push_back(fibre_at(corner, load_case));
    if (fibres.corners.empty()) fibres.corners.push_back(fibres.centroid);

    for (int i = 0; i < count_; ++i) {
      CellResult& cell = cells[model_.shell_count() + first_ + i];
      cell = beam_result(model_, model_.beams[first_ + i], cuts_[i][load_case], megapascal);
      cell.von_mises = 0;  // it is taken as the check takes it
      for (const int way : {1, -1}) {
        if (has_room(way > 0 ? i : i + 1, way)) judge_end(load_case, fibres, i, way, cell, findings);
      }
    }
  }

 private:
  struct Fibres {
    std::vector<std::vector<FibreStress>> corners;
    std::vector<FibreStress> centroid, neutral;  // of the profile, and of the profile with its plating
  };

  double largest_stress(const Fibres& fibres, int i, int way) const {
    double largest = 0;
    for (const auto& fibre : fibres.corners) {
      // A load along the element can put the peak between its ends.
      const double bulge = fibre[i].middle - (fibre[i].start + fibre[i].end) / 2;
      const double between = bulge * fibre[i].middle > 1e-6 * square(fibre[i].middle) ? fibre[i].middle : 0;
      largest = std::max({largest, std::abs(end_stress(fibre, i, way)), std::abs(between)});
    }
    return largest / megapascal;
  }

  void judge_end(int load_case, const Fibres& fibres, int i, int way, CellResult& cell, Findings& findings) const {
    const solver::Beam& beam = model_.beams[first_ + i];
    const Member member = stiffener_.member;
    const int cut = way > 0 ? 0 : 2;
    const auto found = [&](double value, double limit) {
      return Finding{value, limit, load_case, model_.nodes[beam.nodes[cut / 2]], seats_[i]};
    };
    const auto record = [&](CheckKind kind, double value, double limit) {
      findings.add(member, kind, found(value, limit));
      cell.note(found(value, limit));
    };
    const CaseSummary& summary = solution_.summaries[load_case];
    const rules::PermissibleStresses& limits = judging_.limits_in(summary);
    const double normal = largest_stress(fibres, i, way);
    cell.von_mises = std::max(cell.von_mises, static_cast<float>(normal));
    double shear = 0;
    if (member != Member::pillar) {
      shear =
          patch_mean(i, way, [&](int j) { return cuts_[j][load_case][cut].shear1; }) / stiffener_.web_area / megapascal;
      record(CheckKind::shear, std::abs(shear), limits.shear);
    }
    if (summary.flooded && !strengths_.empty() && member != Member::pillar && member != Member::face_bar) {
      findings.add_stress(member, found(normal, limits.normal));
      // A bulkhead's own stiffeners may form hinges. What holds their ends may not.
      if (member == Member::bulkhead_stiffener) return;
      record(CheckKind::collapse, std::abs(plated_moment(beam, cuts_[i][load_case][cut])),
             strengths_[i].plastic_moment());
    } else {
      record(CheckKind::normal, normal, limits.normal);
    }
    if (strengths_.empty()) return;
    const double axial = patch_mean(i, way, [&](int j) { return fibres.neutral[j].middle; });
    record(CheckKind::buckling,
           strengths_[i].buckling({-axial / megapascal, -end_stress(fibres.centroid, i, way) / megapascal, shear}), 1);
  }

  const solver::BeamSection& section(int i) const { return model_.beam_sections[model_.beams[first_ + i].section]; }

  std::vector<FibreStress> fibre_at(const solver::SectionPoint& corner, int load_case) const {
    std::vector<FibreStress> fibre;
    for (int i = 0; i < count_; ++i) {
      auto [start, middle, end] = cuts_[i][load_case];
      // Sideways, the plating holds a profile at every point and not only at the nodes, so no gradient is taken.
      start.moment2 = end.moment2 = middle.moment2;
      // A face bar is a flange, and is judged by its mean as plating is.
      if (stiffener_.member == Member::face_bar) start = end = middle;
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
  const FloatingSolution& solution_;
  const Judging& judging_;
  int first_, count_;
  std::vector<double> lengths_;
  std::vector<Seat> seats_;
  std::vector<ProfileStrength> strengths_;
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
    if (!stresses.owns(mesh.model.beams[starts[i]].nodes[0])) return;
    const Run run(mesh, solution, judging, starts[i], starts[i + 1]);
    for (int load_case = 0; load_case < std::ssize(stresses.cells); ++load_case) {
      run.judge(load_case, stresses.cells[load_case], by_run[i]);
    }
  });
  for (const Findings& findings : by_run) stresses.findings.add(findings);
}

}  // namespace mastori::analysis
