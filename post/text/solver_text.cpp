// The summaries of `solve` and `modes`.

#include <algorithm>

#include <fmt/format.h>

#include "mastori/post/text/terminal.hpp"
#include "mastori/post/text/wording.hpp"

namespace mastori::post {
namespace {

std::string statics_text(const solver::nastran::Deck& deck, const analysis::SubcaseSolution& found,
                         const Style& style) {
  const solver::Model& model = deck.model;
  int farthest = 0;
  for (int node = 0; node < model.node_count(); ++node) {
    if (norm(found.displacements.linear(node)) > norm(found.displacements.linear(farthest))) farthest = node;
  }
  Vec3 sum;
  for (size_t i = 0; i < found.supports.size(); ++i) {
    const auto [node, component] = found.supports[i].freedom;
    Vec3 own;
    if (component < 3) own[component] = found.reactions[i];
    sum += model.axes_of(node).to_global(own);
  }
  for (int axis = 0; axis < 3; ++axis) sum[axis] = std::abs(sum[axis]) < 1e-9 * norm(sum) ? 0 : sum[axis];
  std::vector<Row> rows{
      {"  " + style.say("Largest displacement"),
       style.say("{:.6g} at grid {}", norm(found.displacements.linear(farthest)), model.node_number(farthest))},
      {"  " + style.say("Sum of the reactions"), fmt::format("{:.6g}, {:.6g}, {:.6g}", sum.x, sum.y, sum.z)}};
  if (const auto worst = found.most_stressed()) {
    rows.push_back({"  " + style.say("Largest stress"),
                    style.say("{:.5g} in element {}", found.elements[*worst].stress, deck.element_numbers[*worst])});
  }
  if (!found.without_stress.empty())
    rows.push_back({"  " + style.say("Bars of unknown stress"), std::to_string(found.without_stress.size())});
  return table("<", rows);
}

}  // namespace

std::string deck_text(const analysis::NastranSolution& solution, const Style& style) {
  const solver::nastran::Deck& deck = solution.deck;
  const solver::Model& model = deck.model;
  std::string text = style.say("{}: {} grids, {} shells, {} bars and rods, in the deck's own units",
                               style.bold(deck.title.empty() ? model.source : deck.title), model.node_count(),
                               model.shell_count(), model.beam_count()) +
                     '\n';
  for (size_t i = 0; i < deck.subcases.size(); ++i) {
    const auto& given = deck.subcases[i];
    const analysis::SubcaseSolution& found = solution.subcases[i];
    text += fmt::format("\n{}{}\n", style.say("Subcase {}", given.id), given.label.empty() ? "" : ": " + given.label);
    if (given.loads) text += statics_text(deck, found, style);
    if (!given.modes) continue;
    std::vector<Row> rows{{"  " + style.say("Mode"), deck.analysis == solver::nastran::Analysis::modes
                                                         ? style.say("Frequency, Hz")
                                                         : style.say("Buckling factor")}};
    for (const solver::Mode& mode : found.modes)
      rows.push_back({std::to_string(rows.size()), fmt::format("{:#.7g}", mode.value)});
    text += table(">", rows);
  }
  return text + '\n';
}

std::string modes_text(const std::string& name, const analysis::HullModes& found, const Style& style) {
  using analysis::ModeKind;
  std::vector<Row> rows{style.words({"Mode", "Hz", "Kind", "Girder share", "Most of the motion", "Peak at x, y, z"})};
  for (const analysis::HullMode& mode : found.modes) {
    const std::string kind = fmt::format("{}{}", style.term("mode", name_of(mode.kind)), mode.estimate ? " *" : "");
    rows.push_back({std::to_string(rows.size()), fixed(mode.frequency, 2),
                    mode.kind == ModeKind::local ? kind : style.bold(kind), fixed(100 * mode.girder_share, 0) + " %",
                    member_text(found.mesh.parts, mode.member, style), point_text(mode.at)});
  }
  const bool has_estimates = std::ranges::any_of(found.modes, &analysis::HullMode::estimate);
  return fmt::format("{}: {}\n\n{}\n", style.bold(name), model_text(found.mesh, style), table(">><><", rows)) +
         (has_estimates
              ? paragraph(style.say("* An estimate, with the mass of each cross-section moving as one. Local modes "
                                    "that are not listed lie near it and share its motion."))
              : "") +
         paragraph(style.say(
             "These are of the bare steel in air. Outfit, cargo and the water round the hull all lower them."));
}

}  // namespace mastori::post
