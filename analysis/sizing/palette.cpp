#include "mastori/analysis/sizing/palette.hpp"

#include <algorithm>
#include <set>

#include "mastori/vessel/few_profiles.hpp"

namespace mastori::analysis {
namespace {

bool counts(vessel::Member member) { return !is_plate(member) && !is_ordered_specially(member); }

std::optional<int> most_profiles(const vessel::Schedule& schedule) {
  return schedule.stock ? schedule.stock->most_profiles : std::nullopt;
}

}  // namespace

void keep_to_few_profiles(const std::map<Choice, StockSet>& allowed, const std::vector<SteelItem>& steel,
                          vessel::Schedule& schedule) {
  const std::optional<int> most = most_profiles(schedule);
  if (!most || has_few_profiles(schedule, steel)) return;
  std::map<Choice, double> lengths;
  for (const SteelItem& item : steel) {
    if (counts(item.member)) lengths[choice_at(schedule, item.member, item.size_x)] += item.extent;
  }
  std::vector<vessel::ProfileUse> uses;
  for (const auto& [choice, length] : lengths) {
    const std::vector<vessel::Scantling>& stock = schedule.sizes_for(choice.member);
    vessel::ProfileUse& use = uses.emplace_back(vessel::ProfileUse{.length = length});
    const int own = stock_place(schedule, choice).value_or(0);
    for (int place = own; place < std::ssize(stock); ++place) {
      if (place == own || allowed.at(choice)[place]) use.will_do.push_back(stock[place]);
    }
  }
  const std::vector<vessel::Scantling> sizes = few_profiles(uses, *most);
  auto size = sizes.begin();
  for (const auto& [choice, length] : lengths) {
    const std::vector<vessel::Scantling>& stock = schedule.sizes_for(choice.member);
    choose(schedule, choice,
           static_cast<int>(std::ranges::find(stock, (size++)->name(), &vessel::Scantling::name) - stock.begin()));
  }
}

bool has_few_profiles(const vessel::Schedule& schedule, const std::vector<SteelItem>& steel) {
  const std::optional<int> most = most_profiles(schedule);
  if (!most) return true;
  std::set<std::string> names;
  for (const SteelItem& item : steel) {
    if (counts(item.member)) names.insert(schedule.at(item.member, item.size_x).name());
  }
  return std::ssize(names) <= *most;
}

}  // namespace mastori::analysis
