#include "mastori/analysis/sizing/zoning.hpp"

namespace mastori::analysis {
namespace {

constexpr size_t most_zones = 2;  // for one member; more are a nuisance in the yard

/// Stretches that are to have one size.
struct Group {
  StockSet likely = ~StockSet();
  double extent = 0;

  Group operator+(const Group& other) const { return {likely & other.likely, extent + other.extent}; }
  Group operator+(const Stretch& stretch) const {
    return stretch.taken ? *this : *this + Group{stretch.likely, stretch.extent};
  }
  double mass(const std::vector<double>& unit_masses) const {
    return extent * unit_masses[std::min<size_t>(lightest_of(likely).value_or(-1), unit_masses.size() - 1)];
  }
};

std::optional<Run> best_run(const std::vector<Stretch>& stretches, const std::vector<double>& unit_masses,
                            double least_saving) {
  const size_t count = stretches.size();
  std::vector<Group> forward_of(count + 1);
  for (size_t i = count; i-- > 0;) forward_of[i] = forward_of[i + 1] + stretches[i];
  double lightest = forward_of[0].mass(unit_masses) - least_saving;
  std::optional<Run> best;
  Group aft;
  for (size_t first = 0; first < count; aft = aft + stretches[first++]) {
    Group within;
    for (size_t last = first; last < count && !stretches[last].taken; ++last) {
      within = within + stretches[last];
      const Group rest = aft + forward_of[last + 1];
      // Of two ways to say the same, the zone is the smaller part.
      const double mass = within.mass(unit_masses) + rest.mass(unit_masses) + 1e-9 * within.extent;
      if (mass >= lightest) continue;
      lightest = mass;
      best = {first, last};
    }
  }
  return best;
}

}  // namespace

std::vector<Run> zones_worth_having(std::vector<Stretch> stretches, const std::vector<double>& unit_masses,
                                    double least_saving) {
  std::vector<Run> runs;
  while (runs.size() < most_zones) {
    const auto run = best_run(stretches, unit_masses, least_saving);
    if (!run) break;
    for (size_t i = run->first; i <= run->second; ++i) stretches[i].taken = true;
    runs.push_back(*run);
  }
  return runs;
}

}  // namespace mastori::analysis
