#include <algorithm>
#include <map>
#include <numeric>

#include "mastori/base/disjoint_sets.hpp"
#include "mastori/vessel/surface/surface.hpp"

namespace mastori::vessel {
namespace {

void stretch(Box& box, const Facet& facet) {
  for (const Vec3& corner : facet) {
    box = {Range{std::min(box[0].from, corner.x), std::max(box[0].to, corner.x)},
           Range{std::min(box[1].from, corner.y), std::max(box[1].to, corner.y)},
           Range{std::min(box[2].from, corner.z), std::max(box[2].to, corner.z)}};
  }
}

constexpr Box no_box{Range{1e300, -1e300}, Range{1e300, -1e300}, Range{1e300, -1e300}};

double volume_of(const Box& box) { return box[0].length() * box[1].length() * box[2].length(); }

/// For each corner of each facet, the first corner that is in the same place.
std::vector<int> welded(const std::vector<Facet>& facets) {
  const auto place = [&](int corner) {
    const Vec3& at = facets[corner / 3][corner % 3];
    return std::tie(at.x, at.y, at.z);
  };
  std::vector<int> order(3 * facets.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, place);
  std::vector<int> first(order.size());
  for (size_t i = 0; i < order.size(); ++i)
    first[order[i]] = i > 0 && place(order[i]) == place(order[i - 1]) ? first[order[i - 1]] : order[i];
  return first;
}

}  // namespace

Box box_of(const std::vector<Facet>& facets) {
  Box box = no_box;
  for (const Facet& facet : facets) stretch(box, facet);
  return box;
}

Bodies drop_small_bodies(std::vector<Facet>& facets) {
  const std::vector<int> corners = welded(facets);
  DisjointSets bodies(static_cast<int>(corners.size()));
  std::vector<std::pair<int, int>> edges;
  for (size_t i = 0; i < corners.size(); ++i) {
    const int next = corners[i % 3 == 2 ? i - 2 : i + 1];
    bodies.join(corners[i], next);
    if (corners[i] != next) edges.emplace_back(std::minmax(corners[i], next));
  }
  std::map<int, Box> small;
  for (size_t i = 0; i < facets.size(); ++i)
    stretch(small.try_emplace(bodies.lowest(corners[3 * i]), no_box).first->second, facets[i]);
  double largest = 0;
  for (const auto& [body, box] : small) largest = std::max(largest, volume_of(box));
  const double all = volume_of(box_of(facets));
  const auto hulls = std::ranges::count_if(small, [&](const auto& body) { return volume_of(body.second) > 0.7 * all; });
  std::erase_if(small, [&](const auto& body) { return volume_of(body.second) >= 0.02 * largest; });
  // An open one may be a patch of the hull that a crack has parted from the rest.
  std::ranges::sort(edges);
  for (size_t i = 0; i < edges.size(); i += 2) {
    if (i + 1 < edges.size() && edges[i] == edges[i + 1]) continue;
    small.erase(bodies.lowest(edges[i--].first));
  }
  std::vector<Facet> kept;
  for (size_t i = 0; i < facets.size(); ++i) {
    if (!small.contains(bodies.lowest(corners[3 * i]))) kept.push_back(facets[i]);
  }
  facets = std::move(kept);
  return {static_cast<int>(small.size()), static_cast<int>(hulls)};
}

}  // namespace mastori::vessel
