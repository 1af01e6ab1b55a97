#include "mastori/vessel/few_profiles.hpp"

#include <algorithm>
#include <numeric>

namespace mastori::vessel {
namespace {

/// What will do for both; nothing, if they have no size in common.
ProfileUse together(const ProfileUse& one, const ProfileUse& other) {
  ProfileUse both{.length = one.length + other.length};
  std::ranges::copy_if(one.will_do, std::back_inserter(both.will_do), [&](const Scantling& size) {
    return std::ranges::any_of(other.will_do,
                               [&](const Scantling& own) { return own.profile.name == size.profile.name; });
  });
  return both;
}

double volume_of(const ProfileUse& use) { return use.length * use.will_do.front().profile.area; }

/// The two groups that cost the least to join.
std::optional<std::pair<size_t, size_t>> cheapest_pair(const std::map<size_t, ProfileUse>& groups) {
  std::optional<std::pair<size_t, size_t>> best;
  double least = 0;
  for (const auto& [first, one] : groups) {
    for (const auto& [second, other] : groups) {
      const ProfileUse both = second > first ? together(one, other) : ProfileUse();
      if (both.will_do.empty()) continue;
      const double cost = volume_of(both) - volume_of(one) - volume_of(other);
      if (!best || cost < least) std::tie(best, least) = std::pair(std::pair(first, second), cost);
    }
  }
  return best;
}

}  // namespace

std::vector<Scantling> few_profiles(const std::vector<ProfileUse>& uses, int most) {
  std::map<size_t, ProfileUse> groups;
  std::vector<size_t> group_of(uses.size());
  std::iota(group_of.begin(), group_of.end(), 0);
  for (const size_t i : group_of) groups[i] = uses[i];
  while (std::ssize(groups) > most) {
    const auto pair = cheapest_pair(groups);
    if (!pair) break;
    groups[pair->first] = together(groups[pair->first], groups[pair->second]);
    groups.erase(pair->second);
    std::ranges::replace(group_of, pair->second, pair->first);
  }
  std::vector<Scantling> sizes;
  sizes.reserve(uses.size());
  for (const size_t group : group_of) sizes.push_back(groups[group].will_do.front());
  return sizes;
}

}  // namespace mastori::vessel
