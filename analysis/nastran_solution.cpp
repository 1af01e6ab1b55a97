#include "mastori/analysis/nastran_solution.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include <fmt/format.h>

#include "mastori/analysis/nastran_elements.hpp"
#include "mastori/solver/drilling.hpp"
#include "mastori/solver/free_body.hpp"
#include "mastori/solver/soundness.hpp"

namespace mastori::analysis {
namespace {

using solver::nastran::Analysis;
using solver::nastran::Deck;
using solver::nastran::InertiaRelief;
using solver::nastran::Subcase;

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

void warn_of_left_out_effects(const Deck& deck, Notices& warnings) {
  const solver::Model& model = deck.model;
  const bool has_stress_stiffness =
      deck.analysis == Analysis::buckling ||
      std::ranges::any_of(deck.subcases, [](const Subcase& subcase) { return subcase.stiffened_by.has_value(); });
  const bool has_offsets =
      std::ranges::any_of(model.shell_sections, [](const auto& section) { return section.offset != 0; });
  if (has_stress_stiffness && (!model.ties.empty() || has_offsets))
    warn(warnings, {model.source},
         "rigid elements and shells' offsets add no geometric stiffness, so the model is too stiff if these are in "
         "compression along their length");
  for (const solver::BeamSection& section : model.beam_sections) {
    const double gap = std::abs(section.shear_centre.z);
    if (!section.lies_on_its_shear_centre && gap * gap * section.area > 1e-6 * section.i2)
      warn(warnings, {model.source},
           "a CBAR takes its loads through the shear centre, so an angle or a channel does not twist under them; a "
           "CBEAM with offsets does");
  }
}

/// Subcases that stand alike have one stiffness.
bool stand_alike(const Subcase& one, const Subcase& other) {
  return one.supports == other.supports && one.stiffened_by == other.stiffened_by;
}

/// The static subcases that stand like one, and the buckling under their loads.
class Group {
 public:
  Group(NastranSolution& solution, const Subcase& first, Progress& progress, Notices& warnings)
      : solution_(solution),
        deck_(solution.deck),
        model_(deck_.model),
        supports_(first.supports),
        progress_(progress),
        warnings_(warnings) {
    release_held_drilling(model_, supports_);
    for (size_t i = 0; i < deck_.subcases.size(); ++i) {
      const auto& subcase = deck_.subcases[i];
      if (!subcase.loads || !stand_alike(subcase, first)) continue;
      indices_.push_back(i);
      cases_.push_back(*subcase.loads);
    }
    if (const auto& by = first.stiffened_by) take_preload(*by);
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
    std::vector<SubcaseSolution> found = element_results(deck_, model_, cases_, statics.displacements, warnings_);
    for (size_t i = 0; i < cases_.size(); ++i) {
      found[i].displacements = std::move(statics.displacements[i]);
      found[i].supports = supports_;
      found[i].reactions = statics.reactions[i];
      solution_.subcases[indices_[i]] = std::move(found[i]);
      if (const auto& by = deck_.subcases[indices_[i]].stiffened_by)
        warn(warnings_, {model_.source},
             message("the results of subcase {} are those of its own load, on the preloaded structure: add those of "
                     "subcase {} for the whole",
                     deck_.subcases[indices_[i]].id, deck_.subcases[*by].id));
    }
  }

  /// The preload has been solved, on these supports or on others.
  void solve_modes(size_t index) {
    const auto& subcase = deck_.subcases[index];
    if (!subcase.modes) return;
    std::vector<solver::Mode>& modes = solution_.subcases[index].modes;
    if (deck_.analysis == Analysis::modes) {
      const solver::Vibration vibration(model_, supports_, progress_, deck_.idle_freedoms, preload_.get());
      list_idle_freedoms(model_, vibration.idle_freedoms(), warnings_);
      modes = vibration.modes(*subcase.modes);
    } else {
      modes = buckling_modes(model_, structure(), deck_.subcases[subcase.preload].loads.value_or(solver::LoadCase()),
                             solution_.subcases[subcase.preload].displacements, *subcase.modes);
      warn_of_lone_struts(subcase, modes.empty() ? subcase.modes->to : modes.front().value);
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
  /// One element cannot bow between pins, nor between ends that do not turn.
  void warn_of_lone_struts(const Subcase& subcase, double lowest) const {
    constexpr std::array<double, 3> by_pins{39.478, 20.191, 9.8696};
    std::pair weakest(0.98 * lowest, -1);
    for (int i = 0; i < model_.beam_count() && subcase.modes && subcase.modes->from <= 0; ++i) {
      const solver::Beam& beam = model_.beams[i];
      const solver::BeamSection& section = model_.beam_sections[beam.section];
      const auto& forces = solution_.subcases[subcase.preload].elements[model_.shell_count() + i].forces;
      const double thrust = -(forces[0] + forces[6]) / 2;
      for (const auto& [inertia, turn] : {std::pair(section.i1, 5), {section.i2, 4}}) {
        const double euler =
            by_pins.at(static_cast<size_t>(beam.pins[0][turn]) + static_cast<size_t>(beam.pins[1][turn])) *
            section.material.young * inertia / square(length_of(model_, beam));
        if (thrust > 1e-9 * euler && inertia > 0) weakest = std::min(weakest, {euler / thrust, i});
      }
    }
    if (weakest.second < 0) return;
    warn(warnings_, {model_.source},
         message("in subcase {} the bar {} buckles sooner, at a factor of {:.4g}, between its own two grids: divide it",
                 subcase.id, deck_.element_numbers[model_.shell_count() + weakest.second], weakest.first));
  }

  /// Some solvers would factorise a structure that has buckled, and answer with a motion against the load.
  void take_preload(size_t index) {
    const auto& loads = deck_.subcases[index].loads;
    if (!loads) return;
    const solver::NodalField& displacements = solution_.subcases[index].displacements;
    if (!supports_.empty()) {
      const auto buckled = buckling_modes(model_, structure(), *loads, displacements, {1, 0, 1});
      if (!buckled.empty())
        throw InputError({model_.source},
                         message("the model buckles under {:.3g} of the preload in subcase {}", buckled.front().value,
                                 deck_.subcases[index].id),
                         "Lessen the preload, or support the model");
      structure_.reset();
    }
    preload_ = std::make_unique<solver::Preload>(*loads, displacements);
  }

  const solver::HeldStructure& structure() {
    if (!structure_) {
      structure_ = std::make_unique<solver::HeldStructure>(model_, supports_, progress_, deck_.idle_freedoms, nullptr,
                                                           preload_.get());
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

  NastranSolution& solution_;
  const Deck& deck_;
  solver::Model model_;
  std::vector<solver::Support> supports_;
  Progress& progress_;
  Notices& warnings_;
  std::vector<size_t> indices_;
  std::vector<solver::LoadCase> cases_;
  std::unique_ptr<solver::Preload> preload_;
  std::unique_ptr<solver::HeldStructure> structure_;
};

}  // namespace

NastranSolution solve_nastran(const std::filesystem::path& file, Progress& progress, Notices& warnings) {
  progress.begin("read");
  NastranSolution solution{solver::nastran::read_deck(file, warnings)};
  const Deck& deck = solution.deck;
  solution.subcases.resize(deck.subcases.size());
  warn_of_left_out_effects(deck, warnings);

  // Each preload comes before the subcases that need it, so the order of the deck serves.
  std::unique_ptr<Group> group;
  for (size_t i = 0; i < deck.subcases.size(); ++i) {
    const auto is_like_it = [&](const Subcase& other) { return stand_alike(deck.subcases[i], other); };
    if (i == 0 || !is_like_it(deck.subcases[i - 1])) {
      group.reset();  // one factorisation in memory at a time
      group = std::make_unique<Group>(solution, deck.subcases[i], progress, warnings);
    }
    if (std::ranges::none_of(std::span(deck.subcases).first(i), is_like_it)) group->solve_statics();
    group->solve_modes(i);
  }
  return solution;
}

}  // namespace mastori::analysis
