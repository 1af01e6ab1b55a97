#include "mastori/analysis/strength/patches.hpp"

#include <algorithm>

namespace mastori::analysis {

std::vector<Share> patch_round(const Vec3& point, std::span<const Tile> tiles, double area) {
  // A growing circle takes a tile in gradually, from half a tile's width before its centre to as far beyond.
  struct Reach {
    int tile;
    double from, width, rate;
  };
  std::vector<Reach> near;
  near.reserve(32);
  double whole = 0;
  double radius = std::sqrt(area);
  for (; whole < area && near.size() < tiles.size(); radius *= 1.5) {
    near.clear();
    whole = 0;
    for (int i = 0; i < std::ssize(tiles); ++i) {
      const double width = std::sqrt(tiles[i].area);
      const double from = distance(point, tiles[i].centre) - width / 2;
      if (from < radius) near.push_back({i, from, width, tiles[i].area / width});
      if (from + width <= radius) whole += tiles[i].area;
    }
  }
  const auto taken = [&](const Reach& reach, double by) {
    return reach.rate * std::min(std::max(by - reach.from, 0.0), reach.width);
  };
  double low = -radius;
  double high = 0;
  for (const Reach& reach : near) high = std::max(high, reach.from + reach.width);
  for (int halving = 0; halving < 16; ++halving) {
    const double middle = (low + high) / 2;
    double sum = 0;
    for (const Reach& reach : near) sum += taken(reach, middle);
    (sum < area ? low : high) = middle;
  }

  std::vector<Share> shares;
  shares.reserve(near.size());
  double sum = 0;
  for (const Reach& reach : near) {
    if (const double part = taken(reach, high); part > 0) sum += shares.emplace_back(reach.tile, part).weight;
  }
  for (Share& share : shares) share.weight /= sum;
  return shares;
}

std::vector<bool> singular_nodes(const solver::Model& model, const mesh::Panels& panels) {
  std::vector<mesh::Edge> supported;
  for (const auto& rim : panels.rims) {
    for (const mesh::ShellSide& side : rim) supported.push_back(mesh::sorted(side.nodes(model)));
  }
  std::ranges::sort(supported);
  supported.erase(std::ranges::unique(supported).begin(), supported.end());

  std::vector<int> supports(model.nodes.size());
  for (const mesh::Edge& edge : supported) {
    for (const int node : edge) ++supports[node];
  }
  std::vector<int> beams(model.nodes.size());
  for (const solver::Beam& beam : model.beams) {
    for (const int node : beam.nodes) ++beams[node];
  }
  std::vector<bool> singular(model.nodes.size());
  for (size_t node = 0; node < singular.size(); ++node)
    singular[node] = (supports[node] != 0 && supports[node] != 2) || beams[node] % 2 == 1;
  return singular;
}

PanelShape shape_of(const solver::Model& model, const mesh::Panels& panels, int panel) {
  double area = 0;
  for (const int shell : panels.shells[panel]) area += norm(area_vector(model, model.shells[shell]));
  double half_perimeter = 1e-9;
  for (const mesh::ShellSide& side : panels.rims[panel]) half_perimeter += norm(side.run(model)) / 2;
  const double excess = square(half_perimeter) - 4 * area;
  const double short_side = excess > 0 ? (half_perimeter - std::sqrt(excess)) / 2 : std::sqrt(area);
  return {short_side, area / short_side};
}

}  // namespace mastori::analysis
