#include "mastori/analysis/strength/stresses.hpp"
#include "mastori/solver/ranks.hpp"

namespace mastori::analysis {
namespace {

/// Neither round-off nor the order of the work may choose between mirrored places, or between cases that are equal
/// there.
bool is_worse(const Finding& found, double value, const Finding& kept, double kept_value) {
  constexpr double clearly_more = 1 + 1e-6;
  if (std::isnan(value) || value > kept_value * clearly_more) return true;
  const auto order = [](const Finding& each) {
    return std::tuple(each.load_case, each.at.y < 0, each.at.x, each.at.y, each.at.z, each.way);
  };
  return value * clearly_more >= kept_value && order(found) < order(kept);
}

void keep_worse(Findings::ByKind& worst, CheckKind kind, const Finding& finding) {
  Finding& kept = worst.try_emplace(kind, finding).first->second;
  if (is_worse(finding, finding.utilisation(), kept, kept.utilisation())) kept = finding;
}

}  // namespace

void Findings::add(vessel::Member member, CheckKind kind, const Finding& finding) {
  keep_worse(worst_[member], kind, finding);
  keep_worse(by_location_[{member, finding.seat.size_x}], kind, finding);
  if (kind == CheckKind::membrane || kind == CheckKind::normal) add_stress(member, finding);
}

void Findings::add_stress(vessel::Member member, const Finding& finding) {
  Finding& largest = largest_.try_emplace(member, finding).first->second;
  if (is_worse(finding, finding.value, largest, largest.value)) largest = finding;
}

void Findings::add(const Findings& other) {
  for (const auto& [member, finding] : other.largest_) add_stress(member, finding);
  for (const auto& [where, by_kind] : other.by_location_) {
    for (const auto& [kind, finding] : by_kind) add(where.first, kind, finding);
  }
  for (const auto& [load_case, worst] : other.worst_by_case_) add_worst(worst);
  for (const auto& [load_case, limit] : other.limits_) add_limit(limit);
}

void Findings::add_worst(const Worst& worst) {
  Worst& kept = worst_by_case_.try_emplace(worst.finding.load_case, worst).first->second;
  if (is_worse(worst.finding, worst.finding.utilisation(), kept.finding, kept.finding.utilisation())) kept = worst;
}

void Findings::add_limit(const Worst& limit) {
  Worst& kept = limits_.try_emplace(limit.finding.load_case, limit).first->second;
  if (limit.factor == kept.factor
          ? is_worse(limit.finding, limit.finding.utilisation(), kept.finding, kept.finding.utilisation())
          : limit.factor < kept.factor)
    kept = limit;
}

Worst Findings::worst() const {
  Worst found{.finding = {.value = -1}};
  for (const auto& [member, by_kind] : worst_) {
    for (const auto& [kind, finding] : by_kind) {
      if (is_worse(finding, finding.utilisation(), found.finding, found.finding.utilisation()))
        found = {member, kind, finding};
    }
  }
  return found;
}

void Findings::join_ranks() {
  if (solver::rank_count() == 1) return;
  struct Entry {
    vessel::Member member;
    std::optional<CheckKind> kind;
    Finding finding;
  };
  std::vector<Entry> own;
  own.reserve(largest_.size());
  for (const auto& [member, finding] : largest_) own.push_back({member, std::nullopt, finding});
  for (const auto& [where, by_kind] : by_location_) {
    for (const auto& [kind, finding] : by_kind) own.push_back({where.first, kind, finding});
  }
  const auto of_all_ranks = [](const std::map<int, Worst>& by_case) {
    std::vector<Worst> list;
    list.reserve(by_case.size());
    for (const auto& [load_case, each] : by_case) list.push_back(each);
    return solver::exchange(std::vector(solver::rank_count(), list));
  };
  const std::vector<Worst> worst = of_all_ranks(worst_by_case_);
  const std::vector<Worst> limits = of_all_ranks(limits_);
  *this = {};
  for (const Worst& each : worst) add_worst(each);
  for (const Worst& each : limits) add_limit(each);
  for (const auto& [member, kind, finding] : solver::exchange(std::vector(solver::rank_count(), own)))
    kind ? add(member, *kind, finding) : add_stress(member, finding);
}

}  // namespace mastori::analysis
