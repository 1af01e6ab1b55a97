#include "mastori/analysis/nastran_elements.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "mastori/base/parallel.hpp"
#include "mastori/solver/element_results.hpp"
#include "mastori/solver/ranks.hpp"

namespace mastori::analysis {
namespace {

/// A CQUAD4's x halves the angle between its diagonals, and Nastran's positive moment compresses the top face.
ElementResult in_nastrans_terms(const solver::Model& model, const solver::Shell& shell,
                                const solver::ShellResult& found) {
  const auto corner = [&](int i) { return model.nodes[shell.corners[i]]; };
  const Vec3 x = shell.nodes().size() == 3
                     ? Vec3{1, 0, 0}
                     : axes_of(model, shell).to_local(unit(unit(corner(2) - corner(0)) - unit(corner(3) - corner(1))));
  const Axes back{{x.x, -x.y, 0}, {x.y, x.x, 0}, {0, 0, 1}};
  const auto direct = to_global(found.forces.direct, back).parts;
  const auto moment = to_global(found.forces.moment, back).parts;
  const Vec3 shear = back.to_global({found.forces.shear_x, found.forces.shear_y, 0});
  return {{direct[0], direct[1], direct[3], -moment[0], -moment[1], -moment[3], shear.x, shear.y}, found.peak};
}

ElementResult at_its_ends(const solver::BeamResult& found) {
  ElementResult result{.stress = found.peak};
  for (const long end : {0, 1}) {
    const solver::BeamForces& cut = found.cuts.at(2 * end);
    std::ranges::copy(std::array{cut.axial, cut.shear1, cut.shear2, cut.torque, -cut.moment2, cut.moment1},
                      result.forces.begin() + 6 * end);
  }
  return result;
}

/// A bar that is given by its properties alone may not say how far its fibres are out.
void note_unknown_stresses(const solver::nastran::Deck& deck, const solver::LoadCase& loads, SubcaseSolution& found,
                           Notices& warnings) {
  const solver::Model& model = deck.model;
  std::vector<std::string> bent;
  std::vector<std::string> twisted;
  for (int beam = 0; beam < model.beam_count(); ++beam) {
    const int index = model.shell_count() + beam;
    const solver::BeamSection& section = model.beam_sections[model.beams[beam].section];
    const auto& [forces, stress] = found.elements[index];
    const auto most = [&, &own = forces](int i) { return std::max(std::abs(own.at(i)), std::abs(own.at(6 + i))); };
    const double round_off = 1e-9 * ((most(0) * length_of(model, model.beams[beam])) + most(3));
    const bool bends =
        std::max(most(4), most(5)) > round_off || (loads.on_beams.contains(beam) && most(1) + most(2) > 0);
    if (section.corners.empty() && bends) {
      found.without_stress.push_back(index);
      bent.push_back(std::to_string(deck.element_numbers[index]));
    }
    // No section of this area and torsion constant is stressed much less than a solid round one.
    const double least = most(3) * std::sqrt(section.area / std::numbers::pi) / std::max(section.torsion, 1e-300);
    if (section.unit_shear.torque == 0 && least > 0.1 * stress && most(3) > round_off)
      twisted.push_back(std::to_string(deck.element_numbers[index]));
  }
  if (!bent.empty())
    warn(
        warnings, {model.source},
        message("the bars {} bend and have no stress points, so their stress is not known: give the points, or a PBARL",
                some_of(bent)));
  if (!twisted.empty())
    warn(warnings, {model.source},
         message("the stress of the bars {} leaves out their torque, since their shape is not known: a PBARL gives it",
                 some_of(twisted)));
}

}  // namespace

Message some_of(const std::vector<std::string>& items) {
  constexpr size_t shown = 8;
  const std::string first = fmt::format("{}", fmt::join(std::span(items).first(std::min(shown, items.size())), ", "));
  return items.size() > shown ? message("{} and {} more", first, items.size() - shown) : Message::verbatim(first);
}

std::optional<int> SubcaseSolution::most_stressed() const {
  std::optional<int> worst;
  for (int i = 0; i < std::ssize(elements); ++i) {
    if ((!worst || elements[i].stress > elements[*worst].stress) && !std::ranges::binary_search(without_stress, i))
      worst = i;
  }
  return worst;
}

std::vector<SubcaseSolution> element_results(const solver::nastran::Deck& deck, const solver::Model& model,
                                             std::span<const solver::LoadCase> cases,
                                             std::span<const solver::NodalField> displacements, Notices& warnings) {
  const size_t count = model.shells.size() + model.beams.size();
  std::vector cells(cases.size(), CellResults(count));
  std::vector found(cases.size(), SubcaseSolution{.elements = std::vector<ElementResult>(count)});
  const std::vector<bool> own = own_nodes(model);
  parallel_for(model.shell_count(), [&](int i) {
    const solver::Shell& shell = model.shells[i];
    if (!own[shell.corners[0]]) return;
    const auto results = shell_results(model, i, cases, displacements);
    for (size_t each = 0; each < cases.size(); ++each) {
      cells[each][i] = shell_result(results[each].stress, axes_of(model, shell), 1);
      found[each].elements[i] = in_nastrans_terms(model, shell, results[each]);
    }
  });
  parallel_for(model.beam_count(), [&](int i) {
    if (!own[model.beams[i].nodes[0]]) return;
    const auto results = beam_results(model, i, cases, displacements);
    for (size_t each = 0; each < cases.size(); ++each) {
      cells[each][model.shell_count() + i] = beam_result(model, model.beams[i], results[each].cuts, 1);
      found[each].elements[model.shell_count() + i] = at_its_ends(results[each]);
    }
  });
  join_ranks(cells);
  for (size_t each = 0; each < cases.size(); ++each) {
    static_assert(sizeof(ElementResult) == 13 * sizeof(double));
    solver::sum_over_ranks(std::span(reinterpret_cast<double*>(found[each].elements.data()), 13 * count));
    found[each].cells = std::move(cells[each]);
    for (size_t i = 0; i < count; ++i)
      found[each].cells[i].von_mises = static_cast<float>(found[each].elements[i].stress);
    note_unknown_stresses(deck, cases[each], found[each], warnings);
  }
  return found;
}

}  // namespace mastori::analysis
