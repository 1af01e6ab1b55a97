#pragma once

#include "mastori/rules/working.hpp"
#include "mastori/vessel/vessel.hpp"

// The rule sets beside those for steel, which give one sheet of sizes for the whole boat. A new one is a function that
// makes its sheet, and a line in rule_sets.cpp.
namespace mastori::rules {

struct SheetEntry {
  std::string name;
  std::vector<Working> values;  ///< one, or a breadth and a depth
};

struct RuleSheet {
  std::string title, notice;  ///< keys of the catalogue
  std::vector<std::pair<std::string, std::vector<SheetEntry>>> groups;
};

/// None for a vessel under rules for steel. An unknown set is refused.
std::optional<RuleSheet> rule_sheet(const vessel::Vessel& vessel, Notices& warnings);

/// Refuses, with the reason, a vessel whose rule set has no steel structure to lay out.
void require_turk_loydu(const vessel::Vessel& vessel);

/// The word that the file gives for a key of its rule set, or else the first of `words`. Any other is refused.
std::string_view choice_for(const vessel::Vessel& vessel, const std::string& key,
                            const std::vector<std::string_view>& words);

RuleSheet herreshoff_sheet(const vessel::Vessel& vessel, Notices& warnings);

}  // namespace mastori::rules
