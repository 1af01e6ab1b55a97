#pragma once

#include <bitset>

#include "mastori/analysis/strength/stresses.hpp"

namespace mastori::analysis {

/// Some of a member's stock sizes, by their places in `Schedule::sizes_for`.
using StockSet = std::bitset<256>;

/// The place of the lightest of them.
std::optional<int> lightest_of(const StockSet& sizes);

/// What a finding would come to with another size, if the forces stayed as they are.
double likely_utilisation(const MemberSizes& member_sizes, vessel::Member member, CheckKind kind,
                          const Finding& finding, const vessel::Scantling& other);

/// What the rules and the stresses ask of a member at one place.
struct Demand {
  StockSet by_rule = ~StockSet();
  StockSet likely = ~StockSet();  ///< meet the rule, and are likely to pass by finite elements
  bool fails = false;             ///< with the size that it has
  std::string fitted;
};

/// By the x where the schedule gives the size.
using Demands = std::map<double, Demand>;

Demands demands_on(vessel::Member member, const MemberSizes& member_sizes, const std::vector<rules::Site>& sites,
                   const Findings& findings);

/// For a member that fails: the lightest stock size likely to pass wherever it has a size that fails.
std::optional<vessel::Scantling> likely_remedy(vessel::Member member, const Demands& demands,
                                               const vessel::Schedule& schedule = {});

}  // namespace mastori::analysis
