#include "mastori/post/files/nastran_fields.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "mastori/post/files/hull_fields.hpp"

namespace mastori::post {
namespace {

VtkContent moved_model(const solver::nastran::Deck& deck, const solver::NodalField& displacements) {
  const std::vector<int> grids(deck.model.node_numbers.begin(), deck.model.node_numbers.end());
  return {
      .points = {displacement_array(displacements), {"grid", 1, grids}},
      .cells = {
          {"member", 1, deck.property_numbers}, {"element", 1, deck.element_numbers}, thickness_array(deck.model, 1)}};
}

/// Each kind's are zero in the cells of the other.
void add_force_arrays(const solver::Model& model, const analysis::SubcaseSolution& found, VtkContent& content) {
  const auto add = [&](const char* name, int first, int count, bool of_shells) {
    std::vector<float> values(count * found.elements.size());
    for (int i = 0; i < std::ssize(found.elements); ++i) {
      if ((i < model.shell_count()) == of_shells)
        std::copy_n(found.elements[i].forces.begin() + first, count, values.begin() + (count * i));
    }
    content.cells.push_back({name, count, std::move(values)});
  };
  if (!model.shells.empty()) add("shell_forces", 0, 8, true);
  if (model.beams.empty()) return;
  add("bar_forces_a", 0, 6, false);
  add("bar_forces_b", 6, 6, false);
}

}  // namespace

std::vector<Step> deck_steps(const analysis::NastranSolution& solution) {
  const solver::nastran::Deck& deck = solution.deck;
  std::vector<Step> steps;
  for (size_t i = 0; i < deck.subcases.size(); ++i) {
    const auto& given = deck.subcases[i];
    const analysis::SubcaseSolution& found = solution.subcases[i];
    const auto statics = [&] {
      VtkContent content = moved_model(deck, found.displacements);
      content.cells.push_back(pressure_array(deck.model, given.pressures));
      add_stress_arrays(found.cells, content);
      add_force_arrays(deck.model, found, content);
      return content;
    };
    if (given.loads) steps.push_back({fmt::format("subcase {} {}", given.id, given.label), statics});
    for (size_t mode = 0; mode < found.modes.size(); ++mode) {
      steps.push_back({fmt::format("subcase {} mode {}", given.id, mode + 1),
                       [&, mode] { return moved_model(deck, found.modes[mode].shape); }});
    }
  }
  return steps;
}

}  // namespace mastori::post
