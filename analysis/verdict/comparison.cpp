#include "mastori/analysis/verdict/comparison.hpp"

#include <algorithm>

#include "mastori/analysis/sizing/demands.hpp"

namespace mastori::analysis {
namespace {

using structure::Duty;
using structure::duty_of;
using vessel::Member;

std::vector<SizeComparison> sizes_of(Member member, const MemberSizes& member_sizes, const Findings& findings,
                                     const std::map<std::string, rules::Assessments>& by_rule) {
  std::map<std::string, SizeComparison> by_name;
  for (const auto& [name, assessments] : by_rule) {
    if (assessments.contains(member)) by_name[name].rule = assessments.at(member);
  }
  const auto by_fe = [](const SizeComparison& size) { return size.fe ? size.fe->second.utilisation() : -1; };
  const auto take = [&](const Findings::ByKind& checks) {
    for (const auto& check : checks) {
      SizeComparison& size = by_name[member_sizes.built(member, check.second.seat).name()];
      if (check.second.utilisation() > by_fe(size) * (1 + 1e-6)) size.fe = check;
    }
  };
  take(findings.by_member().at(member));  // first, so that round-off names no other place than the member's own
  for (const auto& [where, checks] : findings.by_location()) {
    if (where.first == member) take(checks);
  }
  std::vector<SizeComparison> sizes;
  sizes.reserve(by_name.size());
  for (const auto& [name, size] : by_name) sizes.push_back({name, size.rule, size.fe});
  std::ranges::stable_sort(sizes, std::greater(), by_fe);
  return sizes;
}

}  // namespace

const Findings::ByKind::value_type& Comparison::governing() const {
  return *std::ranges::max_element(checks, {}, [](const auto& check) { return check.second.utilisation(); });
}

bool Comparison::has_steel_to_spare() const {
  return can_be_lighter && rule && rule->utilisation() < 0.8 && fe_utilisation() < 0.6;
}

std::map<Member, Comparison> compare(const MemberSizes& member_sizes, const Findings& findings) {
  const rules::Design& design = member_sizes.design();
  const rules::Assessments assessments = rules::governing_assessments(design);
  const std::map<std::string, rules::Assessments> by_size = rules::assessments_by_size(design);
  const std::vector<rules::Site> sites = rules::all_sites(design);
  std::map<Member, Comparison> members;
  for (const auto& [member, checks] : findings.by_member()) {
    Comparison& comparison = members[member];
    comparison.checks = checks;
    if (assessments.contains(member)) comparison.rule = assessments.at(member);
    comparison.sizes = sizes_of(member, member_sizes, findings, by_size);
    comparison.can_be_lighter = duty_of(member) != Duty::face_bar;
    comparison.largest_stress = findings.largest_stress(member);
    comparison.fitted = member_sizes.built(member, comparison.governing().second.seat).name();
    if (!comparison.passes())
      comparison.remedy = likely_remedy(member, demands_on(member, member_sizes, sites, findings), design.schedule);
  }
  return members;
}

}  // namespace mastori::analysis
