#include "mastori/analysis/nastran_solution.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include <fmt/format.h>

#include "mastori/base/parallel.hpp"
#include "mastori/solver/drilling.hpp"
#include "mastori/solver/free_body.hpp"
#include "mastori/solver/ranks.hpp"
#include "mastori/solver/soundness.hpp"
#include "mastori/solver/stress.hpp"

namespace mastori::analysis {
namespace {

using solver::nastran::Analysis;
using solver::nastran::Deck;
using solver::nastran::InertiaRelief;

/// The first few, and how many there are.
Message some_of(const std::vector<std::string>& items) {
  constexpr size_t shown = 8;
  const std::string first = fmt::format("{}", fmt::join(std::span(items).first(std::min(shown, items.size())), ", "));
  return items.size() > shown ? message("{} and {} more", first, items.size() - shown) : Message::verbatim(first);
}

void list_idle_freedoms(const solver::Model& model, const std::vector<solver::Freedom>& idle, Notices& warnings) {
  std::map<int, std::set<int>> by_node;
  for (const solver::Freedom& freedom : idle) by_node[freedom.node].insert(freedom.component + 1);
  std::vector<std::string> grids;
  grids.reserve(by_node.size());
  for (const auto& [node, components] : by_node)
    grids.push_back(fmt::format("{} ({})", model.node_number(node), fmt::join(components, "")));
  if (!grids.empty())
    warn(warnings, {model.source},
         message("AUTOSPC holds freedoms that nothing stiffens, at the grids {}", some_of(grids)));
}

void warn_of_drilling(const solver::Model& model, std::span<const solver::Support> supports,
                      const solver::NodalField& loads, Notices& warnings) {
  std::vector<std::string> grids;
  for (const int node : nodes_on_drilling_alone(model, supports, loads))
    grids.push_back(std::to_string(model.node_number(node)));
  if (grids.empty()) return;
  warn(warnings, {model.source},
       message("about the plate's normal, a bar's end or a moment is held by one grid alone at {}. That is nearly "
               "a hinge: run the bar one element into the plate, or use an RBE2",
               some_of(grids)));
}

/// The static subcases that stand on one set of supports, and the buckling under their loads.
class Group {
 public:
  Group(NastranSolution& solution, const std::vector<solver::Support>& supports, Progress& progress, Notices& warnings)
      : solution_(solution),
        deck_(solution.deck),
        model_(deck_.model),
        supports_(supports),
        progress_(progress),
        warnings_(warnings) {
    release_held_drilling(model_, supports_);
    for (size_t i = 0; i < deck_.subcases.size(); ++i) {
      const auto& subcase = deck_.subcases[i];
      if (!subcase.loads || subcase.supports != supports) continue;
      indices_.push_back(i);
      cases_.push_back(*subcase.loads);
    }
  }

  void solve_statics() {
    if (cases_.empty()) return;
    const solver::Weights weights(model_);
    std::vector<solver::NodalField> loads;
    for (solver::LoadCase& load_case : cases_) {
      if (deck_.relief != InertiaRelief::none) relieve_inertia(model_, weights, load_case);
      loads.push_back(nodal_loads(model_, weights, load_case));
      warn_of_drilling(model_, supports_, load_case.nodal, warnings_);
    }
    if (deck_.relief == InertiaRelief::automatic) supports_ = determinate_supports(model_, nodes_of_elements());
    solver::Statics statics = structure().solve(loads);
    for (size_t i = 0; i < cases_.size(); ++i) {
      if (deck_.relief != InertiaRelief::none) require_balance(loads[i], statics.reactions[i]);
      if (deck_.relief == InertiaRelief::automatic) remove_rigid_motion(model_, weights, statics.displacements[i]);
    }
    progress_.begin("recover");
    std::vector<CellResults> cells = element_results(statics.displacements);
    for (size_t i = 0; i < cases_.size(); ++i) {
      solution_.subcases[indices_[i]] = {std::move(statics.displacements[i]), supports_, statics.reactions[i],
                                         std::move(cells[i])};
    }
  }

  /// The preload has been solved, on these supports or on others.
  void solve_modes(size_t index) {
    const auto& subcase = deck_.subcases[index];
    if (!subcase.modes) return;
    std::vector<solver::Mode>& modes = solution_.subcases[index].modes;
    if (deck_.analysis == Analysis::modes) {
      const solver::Vibration vibration(model_, supports_, progress_, deck_.idle_freedoms);
      list_idle_freedoms(model_, vibration.idle_freedoms(), warnings_);
      modes = vibration.modes(*subcase.modes);
    } else {
      modes = buckling_modes(model_, structure(), deck_.subcases[subcase.preload].loads.value_or(solver::LoadCase()),
                             solution_.subcases[subcase.preload].displacements, *subcase.modes);
    }
    const bool has_count = subcase.modes->count < std::numeric_limits<int>::max();
    if (modes.empty() || (has_count && std::ssize(modes) < subcase.modes->count)) {
      warn(warnings_, {model_.source},
           deck_.analysis == Analysis::modes
               ? message("subcase {} has only {} modes in the range", subcase.id, modes.size())
               : message("subcase {} has only {} positive buckling factors in the range", subcase.id, modes.size()));
    }
  }

 private:
  const solver::HeldStructure& structure() {
    if (!structure_) {
      structure_ = std::make_unique<solver::HeldStructure>(model_, supports_, progress_, deck_.idle_freedoms);
      list_idle_freedoms(model_, structure_->idle_freedoms(), warnings_);
    }
    progress_.begin("solve");
    return *structure_;
  }

  std::vector<int> nodes_of_elements() const {
    std::set<int> nodes;
    for (const solver::Shell& shell : model_.shells) nodes.insert(shell.nodes().begin(), shell.nodes().end());
    for (const solver::Beam& beam : model_.beams) nodes.insert(beam.nodes.begin(), beam.nodes.end());
    for (const solver::Spring& spring : model_.springs)
      nodes.insert({spring.ends.front().node, spring.ends.back().node});
    return {nodes.begin(), nodes.end()};
  }

  void require_balance(const solver::NodalField& loads, const std::vector<double>& reactions) const {
    const double scale = std::transform_reduce(loads.values.begin(), loads.values.end(), 0.0, std::plus(),
                                               [](double load) { return std::abs(load); });
    for (size_t i = 0; i < reactions.size(); ++i) {
      if (std::abs(reactions[i]) <= 1e-5 * scale) continue;
      throw InputError({model_.source},
                       message("inertia cannot balance the load on {}", description(model_, supports_[i].freedom)),
                       "Give the model mass that resists this motion, and hold no more than its six rigid motions");
    }
  }

  std::vector<CellResults> element_results(const std::vector<solver::NodalField>& displacements) const {
    std::vector cells(cases_.size(), CellResults(model_.shells.size() + model_.beams.size()));
    const std::vector<bool> own = own_nodes(model_);
    parallel_for(model_.shell_count(), [&](int i) {
      if (!own[model_.shells[i].corners[0]]) return;
      const auto stresses = shell_stresses(model_, model_.shells[i], displacements);
      for (size_t each = 0; each < cells.size(); ++each)
        cells[each][i] = shell_result(stresses[each], axes_of(model_, model_.shells[i]), 1);
    });
    parallel_for(model_.beam_count(), [&](int i) {
      const solver::Beam& beam = model_.beams[i];
      if (!own[beam.nodes[0]]) return;
      const auto forces = beam_forces(model_, i, cases_, displacements);
      for (size_t each = 0; each < cells.size(); ++each)
        cells[each][model_.shell_count() + i] = beam_result(model_, beam, forces[each], 1);
    });
    join_ranks(cells);
    return cells;
  }

  NastranSolution& solution_;
  const Deck& deck_;
  solver::Model model_;
  std::vector<solver::Support> supports_;
  Progress& progress_;
  Notices& warnings_;
  std::vector<size_t> indices_;
  std::vector<solver::LoadCase> cases_;
  std::unique_ptr<solver::HeldStructure> structure_;
};

}  // namespace

NastranSolution solve_nastran(const std::filesystem::path& file, Progress& progress, Notices& warnings) {
  progress.begin("read");
  NastranSolution solution{solver::nastran::read_deck(file, warnings)};
  const Deck& deck = solution.deck;
  solution.subcases.resize(deck.subcases.size());
  const bool has_arms = !deck.model.ties.empty() || std::ranges::any_of(deck.model.beams, [](const solver::Beam& beam) {
    return beam.offsets != std::array<Vec3, 2>{};
  });
  if (deck.analysis == Analysis::buckling && has_arms) {
    warn(warnings, {deck.model.source},
         "rigid elements and offsets add no geometric stiffness, so the factors are too high if these are in "
         "compression along their length");
  }

  // Each preload comes before its buckling subcase, so the order of the deck serves.
  std::vector<std::vector<solver::Support>> solved;
  std::unique_ptr<Group> group;
  for (size_t i = 0; i < deck.subcases.size(); ++i) {
    const std::vector<solver::Support>& supports = deck.subcases[i].supports;
    if (i == 0 || supports != deck.subcases[i - 1].supports) {
      group.reset();  // one factorisation in memory at a time
      group = std::make_unique<Group>(solution, supports, progress, warnings);
    }
    if (std::ranges::find(solved, supports) == solved.end()) {
      group->solve_statics();
      solved.push_back(supports);
    }
    group->solve_modes(i);
  }
  return solution;
}

}  // namespace mastori::analysis
