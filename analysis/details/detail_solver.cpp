#include "mastori/analysis/details/detail_solver.hpp"

#include <algorithm>

#include "mastori/analysis/details/boundary.hpp"
#include "mastori/analysis/details/places.hpp"
#include "mastori/analysis/strength/patches.hpp"
#include "mastori/base/parallel.hpp"

namespace mastori::analysis {
namespace {

using mesh::megapascal;
using solver::PlaneStress;

// The IACS Common Structural Rules for fine meshes, on the limit of the coarse one.
constexpr double patch_area = 0.05 * 0.05, clear_of_welds = 1.7, at_a_weld = 1.5;

/// A case, or one way of a gear's.
struct Loading {
  int load_case = 0;
  long way = 0;
  std::vector<Term> terms;
};

class Judge {
 public:
  /// `solved_as` gives each case its place among the displacements, or -1.
  Judge(const CoarseResult& hull, const mesh::DetailMesh& detail, const mesh::DetailBox& box, double core,
        const std::vector<solver::NodalField>& displacements, const std::vector<int>& solved_as)
      : hull_(hull),
        detail_(detail),
        sizes_(hull.design, hull.corroded),
        judging_(judging_for(sizes_)),
        solved_as_(solved_as) {
    for (const std::vector<int>& panel : detail.panels.shells) add_panel(panel, box, core);
    stresses_.resize(shells_.size());
    parallel_for(static_cast<int>(shells_.size()), [&](int i) {
      for (const solver::ShellStress& stress :
           shell_stresses(detail.model, detail.model.shells[shells_[i]], displacements))
        stresses_[i].push_back(mean(stress.membrane));
    });
  }

  struct Patch {
    int shell = 0;
    bool is_at_a_weld = false;
    std::vector<Share> shares;  ///< of `shells_`
  };
  const std::vector<Patch>& patches() const { return patches_; }

  /// One for each patch.
  std::vector<Finding> findings(const Loading& loading) const {
    std::vector<double> own(shells_.size());
    for (size_t i = 0; i < own.size(); ++i) {
      PlaneStress sum;
      for (const auto& [load_case, factor] : loading.terms) sum.add(stresses_[i][solved_as_[load_case]], factor);
      own[i] = von_mises(solver::Tensor{{sum.xx, sum.yy, 0, sum.xy}}) / megapascal;
    }
    std::map<vessel::Member, double> limits;
    std::vector<Finding> all;
    for (const Patch& patch : patches_) {
      const vessel::Member member = detail_.plates[patch.shell].member;
      if (!limits.contains(member))
        limits[member] = judging_.of(member).limits_in(summary_of(hull_.solution, loading.load_case)).membrane;
      Finding& finding = all.emplace_back(
          Finding{0, (patch.is_at_a_weld ? at_a_weld : clear_of_welds) * limits.at(member), loading.load_case});
      for (const auto& [i, weight] : patch.shares) finding.value += weight * own[i];
    }
    return all;
  }

  Loading worst() const {
    std::pair<double, Loading> worst{-1, {}};
    const auto try_it = [&](const Loading& loading) {
      const double utilisation = std::ranges::max(findings(loading), {}, &Finding::utilisation).utilisation();
      if (utilisation > worst.first * (1 + 1e-9)) worst = {utilisation, loading};
      return utilisation;
    };
    const int first = plain_cases(hull_.solution);
    for (int i = 0; i < first; ++i) {
      if (solved_as_[i] >= 0) try_it({i, 0, {{i, 1}}});
    }
    for (int i = 0; i < std::ssize(hull_.solution.swept); ++i) {
      const LeadSweep& sweep = *hull_.solution.swept[i].sweep;
      // Each line in turn takes its worst lead, twice round.
      std::pair best(-1.0, 0L);
      for (int turn = 0; turn < 2 * sweep.digits() - 1; ++turn) {
        const long start = best.second;
        for (const int value : sweep.choices(turn % sweep.digits(), false)) {
          const long way = sweep.with(start, turn % sweep.digits(), value);
          best = std::max(best, {try_it({first + i, way, sweep.sum(way).terms}), way});
        }
      }
    }
    return worst.second;
  }

 private:
  /// A mean never crosses a joint.
  void add_panel(const std::vector<int>& panel, const mesh::DetailBox& box, double core) {
    std::vector<Tile> tiles;
    const int first = static_cast<int>(shells_.size());
    for (const int i : panel) {
      const solver::Shell& shell = detail_.model.shells[i];
      if (box.distance_to(centre(detail_.model, shell)) > core + 0.06) continue;
      tiles.push_back({centre(detail_.model, shell), norm(area_vector(detail_.model, shell))});
      shells_.push_back(i);
    }
    for (int i = 0; i < std::ssize(tiles); ++i) {
      const int shell = shells_[first + i];
      if (box.distance_to(tiles[i].centre) > core || !detail_.plates[shell].is_real) continue;
      Patch& patch = patches_.emplace_back(shell, false, patch_round(tiles[i].centre, tiles, patch_area));
      patch.is_at_a_weld =
          std::ranges::any_of(detail_.model.shells[shell].nodes(), [&](int node) { return detail_.welded[node]; });
      for (Share& share : patch.shares) share.tile += first;
    }
  }

  const CoarseResult& hull_;
  const mesh::DetailMesh& detail_;
  MemberSizes sizes_;
  Judging judging_;
  const std::vector<int>& solved_as_;
  std::vector<int> shells_;
  std::vector<std::vector<PlaneStress>> stresses_;  // by shell and case
  std::vector<Patch> patches_;
};

/// The highest of the hull's own elements round a point.
double coarse_stress_at(const CoarseResult& hull, const mesh::DetailMesh& detail, const Finding& finding) {
  const solver::Model& model = hull.mesh.model;
  const CellResults& cells = cells_in(hull, finding.load_case);
  const double reach = std::max(hull.mesh.size, hull.design.layout.dimensions.frame_spacing / 2);
  const auto is_near = [&](int node) { return distance(model.nodes[node], finding.at) < reach; };
  float stress = 0;
  for (const int i : detail.coarse_shells)
    stress = std::max(stress, std::ranges::any_of(model.shells[i].nodes(), is_near) ? cells[i].membrane : 0);
  for (const int i : detail.coarse_beams)
    stress = std::max(
        stress, std::ranges::any_of(model.beams[i].nodes, is_near) ? cells[model.shell_count() + i].von_mises : 0);
  return stress;
}

/// A free edge has stress only along itself.
std::optional<double> edge_stress_of(const DetailFields& fields, const mesh::DetailBox& box, double core) {
  const solver::Model& model = fields.mesh.model;
  std::optional<double> highest;
  for (const mesh::Edge& edge : fields.mesh.rounded_edges) {
    if (box.distance_to(model.nodes[edge[0]]) > core) continue;
    const auto shell = std::ranges::find_if(
        model.shells, [&](const solver::Shell& own) { return std::ranges::count(own.nodes(), edge[0]) > 0; });
    if (shell == model.shells.end()) continue;
    const Vec3 run = model.nodes[edge[1]] - model.nodes[edge[0]];
    const double strain =
        dot(fields.displacements.linear(edge[1]) - fields.displacements.linear(edge[0]), run) / dot(run, run);
    highest = std::max(highest.value_or(0),
                       std::abs(strain) * model.shell_sections[shell->section].material.young / megapascal);
  }
  return highest;
}

}  // namespace

DetailSolver::DetailSolver(const CoarseResult& hull)
    : hull_(hull), schedule_(hull.corroded ? rules::corroded(hull.design).schedule : hull.design.schedule) {}

Detail DetailSolver::solve(const mesh::DetailBox& box, double core, const mesh::Fittings& fittings) const {
  Detail detail{.box = box, .fields = {mesh_detail(hull_.mesh, schedule_, fittings, box)}};
  DetailFields& fields = detail.fields;
  const solver::Model& model = fields.mesh.model;
  const Boundary boundary(hull_, fields.mesh, box);
  std::vector<int> cases;
  std::vector<int> solved_as;
  for (const CaseSummary& summary : hull_.solution.summaries) {
    solved_as.push_back(summary.flooded ? -1 : static_cast<int>(cases.size()));
    if (!summary.flooded) cases.push_back(static_cast<int>(solved_as.size()) - 1);
  }
  std::vector<solver::NodalField> loads(cases.size());
  std::vector<std::vector<double>> imposed(cases.size());
  parallel_for(static_cast<int>(cases.size()), [&](int i) {
    loads[i] = boundary.loads(cases[i]);
    imposed[i] = boundary.displacements(cases[i]);
  });
  Progress unseen;
  const solver::Statics statics =
      solver::HeldStructure(boundary.model(), boundary.supports(), unseen, solver::IdleFreedoms::hold)
          .solve(loads, imposed);

  const Judge judge(hull_, fields.mesh, box, core, statics.displacements, solved_as);
  if (judge.patches().empty()) return detail;
  const Loading worst = judge.worst();
  fields.loads = fields.displacements = solver::NodalField(boundary.model());
  for (const auto& [load_case, factor] : worst.terms) {
    fields.loads.add(loads[solved_as[load_case]], factor);
    fields.displacements.add(statics.displacements[solved_as[load_case]], factor);
  }
  detail.edge_force_error = boundary.force_error(worst.terms, fields.displacements);
  for (solver::NodalField* field : {&fields.loads, &fields.displacements}) field->values.resize(model.freedom_count());
  for (const mesh::CutNode& cut : fields.mesh.cut) {
    for (solver::Freedom held{cut.node}; held.component < solver::node_freedoms; ++held.component)
      fields.supports.push_back({held, fields.displacements.values[held.index()]});
  }
  fields.cells.resize(model.shells.size());
  parallel_for(model.shell_count(), [&](int i) {
    fields.cells[i] = shell_result(shell_stresses(model, model.shells[i], {&fields.displacements, 1}).front(),
                                   axes_of(model, model.shells[i]), megapascal);
  });
  const std::vector<Finding> findings = judge.findings(worst);
  for (size_t i = 0; i < findings.size(); ++i) fields.cells[judge.patches()[i].shell].note(findings[i]);
  const auto highest = std::ranges::max_element(findings, {}, &Finding::utilisation);
  const Judge::Patch& patch = judge.patches()[highest - findings.begin()];
  detail.finding = *highest;
  detail.finding.at = centre(model, model.shells[patch.shell]);
  detail.finding.way = worst.way;
  detail.member = fields.mesh.plates[patch.shell].member;
  detail.is_at_a_weld = patch.is_at_a_weld;
  detail.coarse_stress = coarse_stress_at(hull_, fields.mesh, detail.finding);
  detail.edge_stress = edge_stress_of(fields, box, core);
  detail.is_solved = std::isfinite(detail.finding.value);
  return detail;
}

}  // namespace mastori::analysis
