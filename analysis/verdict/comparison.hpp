#pragma once

#include <map>
#include <optional>
#include <vector>

#include "mastori/analysis/strength/member_sizes.hpp"
#include "mastori/analysis/strength/stresses.hpp"

namespace mastori::analysis {

/// One size of a member, where the rule and finite elements each ask the most of it.
struct SizeComparison {
  std::string fitted;
  std::optional<rules::Assessment> rule;
  std::optional<std::pair<CheckKind, Finding>> fe;
};

/// One member by the rule and by finite elements.
struct Comparison {
  std::optional<rules::Assessment> rule;  ///< at the frame where it governs; the rail has none
  Findings::ByKind checks;
  std::string fitted;  ///< where the utilisation by finite elements is greatest
  Finding largest_stress;
  std::optional<vessel::Scantling> remedy;  ///< if it fails: the lightest stock size that is likely to pass
  std::vector<SizeComparison> sizes;        ///< the highest utilisation by finite elements first
  bool can_be_lighter = true;               ///< a face bar holds an edge straight, which no check measures

  /// A plate's mid-surface von Mises stress, or a profile's largest normal stress.
  const Finding& stress() const { return largest_stress; }
  const Findings::ByKind::value_type& governing() const;
  double fe_utilisation() const { return governing().second.utilisation(); }
  bool passes_rule() const { return !rule || rules::within_limit(rule->utilisation()); }
  bool passes_fe() const { return rules::within_limit(fe_utilisation()); }
  bool passes() const { return passes_rule() && passes_fe(); }
  /// Both the rule and the stresses leave so much in hand that a lighter size is worth trying.
  bool has_steel_to_spare() const;
};

std::map<vessel::Member, Comparison> compare(const MemberSizes& member_sizes, const Findings& findings);

}  // namespace mastori::analysis
