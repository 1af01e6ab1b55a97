#include "mastori/analysis/gear/lead_sweep.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace mastori::analysis {
namespace {

constexpr long most_tried = 2500;

std::vector<int> up_to(size_t count) {
  std::vector<int> values(count);
  std::iota(values.begin(), values.end(), 0);
  return values;
}

/// Each is the farthest from those before it, until there are four and every other is within 35° of one.
std::vector<int> far_apart(const std::vector<std::optional<vessel::Lead>>& leads) {
  const auto direction = [&](int i) { return leads[i] ? leads[i].value_or(vessel::Lead{}).direction() : Vec3{}; };
  std::vector<int> chosen{0};
  const auto gap = [&](int i) {
    double least = 2;
    for (const int other : chosen) least = std::min(least, distance(direction(i), direction(other)));
    return least;
  };
  while (chosen.size() < leads.size()) {
    const int next = std::ranges::max(up_to(leads.size()), {}, gap);
    if (chosen.size() >= 4 && gap(next) < 35 * degree) break;
    chosen.push_back(next);
  }
  return chosen;
}

}  // namespace

LeadSweep::LeadSweep(Kind kind, std::vector<SweptLine> lines, std::vector<int> floating_cases, Wires wires)
    : kind_(kind), lines_(std::move(lines)), floating_cases_(std::move(floating_cases)), wires_(std::move(wires)) {
  for (const SweptLine& line : lines_) choices_.push_back({up_to(line.leads.size()), far_apart(line.leads)});
  choices_.push_back({up_to(floating_cases_.size()), up_to(floating_cases_.size())});
  for (const auto& [all, few] : choices_) strides_.push_back(strides_.back() * std::ssize(all));
  for (long way = 0; way < count() && count() <= 20 * most_tried; ++way) sums_.push_back(sum(way));
}

std::vector<long> LeadSweep::spread() const {
  long step = 1 + (count() - 1) / most_tried;
  while (std::gcd(step, count()) != 1) ++step;  // or some digit would never change
  std::vector<long> ways;
  for (long way = 0; way < count(); way += step) ways.push_back(way);
  return ways;
}

LeadSweep::Sum LeadSweep::sum(long way, double factor) const {
  if (factor == 1 && way < std::ssize(sums_)) return sums_[way];
  Sum found{{{floating_case(way), 1}}};
  double greatest = 0;
  for (int i = 0; i < std::ssize(lines_); ++i) {
    const std::optional<vessel::Lead> own = lead(way, i);
    if (!own) continue;
    const double load = factor * lines_[i].load;
    const Vec3 force = load * own->direction();
    for (int axis = 0; axis < 3; ++axis) found.terms.push_back({lines_[i].first_unit + axis, force[axis]});
    if (lines_[i].has_a_winch) found.terms.push_back({lines_[i].first_unit + 3, load});
    greatest = std::max(greatest, load);
  }
  if (wires_.beams.empty()) return found;

  std::vector<double> forces(wires_.beams.size());
  for (const auto& [load_case, share] : found.terms) {
    for (size_t wire = 0; wire < forces.size(); ++wire) forces[wire] += share * wires_.forces[load_case][wire];
  }
  const auto [pairs, pushing] = wires_.slack.freed(forces, std::max(0.01 * greatest, 0.1));
  for (int wire = 0; wire < std::ssize(pairs); ++wire) {
    if (pairs[wire] != 0) found.terms.push_back({wires_.first_unit + wire, pairs[wire]});
  }
  if (pushing) found.pushing_wire = wires_.beams[*pushing];
  return found;
}

}  // namespace mastori::analysis
