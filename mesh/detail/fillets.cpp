// A rounded corner is plating that is added within the square one, so what frames the opening stays straight.

#include <algorithm>

#include "mastori/mesh/detail/detail_draft.hpp"

namespace mastori::mesh {
namespace {

std::map<int, std::vector<int>> neighbours_on(const std::vector<Edge>& rim) {
  std::map<int, std::vector<int>> neighbours;
  for (const Edge& edge : rim) {
    neighbours[edge[0]].push_back(edge[1]);
    neighbours[edge[1]].push_back(edge[0]);
  }
  return neighbours;
}

/// The detail's nodes along the rim, from a corner to past the radius. None if the cut comes first.
std::vector<int> nodes_from(const DetailDraft& draft, const RimCorner& corner, int side, double radius) {
  const auto neighbours = neighbours_on(draft.hull.hatch_rims[corner.opening]);
  std::vector<int> nodes{draft.nodes.at(corner.node)};
  for (int from = corner.node, to = corner.next.at(side); draft.lines.contains(sorted({from, to}));) {
    const std::vector<int> line = draft.line(from, to);
    for (size_t i = 1; i < line.size(); ++i) {
      nodes.push_back(line[i]);
      // Nearer to its end than this, the arc is as good as on the rim.
      if (distance(draft.at(line[i]), draft.at(nodes.front())) > 0.93 * radius) return nodes;
    }
    const std::vector<int>& next = neighbours.at(to);
    if (next.size() != 2) break;
    from = std::exchange(to, next[next[0] == from ? 1 : 0]);
  }
  return {};
}

void add_fillet(DetailDraft& draft, const RimCorner& corner, double radius, int plating) {
  std::array<std::vector<int>, 2> sides{nodes_from(draft, corner, 0, radius), nodes_from(draft, corner, 1, radius)};
  if (sides[0].empty() || sides[1].empty()) return;
  const Vec3 origin = draft.coarse.nodes[corner.node];
  const auto way = [&](size_t side) { return unit(draft.at(sides.at(side).back()) - origin); };
  const solver::Shell& shell = draft.coarse.shells[plating];
  if (dot(cross(way(0), way(1)), area_vector(draft.coarse, shell)) < 0) std::swap(sides[0], sides[1]);

  // Each node of the rim has a row out toward the arc's centre.
  const int layers = std::max(2, static_cast<int>(0.414 * static_cast<double>(sides[0].size())));
  const auto row_at = [&](size_t side, int node) {
    std::vector<int> row(layers + 1, node);
    if (node == sides.at(side).back()) return row;
    const Vec3 foot = draft.at(node);
    const double left = radius - distance(foot, origin);
    const Vec3 to_the_arc = (1 - radius / std::hypot(left, radius)) * (left * way(side) + radius * way(1 - side));
    for (int i = 1; i <= layers; ++i) row[i] = draft.add_node(foot + 1.0 * i / layers * to_the_arc);
    return row;
  };
  NodeGrid rows;
  for (size_t i = sides[1].size() - 1; i > 0; --i) rows.push_back(row_at(1, sides[1][i]));
  for (const int node : sides[0]) rows.push_back(row_at(0, node));
  const solver::ShellSection& section = draft.coarse.shell_sections[shell.section];
  draft.add_grid(rows, {{draft.hull.plates[plating].member}, section.thickness, section.material});
  for (size_t i = 1; i < rows.size(); ++i) draft.mesh.rounded_edges.push_back({rows[i - 1].back(), rows[i].back()});
}

}  // namespace

std::vector<RimCorner> rim_corners(const HullMesh& hull) {
  std::vector<RimCorner> corners;
  const std::vector<Vec3>& points = hull.model.nodes;
  for (int opening = 0; opening < std::ssize(hull.hatch_rims); ++opening) {
    for (const auto& [node, next] : neighbours_on(hull.hatch_rims[opening])) {
      if (next.size() == 2 &&
          angle_between(points[node] - points[next[0]], points[next[1]] - points[node]) > 50 * degree)
        corners.push_back({opening, node, {next[0], next[1]}});
    }
  }
  return corners;
}

void add_fillets(DetailDraft& draft) {
  for (const RimCorner& corner : rim_corners(draft.hull)) {
    const double radius = draft.fittings.radii[corner.opening];
    if (radius < 0.01 || !draft.is_within(corner.node)) continue;
    const std::vector<int>& shells = draft.shells_at.at(corner.node);
    const auto plating = std::ranges::find_if(
        shells, [&](int i) { return draft.hull.openings[corner.opening].is_in(draft.hull.plates[i].surface); });
    if (plating != shells.end()) add_fillet(draft, corner, radius, *plating);
  }
}

}  // namespace mastori::mesh
