#include "mastori/analysis/strength/combination.hpp"

#include <set>

#include "mastori/hydro/fishing/at_work.hpp"

namespace mastori::analysis {
namespace {

/// Seeks the worst way of one case for one piece, with the pull times a factor.
class Search {
 public:
  Search(const Combination& load_case, const Judge& judge, double factor, long start)
      : case_(load_case), sweep_(*load_case.summary.sweep), judge_(judge), factor_(factor), best_(start) {
    try_way(start);
  }

  /// Most of a hull hardly feels which way a line leads, and a few leads that lie far apart show that. A piece that
  /// does feel it is tried on every lead, and one that is near its limit on every combination of them.
  void run(bool every_combination) {
    for (int digit = 0; digit + 1 < sweep_.digits(); ++digit) try_digit(digit, true);
    spread_ = highest_ - lowest_;
    try_digit(sweep_.digits() - 1, true);
    if (spread_ < 0.01 && highest_ < 0.9) return;
    if (every_combination || highest_ > 0.5) climb();
    if (!every_combination || highest_ < 0.5) return;
    for (const long way : sweep_.spread()) try_way(way);
    climb();
  }

  double highest() const { return highest_; }
  double spread() const { return spread_; }
  long best() const { return best_; }
  const Findings& findings() const { return findings_; }

 private:
  void try_way(long way) {
    if (!tried_.insert(way).second) return;
    const LeadSweep::Sum sum = sweep_.sum(way, factor_);
    const double utilisation =
        judge_({case_.load_case, case_.summary, sum.terms, way, factor_ == 1 ? case_.cells : nullptr}, findings_);
    lowest_ = std::min(lowest_, utilisation);
    if (utilisation > highest_ * (1 + 1e-9)) std::tie(highest_, best_) = std::pair(utilisation, way);
  }

  void try_digit(int digit, bool few) {
    for (const int value : sweep_.choices(digit, few)) try_way(sweep_.with(best_, digit, value));
  }

  void climb() {
    for (long before = -1; before != best_;) {
      before = best_;
      for (int digit = 0; digit < sweep_.digits(); ++digit) try_digit(digit, false);
    }
  }

  const Combination& case_;
  const LeadSweep& sweep_;
  const Judge& judge_;
  double factor_;
  long best_;
  double highest_ = -1, lowest_ = 1e9, spread_ = 0;
  std::set<long> tried_;
  Findings findings_;
};

/// The factor on the pull at which a piece reaches its limit, if that is under `bound`.
std::optional<Worst> limit_of(const Combination& load_case, const Judge& judge, const Search& at_her_pull,
                              double bound) {
  const bool passes = rules::within_limit(at_her_pull.highest());
  if (passes && bound <= 1) return std::nullopt;
  vessel::Range between{passes ? 1.0 : 0.0, passes ? bound : 1.0};
  long way = at_her_pull.best();
  std::optional<Worst> limit;
  for (int round = 0; round < 6; ++round) {
    Search search(load_case, judge, between.to, way);
    if (search.highest() + 3 * between.to * at_her_pull.spread() < 0.6) break;
    search.run(false);
    if (rules::within_limit(search.highest())) break;
    way = search.best();
    limit = search.findings().worst();
    for (vessel::Range left = between; left.length() > std::max(0.002 * left.to, 0.001);) {
      const Search trial(load_case, judge, left.middle(), way);
      const bool holds = rules::within_limit(trial.highest());
      (holds ? left.from : left.to) = left.middle();
      if (!holds) limit = trial.findings().worst();
      between.to = left.from;
    }
    limit->factor = between.to = between.length() > 0.002 * between.to ? between.to : between.from;
    if (between.length() <= 0) break;
  }
  return limit;
}

}  // namespace

solver::ShellStress Combination::of(const std::vector<solver::ShellStress>& by_case) const {
  solver::ShellStress sum{};
  for (const auto& [i, factor] : terms) {
    for (int corner = 0; corner < 4; ++corner) {
      sum.membrane[corner].add(by_case[i].membrane[corner], factor);
      sum.bending[corner].add(by_case[i].bending[corner], factor);
    }
  }
  return sum;
}

solver::BeamCuts Combination::of(const std::vector<solver::BeamCuts>& by_case) const {
  using solver::BeamForces;
  solver::BeamCuts sum{};
  for (const auto& [i, factor] : terms) {
    for (int cut = 0; cut < 3; ++cut) {
      for (const auto part : {&BeamForces::axial, &BeamForces::shear1, &BeamForces::shear2, &BeamForces::torque,
                              &BeamForces::moment1, &BeamForces::moment2})
        sum[cut].*part += factor * by_case[i][cut].*part;
    }
  }
  return sum;
}

double Combination::pressure(const FloatingSolution& solution, int shell) const {
  double sum = 0;
  for (const auto& [i, factor] : terms) sum += factor * solution.pressures[i][shell];
  return sum;
}

void judge_in_every_case(const FloatingSolution& solution, const Judging& judging, HullStresses& stresses,
                         const Judge& judge, Findings& findings) {
  const int first_swept = plain_cases(solution);
  for (int i = 0; i < first_swept; ++i) {
    const Term alone{i, 1};
    judge({i, solution.summaries[i], {&alone, 1}, 0, &stresses.cells[i]}, findings);
  }
  for (int i = 0; i < std::ssize(solution.swept); ++i) {
    const Combination load_case{first_swept + i, solution.swept[i], {}, 0, &stresses.swept_cells[i]};
    Search search(load_case, judge, 1, 0);
    search.run(true);
    findings.add(search.findings());
    findings.add_worst(search.findings().worst());
    if (!judging.seeks_greatest_pulls || load_case.summary.sweep->kind() == LeadSweep::Kind::snag) continue;
    // The kinds of piece that were judged before this have narrowed the search.
    const auto known = stresses.findings.limits().find(load_case.load_case);
    const double bound = known != stresses.findings.limits().end() ? known->second.factor : hydro::farthest_factor;
    if (const std::optional<Worst> limit = limit_of(load_case, judge, search, bound)) findings.add_limit(*limit);
  }
}

}  // namespace mastori::analysis
