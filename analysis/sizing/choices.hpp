#pragma once

#include "mastori/analysis/sizing/demands.hpp"
#include "mastori/analysis/steel_list.hpp"

namespace mastori::analysis {

/// One entry of a schedule: a member's size in a zone, or outside all zones.
struct Choice {
  static constexpr int no_zone = -1;

  vessel::Member member{};
  int zone = no_zone;

  auto operator<=>(const Choice&) const = default;
};

/// The entry that gives a member its size at x.
Choice choice_at(const vessel::Schedule& schedule, vessel::Member member, double x);

/// The place of its size among the stock sizes; none if it is left out, or is not a stock size.
std::optional<int> stock_place(const vessel::Schedule& schedule, const Choice& choice);
void choose(vessel::Schedule& schedule, const Choice& choice, int stock_place);

/// What all the places of one choice ask together, for each choice of a member.
std::map<Choice, Demand> by_choice(const vessel::Schedule& schedule, vessel::Member member, const Demands& demands);

/// The highest utilisation at each choice's places.
std::map<Choice, double> utilisations(const vessel::Schedule& schedule, const Findings& findings);

}  // namespace mastori::analysis
