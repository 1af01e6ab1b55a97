// Herreshoff's rule for wooden hulls. It works in feet and inches, and its published tables are these powers.

#include <fmt/format.h>

#include "mastori/rules/rule_sets.hpp"

namespace mastori::rules {
namespace {

constexpr double mm_in_an_inch = 1000 * metres_in_an_inch;

double volume_of(const vessel::Vessel& vessel) {
  const vessel::Particulars& ship = vessel.particulars;
  if (ship.volume) return *ship.volume;
  if (vessel.has_lines) return vessel.hull.volume_below(ship.draught);
  throw InputError(ship.length_place, "the rule needs the displaced volume",
                   "Give volume under [particulars], in m³, or the hull's offsets");
}

double length_overall_of(const vessel::Vessel& vessel) {
  if (vessel.particulars.length_overall) return *vessel.particulars.length_overall;
  if (vessel.has_lines) return vessel.hull.extent().length();
  throw InputError(vessel.particulars.length_place, "the rule needs the length overall",
                   "Give length_overall under [particulars], or the hull's offsets");
}

}  // namespace

RuleSheet herreshoff_sheet(const vessel::Vessel& vessel, Notices& warnings) {
  const vessel::Particulars& ship = vessel.particulars;
  const double V = volume_of(vessel) / std::pow(metres_in_a_foot, 3);
  const double LOA = length_overall_of(vessel) / metres_in_a_foot;
  const double LWL = ship.length / metres_in_a_foot;
  const double B = ship.breadth / metres_in_a_foot;
  const double d = ship.depth / metres_in_a_foot;
  const double L = (LOA + 2 * LWL) / 3;
  if (!vessel::Range{3, 12}.holds(std::cbrt(V))) {
    warn(warnings, {vessel.file},
         message("∛V is {:.2f} ft, and Herreshoff's tables go only from 3 to 12", std::cbrt(V)));
  }
  const double I = 2.2 * std::pow(std::cbrt(V), 0.9);
  const double III = std::pow(std::cbrt(V), 1.1);
  const double II = III * std::pow(L / d, 0.12);
  const double IV = std::pow(V * B, 1.1 / 4);
  const std::vector<Term> terms{{"V", V}, {"LOA", LOA}, {"LWL", LWL}, {"B", B},     {"d", d},
                                {"L", L}, {"I", I},     {"II", II},   {"III", III}, {"IV", IV}};

  const auto factor = [&](const char* name, double value, const char* unit, const char* formula) {
    return SheetEntry{name, {work(value, unit, formula, terms)}};
  };
  const auto size = [&](double inches, const std::string& formula) {
    return work(mm_in_an_inch * inches, "mm", fmt::format("25.4 ({})", formula), terms);
  };
  const auto times_II = [&](double share) { return size(share * II, fmt::format("{} II", share)); };
  const bool is_teak = choice_for(vessel, "deck", {"pine", "teak"}) == "teak";
  const bool is_straight = choice_for(vessel, "deck_planks", {"curved", "straight"}) == "straight";
  return {message("Herreshoff's rule for wooden hulls").english(),
          message("A design aid, not a class approval. The rule as published gives no frames and no hull planking.")
              .english(),
          {{"lengths", {factor("L", L, "ft", "(LOA + 2 LWL)/3")}},
           {"factors",
            {factor("I", I, "", "2.2 (∛V)^0.9"), factor("II", II, "", "III (L/d)^0.12"),
             factor("III", III, "", "(∛V)^1.1"), factor("IV", IV, "", "(⁴√(V B))^1.1")}},
           {"timbers",
            {{"frame_spacing", {size(I, "I")}},
             {"keel", {times_II(0.55), times_II(0.35)}},
             {"stem", {size(0.5 * III, "0.5 III"), size(0.7 * III, "0.7 III")}},
             {"transom_planking", {times_II(0.095)}},
             {"transom_stiffener", {times_II(0.18)}},
             {"deck_beam", {size(0.17 * III, "0.17 III"), size(0.28 * IV, "0.28 IV")}},
             {"deck_planking", {times_II(is_teak ? 0.075 : 0.105)}},
             {"covering_board", {times_II(is_straight ? 0.42 : 0.38)}},
             {"ceiling", {size(0.025 * II + 0.2, "0.025 II + 0.2")}},
             {"sole", {size(0.035 * II + 0.2, "0.035 II + 0.2")}}}}}};
}

}  // namespace mastori::rules
