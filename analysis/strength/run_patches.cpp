#include "mastori/analysis/strength/run_patches.hpp"

#include <algorithm>
#include <numeric>

#include "mastori/vessel/scantlings.hpp"

namespace mastori::analysis {

std::vector<Share> patch_along(std::span<const double> lengths, int node, int way, double width) {
  std::vector<double> places(lengths.size() + 1);
  std::partial_sum(lengths.begin(), lengths.end(), places.begin() + 1);
  width = std::min(width, places.back());
  const double from = std::clamp(places[node] - (way > 0 ? 0 : width), 0.0, places.back() - width);
  const auto element = [&](int i) { return vessel::Range{places[i], places[i + 1]}; };
  const int last = static_cast<int>(lengths.size()) - 1;

  std::vector<Share> shares;
  for (int i = 0; i <= last; ++i) {
    const vessel::Range part = element(i).within({from, from + width});
    if (part.length() <= 1e-9) continue;
    shares.push_back({i, part.length() / width});
    const double off_centre = part.middle() - element(i).middle();
    if (last == 0 || std::abs(off_centre) < 1e-9) continue;
    const int before = std::max(i - 1, 0);
    const int after = std::min(i + 1, last);
    const double slope = part.length() / width * off_centre / (element(after).middle() - element(before).middle());
    shares.insert(shares.end(), {{after, slope}, {before, -slope}});
  }
  return shares;
}

}  // namespace mastori::analysis
