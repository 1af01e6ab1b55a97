#include "mastori/mesh/chain.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace mastori::mesh {
namespace {

/// The edges of a loop that have its inside to their left. One that it walks both ways has no inside.
std::set<Edge> rim_of(const Chain& loop, const Flattening& flat) {
  double area = 0;
  for (const auto& [from, to] : edges_round(loop)) area += cross(flat(from), flat(to)).z;
  std::set<Edge> rim;
  for (const Edge& edge : edges_round(area > 0 ? loop : reversed(loop))) {
    if (edge[0] != edge[1] && rim.erase({edge[1], edge[0]}) == 0) rim.insert(edge);
  }
  return rim;
}

/// For each node, those that it is joined to, anticlockwise.
std::map<int, Chain> fans_of(const std::vector<Edge>& edges, const Flattening& flat) {
  std::map<int, Chain> fans;
  for (const auto& [a, b] : edges) {
    if (a == b || std::ranges::count(fans[a], b) > 0) continue;
    fans[a].push_back(b);
    fans[b].push_back(a);
  }
  for (auto& [node, fan] : fans) {
    std::ranges::sort(fan, {},
                      [&, from = flat(node)](int to) { return std::atan2(flat(to).y - from.y, flat(to).x - from.x); });
  }
  return fans;
}

}  // namespace

std::vector<Edge> edges_of(const Chain& chain) {
  std::vector<Edge> edges;
  for (size_t i = 1; i < chain.size(); ++i) edges.push_back({chain[i - 1], chain[i]});
  return edges;
}

std::vector<Edge> edges_round(const Chain& loop) {
  std::vector<Edge> edges = edges_of(loop);
  if (!loop.empty()) edges.push_back({loop.back(), loop.front()});
  return edges;
}

std::vector<Chain> faces_within(const Chain& loop, const std::vector<Edge>& edges, const Flattening& flat) {
  const std::set<Edge> rim = rim_of(loop, flat);
  const std::map<int, Chain> fans = fans_of(edges, flat);
  std::vector<Chain> faces;
  std::set<Edge> walked;
  for (std::vector<Edge> starts(rim.begin(), rim.end()); !starts.empty();) {
    Edge edge = starts.back();
    starts.pop_back();
    Chain face;
    while (walked.insert(edge).second) {
      face.push_back(edge[0]);
      if (!rim.contains(edge)) starts.push_back({edge[1], edge[0]});
      const Chain& fan = fans.at(edge[1]);
      const auto back = std::ranges::find(fan, edge[0]);
      edge = {edge[1], back == fan.begin() ? fan.back() : *std::prev(back)};
    }
    if (!face.empty()) faces.push_back(face);
  }
  return faces;
}

}  // namespace mastori::mesh
