// Judges profiles run by run, from the forces in the middle of each element and their gradient.

#include <algorithm>
#include <map>
#include <numeric>

#include "mastori/analysis/strength/combination.hpp"
#include "mastori/analysis/strength/profile_strength.hpp"
#include "mastori/analysis/strength/run_patches.hpp"
#include "mastori/base/parallel.hpp"
#include "mastori/solver/stress.hpp"

namespace mastori::analysis {
namespace {

using mesh::megapascal;
using structure::Duty;
using vessel::Member;

/// Along one element, at one corner of its section.
struct FibreStress {
  double start = 0, middle = 0, end = 0;
  double sideways = 0;  // from bending across its web, which is not in the others
  double rise = 0;      // along the gradients of all the elements before it
};

using Fibre = std::vector<FibreStress>;

/// Elements that follow each other and have one profile. Only those from `first` up to `end` are judged; the others are
/// there to give their patches room.
struct Row {
  std::vector<int> beams;
  int first = 0, end = 0;
};

class Run {
 public:
  Run(const mesh::HullMesh& mesh, const FloatingSolution& solution, const Judging& judging, Row row)
      : model_(mesh.model),
        stiffener_(mesh.stiffeners[row.beams[row.first]]),
        judging_(judging.of(stiffener_.member)),
        row_(std::move(row)) {
    std::vector<double> lengths;
    for (const int index : row_.beams) {
      cuts_.push_back(solver::beam_forces(model_, index, solution.loads, solution.displacements));
      lengths.push_back(length_of(model_, model_.beams[index]));
      skews_.push_back(mesh.stiffeners[index].skew);
      const Location& location = locations_.emplace_back(location_of(mesh.stiffeners[index]));
      if (const MemberSizes* member_sizes = judging.fittings; member_sizes != nullptr)
        strengths_.emplace_back(*member_sizes, stiffener_.member, location,
                                member_sizes->built(stiffener_.member, location), lengths.back());
    }
    for (int i = row_.first; i < row_.end; ++i) {
      for (const auto& [node, way] : {std::pair(i, 1), {i + 1, -1}}) {
        ends_.push_back({i, node, patch_along(lengths, node, way, judging.patch_width),
                         patch_along(lengths, node, way, 2 * judging.patch_width)});
      }
    }
  }

  double judge(const Combination& sum, Findings& findings) {
    now_.clear();
    for (const auto& by_case : cuts_) now_.push_back(sum.of(by_case));
    const double plating_share = section(0).plating_area / (section(0).plating_area + section(0).area);
    Fibres fibres{.centroid = fibre_at({}), .neutral = fibre_at({-plating_share * norm(beam(0).offsets[0])})};
    for (const solver::SectionPoint& corner : section(0).corners) fibres.corners.push_back(fibre_at(corner));
    if (fibres.corners.empty()) fibres.corners.push_back(fibres.centroid);

    double highest = 0;
    CellResult cell;
    for (const End& end : ends_) {
      if (end.node == end.element) {
        cell = beam_result(model_, beam(end.element), now_[end.element], megapascal);
        cell.von_mises = 0;  // it is taken as the check takes it
      }
      highest = std::max(highest, judge_end(sum, fibres, end, cell, findings));
      if (end.node != end.element) sum.show(model_.shell_count() + row_.beams[end.element], cell);
    }
    return highest;
  }

 private:
  struct Fibres {
    std::vector<Fibre> corners;
    Fibre centroid, neutral;  // of the profile, and of the profile with its plating
  };

  /// One end of an element, and the patch that runs from it on through the element.
  struct End {
    int element, node;
    std::vector<Share> patch, wide_patch;

    template <class Value>
    double mean(const Value& value) const {
      double sum = 0;
      for (const auto& [i, weight] : patch) sum += weight * value(i);
      return sum;
    }

    // Each element of the patch carries its mid stress to the end along the moment's gradient. So the peak of the
    // moment is kept whole, and only the loss of plating at a fold or an end, which has no limit, is averaged.
    double stress(const Fibre& fibre) const {
      const FibreStress& own = fibre[element];
      const double rise = own.rise + (node > element ? own.end - own.start : 0);
      return rise + mean([&](int i) { return fibre[i].start - fibre[i].rise; });
    }

    // A plate or a joint that twists a profile bends its flange sideways, in waves that only a fine mesh follows.
    double sideways(const Fibre& fibre) const {
      double sum = 0;
      for (const auto& [i, weight] : wide_patch) sum += weight * fibre[i].sideways;
      return sum;
    }
  };

  /// The first two corners are those of the top, which gain the `twisting` in N/mm².
  static double largest_stress(const Fibres& fibres, const End& end, bool sideways_too, double twisting) {
    double largest = 0;
    for (const Fibre& fibre : fibres.corners) {
      const double gain = &fibre - fibres.corners.data() < 2 ? twisting * megapascal : 0;
      // A load along the element can put the peak between its ends.
      const FibreStress& own = fibre[end.element];
      const double bulge = own.middle - (own.start + own.end) / 2;
      const double between = bulge * own.middle > 1e-6 * square(own.middle) ? own.middle : 0;
      const double sideways = sideways_too ? end.sideways(fibre) : 0;
      largest = std::max({std::abs(end.stress(fibre) + sideways) + gain, std::abs(between + sideways), largest});
    }
    return largest / megapascal;
  }

  double judge_end(const Combination& sum, const Fibres& fibres, const End& end, CellResult& cell,
                   Findings& findings) const {
    const int i = end.element;
    const Member member = stiffener_.member;
    const Duty duty = stiffener_.duty;
    const int cut = 2 * (end.node - i);
    const auto found = [&](double value, double limit) {
      return Finding{value, limit, sum.load_case, model_.nodes[beam(i).nodes[cut / 2]], locations_[i], sum.way};
    };
    double highest = 0;
    const auto record = [&](CheckKind kind, double value, double limit) {
      highest = std::max(highest, value / limit);
      findings.add(member, kind, found(value, limit));
      cell.note(found(value, limit));
    };
    const CaseSummary& summary = sum.summary;
    const rules::PermissibleStresses& limits = judging_.limits_in(summary);

    const double shear_force = end.mean([&](int j) { return now_[j][cut].shear1; });
    const double twisting = strengths_.empty() ? 0 : strengths_[i].twisting(shear_force, judging_.patch_width);
    const double normal = largest_stress(fibres, end, false, twisting);
    const double whole = largest_stress(fibres, end, true, twisting);
    cell.von_mises = std::max(cell.von_mises, static_cast<float>(whole));
    findings.add_stress(member, found(whole, limits.normal));
    if (!summary.flooded && duty != Duty::pillar) record(CheckKind::surface, whole, limits.surface);
    double shear = 0;
    if (duty != Duty::pillar) {
      shear = shear_force / stiffener_.web_area / megapascal;
      record(CheckKind::shear, std::abs(shear), limits.shear);
    }
    if (summary.flooded && !strengths_.empty() && duty != Duty::pillar && duty != Duty::face_bar) {
      // A bulkhead's own stiffeners may form hinges. What holds their ends may not.
      if (duty == Duty::stiffener) return highest;
      record(CheckKind::collapse, std::abs(plated_moment(beam(i), now_[i][cut])), strengths_[i].plastic_moment());
    } else {
      record(CheckKind::normal, normal, limits.normal);
    }
    if (strengths_.empty()) return highest;
    const double axial = end.mean([&](int j) { return fibres.neutral[j].middle; });
    record(CheckKind::buckling,
           strengths_[i].buckling({-axial / megapascal, -end.stress(fibres.centroid) / megapascal, shear}), 1);
    return highest;
  }

  const solver::Beam& beam(int i) const { return model_.beams[row_.beams[i]]; }
  const solver::BeamSection& section(int i) const { return model_.beam_sections[beam(i).section]; }

  Fibre fibre_at(const solver::SectionPoint& corner) const {
    Fibre fibre;
    double rise = 0;
    for (int i = 0; i < std::ssize(cuts_); ++i) {
      auto [start, middle, end] = now_[i];
      // Sideways, the plating holds a profile at every point and not only at the nodes, so no gradient is taken.
      // A web that leans bends about its plating's plane, so some of its sideways bending is part of the main one.
      const auto by_leaning = [&](const solver::BeamForces& forces) {
        return normal_stress(section(i), {.moment1 = forces.moment1}, {skews_[i] * corner.z, 0});
      };
      const double sideways = normal_stress(section(i), {.moment2 = middle.moment2}, corner) - by_leaning(middle);
      start.moment2 = middle.moment2 = end.moment2 = 0;
      // A face bar is a flange, and is judged by its mean as plating is.
      if (stiffener_.duty == Duty::face_bar) start = end = middle;
      const auto stress = [&](const solver::BeamForces& forces) {
        return normal_stress(section(i), forces, corner) + by_leaning(forces);
      };
      fibre.push_back({stress(start), stress(middle), stress(end), sideways, rise});
      rise += fibre.back().end - fibre.back().start;
    }
    return fibre;
  }

  const solver::Model& model_;
  const mesh::Stiffener& stiffener_;
  Judging judging_;
  Row row_;
  std::vector<End> ends_;
  std::vector<double> skews_;
  std::vector<Location> locations_;
  std::vector<ProfileStrength> strengths_;
  std::vector<std::vector<solver::BeamCuts>> cuts_;  // by element and case
  std::vector<solver::BeamCuts> now_;                // by element, in the sum that is being judged
};

/// A run that is shorter than a patch, as between a bulkhead and a frame close to it, borrows those that it goes on
/// into.
std::vector<Row> rows_of(const mesh::HullMesh& mesh, double patch_width) {
  const solver::Model& model = mesh.model;
  std::vector<Row> runs;
  for (int beam = 0; beam < model.beam_count(); ++beam) {
    if (beam == 0 || mesh.stiffeners[beam].run != mesh.stiffeners[beam - 1].run) runs.emplace_back();
    runs.back().beams.push_back(beam);
    ++runs.back().end;
  }
  const auto goes_on = [&](int aft, int fore) {
    const solver::Beam& first = model.beams[aft];
    const solver::Beam& second = model.beams[fore];
    if (first.nodes[1] != second.nodes[0] || first.section != second.section) return false;
    const auto along = [&](const solver::Beam& beam) {
      return model.nodes[beam.nodes[1]] - model.nodes[beam.nodes[0]];
    };
    return angle_between(along(first), along(second)) < 30 * degree;
  };
  std::vector<Row> rows = runs;
  for (Row& row : rows) {
    double length = 0;
    for (const int beam : row.beams) length += length_of(model, model.beams[beam]);
    if (length >= patch_width * (1 - 1e-6)) continue;
    if (const auto next =
            std::ranges::find_if(runs, [&](const Row& run) { return goes_on(row.beams.back(), run.beams.front()); });
        next != runs.end())
      row.beams.insert(row.beams.end(), next->beams.begin(), next->beams.end());
    if (const auto last =
            std::ranges::find_if(runs, [&](const Row& run) { return goes_on(run.beams.back(), row.beams.front()); });
        last != runs.end()) {
      row.beams.insert(row.beams.begin(), last->beams.begin(), last->beams.end());
      row.first += last->end;
      row.end += last->end;
    }
  }
  return rows;
}

}  // namespace

void judge_profiles(const mesh::HullMesh& mesh, const FloatingSolution& solution, const Judging& judging,
                    HullStresses& stresses) {
  const std::vector<Row> rows = rows_of(mesh, judging.patch_width);
  std::vector<Findings> by_run(rows.size());
  parallel_for(static_cast<int>(rows.size()), [&](int i) {
    const int first = rows[i].beams[rows[i].first];
    if (!stresses.owns(mesh.model.beams[first].nodes[0]) || is_rigging(mesh.stiffeners[first].duty)) return;
    Run run(mesh, solution, judging, rows[i]);
    judge_in_every_case(solution, judging, stresses, std::bind_front(&Run::judge, &run), by_run[i]);
  });
  for (const Findings& findings : by_run) stresses.findings.add(findings);
}

}  // namespace mastori::analysis
