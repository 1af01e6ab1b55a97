#include "mastori/rules/rule_sets.hpp"

#include <algorithm>

#include "mastori/base/text.hpp"

namespace mastori::rules {
namespace {

struct RuleSet {
  std::string_view name;
  RuleSheet (*sheet)(const vessel::Vessel&, Notices&);
  std::vector<std::string_view> keys;  // of its own, under [rules]
  Message why_no_model;
};

/// Null for a set for steel.
const RuleSet* set_of(const vessel::Vessel& vessel) {
  static const std::vector<RuleSet> sets{
      {"herreshoff",
       herreshoff_sheet,
       {"deck", "deck_planks"},
       message("a wooden hull cannot be modelled: its planks slip on their fastenings, and "
               "the elements here are welded steel")}};
  const vessel::Word& given = vessel.rules.set;
  if (vessel.rules.are_for_steel()) return nullptr;
  const auto set = std::ranges::find(sets, given.text, &RuleSet::name);
  if (set == sets.end()) {
    std::vector names(vessel::steel_rule_sets.begin(), vessel::steel_rule_sets.end());
    for (const RuleSet& each : sets) names.push_back(each.name);
    throw InputError(given.place, message("unknown {} \"{}\"", "set", given.text), suggestion(given.text, names));
  }
  for (const auto& [key, word] : vessel.rules.others) {
    if (std::ranges::count(set->keys, key) == 0)
      throw InputError(word.place, message("unknown key \"{}\" in {}", key, "rules"), suggestion(key, set->keys));
  }
  return &*set;
}

}  // namespace

std::optional<RuleSheet> rule_sheet(const vessel::Vessel& vessel, Notices& warnings) {
  const RuleSet* set = set_of(vessel);
  return set != nullptr ? std::optional(set->sheet(vessel, warnings)) : std::nullopt;
}

void require_turk_loydu(const vessel::Vessel& vessel) {
  if (const RuleSet* set = set_of(vessel); set != nullptr)
    throw InputError(vessel.rules.set.place, set->why_no_model, "Use rules, hydro or lines for this vessel");
}

std::string_view choice_for(const vessel::Vessel& vessel, const std::string& key,
                            const std::vector<std::string_view>& words) {
  const auto given = vessel.rules.others.find(key);
  if (given == vessel.rules.others.end()) return words.front();
  const auto word = std::ranges::find(words, given->second.text);
  if (word != words.end()) return *word;
  throw InputError(given->second.place, message("unknown {} \"{}\"", key, given->second.text),
                   suggestion(given->second.text, words));
}

}  // namespace mastori::rules
