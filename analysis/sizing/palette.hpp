#pragma once

#include "mastori/analysis/sizing/choices.hpp"
#include "mastori/analysis/steel_list.hpp"

// The yard's limit on the number of different profiles. `steel` says where each member is.
namespace mastori::analysis {

/// Gives the choices sizes in common, each from those that it is allowed or the one that it has.
void keep_to_few_profiles(const std::map<Choice, StockSet>& allowed, const std::vector<SteelItem>& steel,
                          vessel::Schedule& schedule);

bool has_few_profiles(const vessel::Schedule& schedule, const std::vector<SteelItem>& steel);

}  // namespace mastori::analysis
