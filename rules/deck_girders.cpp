#include "mastori/rules/deck_girders.hpp"

#include "mastori/rules/formulas.hpp"

namespace mastori::rules {

using vessel::Member;

std::optional<double> given_girder_span(const vessel::Vessel& vessel) {
  const auto span = vessel.spans.find(Member::deck_girder);
  return span != vessel.spans.end() ? std::optional(span->second) : std::nullopt;
}

std::optional<double> deck_girder_section_modulus(const Design& design, double x, double e, double l) {
  if (design.vessel.structure.deck_girders.empty() && !design.schedule.given_at(Member::deck_girder, x))
    return std::nullopt;
  return with_plating(design.schedule.at(Member::deck_girder, x).profile, 1000 * effective_breadth(e, l),
                      design.schedule.at(Member::deck, x).thickness)
      .modulus;
}

}  // namespace mastori::rules
