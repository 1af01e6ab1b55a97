// Judges plating panel by panel: mid-surface stress by its mean over patches, and surface stress with the panel's
// own bending added.

#include <algorithm>

#include "mastori/analysis/strength/combination.hpp"
#include "mastori/analysis/strength/patches.hpp"
#include "mastori/base/parallel.hpp"
#include "mastori/solver/stress.hpp"

namespace mastori::analysis {
namespace {

using mesh::megapascal;
using solver::Tensor;

struct Context {
  const mesh::HullMesh& mesh;
  const FloatingSolution& solution;
  const Judging& judging;
  const mesh::Panels& panels;
  std::vector<bool> singular;
};

/// The moment in the middle of an edge of a clamped plate, over q s² (Timoshenko and Woinowsky-Krieger, table 35).
double clamped_edge_moment(const PanelShape& shape, bool long_edge) {
  static const std::vector<double> aspects{1, 1.2, 1.4, 1.6, 1.8, 2, 3};
  static const Curve on_long = Curve::linear(aspects, {0.0513, 0.0639, 0.0726, 0.0780, 0.0812, 0.0829, 0.0833});
  static const Curve on_short = Curve::linear(aspects, {0.0513, 0.0554, 0.0568, 0.0571, 0.0571, 0.0571, 0.0571});
  return (long_edge ? on_long : on_short)(shape.long_side / shape.short_side);
}

/// On a supported side of an element, for a unit of its pressure.
struct EdgeBending {
  int element = 0;
  Tensor missed;          // by loads at the nodes
  double to_clamped = 0;  // the factor on that which gives a clamped plate's whole bending
};

/// A node of one member within a panel, where stress is judged.
struct Probe {
  int node = 0;
  std::vector<std::pair<int, int>> corners;  // element and corner
  std::vector<Share> patch;
  bool regular = true;  // far enough from a singular node for its bending to mean something
  std::vector<EdgeBending> edges;
  double membrane = 0, surface = 0;  // N/mm², in the sum that is being judged
};

struct Stressed {
  solver::ShellStress stress;
  Tensor membrane;
  double pressure = 0, utilisation = 0;
};

/// The elements of one member within one panel.
class Strake {
 public:
  Strake(const Context& context, int panel, std::vector<int> shells)
      : context_(context),
        model_(context.mesh.model),
        shells_(std::move(shells)),
        rim_(context.panels.rims[panel]),
        shape_(shape_of(model_, context.panels, panel)),
        judging_(context.judging.of(context.mesh.plates[shells_.front()].member)),
        now_(shells_.size()) {
    std::vector<Tile> tiles;
    std::map<int, Probe> by_node;
    for (int i = 0; i < std::ssize(shells_); ++i) {
      const solver::Shell& shell = model_.shells[shells_[i]];
      tiles.push_back({centre(model_, shell), norm(area_vector(model_, shell))});
      axes_.push_back(axes_of(model_, shell));
      stresses_.push_back(shell_stresses(model_, shell, context.solution.displacements));
      for (int corner = 0; corner < std::ssize(shell.nodes()); ++corner)
        by_node[shell.corners[corner]].corners.emplace_back(i, corner);
    }
    const double width = context.judging.patch_width;
    for (auto& [node, probe] : by_node) {
      probe.node = node;
      probe.patch = patch_round(model_.nodes[node], tiles, square(width));
      probes_.push_back(std::move(probe));
    }
    for (const Probe& probe : probes_) seats_[plate_of(probe).size_x].push_back(&probe);
    std::vector<Vec3> corners;
    for (const mesh::ShellSide& side : rim_) {
      add_edge_bending(side);
      for (const int end : side.nodes(model_)) {
        if (context.singular[end]) corners.push_back(model_.nodes[end]);
      }
    }
    const auto is_regular = [&](int node) {
      return std::ranges::all_of(
          corners, [&](const Vec3& corner) { return distance(model_.nodes[node], corner) > 0.499 * width; });
    };
    for (Probe& probe : probes_) probe.regular = is_regular(probe.node);
    const auto shows_its_bending = [&](const mesh::ShellSide& side) {
      return is_regular(side.nodes(model_)[0]) && on_long_edge(side);
    };
    in_closed_form_ = shape_.short_side < width || std::ranges::none_of(rim_, shows_its_bending);
  }

  double judge(const Combination& sum, Findings& findings) {
    for (size_t i = 0; i < shells_.size(); ++i) {
      now_[i].stress = sum.of(stresses_[i]);
      now_[i].membrane = to_global(mean(now_[i].stress.membrane), axes_[i]);
      now_[i].pressure = sum.pressure(context_.solution, shells_[i]);
      now_[i].utilisation = 0;
    }
    const rules::PermissibleStresses& limits = judging_.limits_in(sum.summary);
    const bool by_surface = !sum.summary.flooded;
    double highest = 0;
    for (Probe& probe : probes_) {
      Tensor patch_mean;
      for (const auto& [tile, weight] : probe.patch) patch_mean.add(now_[tile].membrane, weight);
      probe.membrane = von_mises(patch_mean) / megapascal;
      probe.surface = by_surface ? surface_stress(probe, patch_mean) / megapascal : 0;
      const double utilisation =
          std::max(probe.membrane / limits.membrane, by_surface ? probe.surface / limits.surface : 0);
      for (const auto& [i, corner] : probe.corners) now_[i].utilisation = std::max(now_[i].utilisation, utilisation);
      highest = std::max(highest, utilisation);
    }
    record(sum, CheckKind::membrane, &Probe::membrane, limits.membrane, findings);
    if (by_surface) record(sum, CheckKind::surface, &Probe::surface, limits.surface, findings);
    for (size_t i = 0; i < shells_.size() && sum.cells != nullptr; ++i) {
      CellResult& cell = (*sum.cells)[shells_[i]];
      if (now_[i].utilisation < cell.utilisation) continue;
      cell = shell_result(now_[i].stress, axes_[i], megapascal);
      cell.utilisation = static_cast<float>(now_[i].utilisation);
    }
    return highest;
  }

  /// For the check of buckling, which sums them.
  void note_unit_cases(std::vector<CellResults>& cells) const {
    for (int unit = plain_cases(context_.solution); unit < std::ssize(cells); ++unit) {
      for (size_t i = 0; i < shells_.size(); ++i)
        cells[unit][shells_[i]] = shell_result(stresses_[i][unit], axes_[i], megapascal);
    }
  }

 private:
  /// Findings keep only the worst at each seat, so a probe that is clearly below another there is passed over.
  void record(const Combination& sum, CheckKind kind, double Probe::* stress, double limit, Findings& findings) const {
    for (const auto& [size_x, seat] : seats_) {
      double most = 0;
      for (const Probe* probe : seat) most = std::max(most, probe->*stress);
      for (const Probe* probe : seat) {
        if (probe->*stress < 0.9999 * most) continue;
        const mesh::Plate& plate = plate_of(*probe);
        findings.add(
            plate.member, kind,
            {probe->*stress, limit, sum.load_case, model_.nodes[probe->node], {plate.station, size_x}, sum.way});
      }
    }
  }

  const mesh::Plate& plate_of(const Probe& probe) const {
    return context_.mesh.plates[shells_[probe.corners.front().first]];
  }

  bool on_long_edge(const mesh::ShellSide& side) const {
    double parallel = 0;
    for (const mesh::ShellSide& other : rim_) {
      if (std::abs(dot(unit(side.run(model_)), unit(other.run(model_)))) > std::cos(45 * degree))
        parallel += norm(other.run(model_));
    }
    return parallel >= 0.99 * (shape_.short_side + shape_.long_side);
  }

  // Pressure reaches the mesh as nodal forces, which leave out the q h²/12 that each element bears at its own edges.
  void add_edge_bending(const mesh::ShellSide& side) {
    const auto own = std::ranges::lower_bound(shells_, side.shell);
    if (own == shells_.end() || *own != side.shell) return;
    const auto i = static_cast<int>(own - shells_.begin());
    const solver::Shell& shell = model_.shells[side.shell];
    const solver::ShellSection& section = model_.shell_sections[shell.section];
    const Vec3 run = side.run(model_);
    const double depth = norm(area_vector(model_, shell)) / norm(run);
    const double clamped = clamped_edge_moment(shape_, on_long_edge(side)) * square(shape_.short_side);
    const double moment = std::min(square(depth) / 12, clamped);
    const double stress = 6 * moment / square(section.thickness);
    const Axes edge_axes{unit(run), unit(cross(axes_[i].z, run)), axes_[i].z};
    const Tensor bending = solver::to_global({section.material.poisson * stress, stress, 0}, edge_axes);
    for (const int node : side.nodes(model_))
      std::ranges::lower_bound(probes_, node, {}, &Probe::node)->edges.push_back({i, bending, clamped / moment});
  }

  double surface_stress(const Probe& probe, const Tensor& membrane) const {
    Tensor bending;
    if (in_closed_form_) {
      for (const auto& [i, weight] : probe.patch)
        bending.add(to_global(mean(now_[i].stress.bending), axes_[i]), weight);
      double worst = surface_von_mises(membrane, bending);
      for (const EdgeBending& edge : probe.edges) {
        Tensor clamped;
        clamped.add(edge.missed, edge.to_clamped * now_[edge.element].pressure);
        worst = std::max(worst, surface_von_mises(membrane, clamped));
      }
      return worst;
    }
    if (!probe.regular) return von_mises(membrane);
    for (const auto& [i, corner] : probe.corners)
      bending.add(to_global(now_[i].stress.bending[corner], axes_[i]), 1.0 / static_cast<double>(probe.corners.size()));
    for (const EdgeBending& edge : probe.edges)
      bending.add(edge.missed, now_[edge.element].pressure / static_cast<double>(probe.edges.size()));
    return surface_von_mises(membrane, bending);
  }

  const Context& context_;
  const solver::Model& model_;
  std::vector<int> shells_;  // rising
  const std::vector<mesh::ShellSide>& rim_;
  PanelShape shape_;
  Judging judging_;
  bool in_closed_form_ = false;  // the mesh has no node where the panel's own bending is clear of its corners
  std::vector<Axes> axes_;
  std::vector<std::vector<solver::ShellStress>> stresses_;  // by element and case
  std::map<double, std::vector<const Probe*>> seats_;       // by the x of the size
  std::vector<Probe> probes_;                               // by node
  std::vector<Stressed> now_;                               // by element, in the sum that is being judged
};

}  // namespace

void judge_plating(const mesh::HullMesh& mesh, const FloatingSolution& solution, const Judging& judging,
                   HullStresses& stresses) {
  const Context context{mesh, solution, judging, mesh.panels, singular_nodes(mesh.model, mesh.panels)};
  std::vector<Findings> by_panel(context.panels.shells.size());
  parallel_for(static_cast<int>(by_panel.size()), [&](int panel) {
    if (!stresses.owns(mesh.model.shells[mesh.panels.shells[panel].front()].corners[0])) return;
    // Stress steps where the thickness does, so no mean reaches across a seam.
    std::map<std::pair<vessel::Member, int>, std::vector<int>> strakes;
    for (const int shell : context.panels.shells[panel])
      strakes[{mesh.plates[shell].member, mesh.model.shells[shell].section}].push_back(shell);
    for (const auto& [kind, shells] : strakes) {
      Strake strake(context, panel, shells);
      strake.note_unit_cases(stresses.cells);
      judge_in_every_case(solution, judging, stresses, std::bind_front(&Strake::judge, &strake), by_panel[panel]);
    }
  });
  for (const Findings& findings : by_panel) stresses.findings.add(findings);
}

}  // namespace mastori::analysis
