#include "mastori/analysis/sizing/choices.hpp"

#include "mastori/vessel/stock.hpp"

namespace mastori::analysis {

using vessel::Member;
using vessel::Schedule;

Choice choice_at(const Schedule& schedule, Member member, double x) {
  for (int zone = static_cast<int>(schedule.zones.size()) - 1; zone >= 0; --zone) {
    if (schedule.zones[zone].x.holds(x, vessel::frame_tolerance) && schedule.zones[zone].scantlings.contains(member))
      return {member, zone};
  }
  return {member};
}

std::optional<int> stock_place(const Schedule& schedule, const Choice& choice) {
  const vessel::Scantlings& entries =
      choice.zone == Choice::no_zone ? schedule.given : schedule.zones[choice.zone].scantlings;
  if (!entries.contains(choice.member)) return std::nullopt;
  const std::vector<vessel::Scantling>& stock = schedule.sizes_for(choice.member);
  const auto found = std::ranges::find(stock, entries.at(choice.member).name(), &vessel::Scantling::name);
  return found != stock.end() ? std::optional<int>(found - stock.begin()) : std::nullopt;
}

void choose(Schedule& schedule, const Choice& choice, int stock_place) {
  vessel::Scantlings& entries =
      choice.zone == Choice::no_zone ? schedule.given : schedule.zones[choice.zone].scantlings;
  entries[choice.member] = schedule.sizes_for(choice.member).at(stock_place);
}

std::map<Choice, Demand> by_choice(const Schedule& schedule, Member member, const Demands& demands) {
  std::map<Choice, Demand> joined;
  for (const auto& [x, demand] : demands) {
    Demand& all = joined[choice_at(schedule, member, x)];
    all.by_rule &= demand.by_rule;
    all.likely &= demand.likely;
    all.fails |= demand.fails;
  }
  return joined;
}

std::map<Choice, double> utilisations(const Schedule& schedule, const Findings& findings) {
  std::map<Choice, double> highest;
  for (const auto& [where, checks] : findings.by_location()) {
    double& own = highest[choice_at(schedule, where.first, where.second)];
    for (const auto& [kind, finding] : checks) own = std::max(own, finding.utilisation());
  }
  return highest;
}

}  // namespace mastori::analysis
