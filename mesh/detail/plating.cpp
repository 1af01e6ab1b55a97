// The hull's own plating, with each element divided. So all its joints are those of the hull.

#include <algorithm>

#include "mastori/base/disjoint_sets.hpp"
#include "mastori/mesh/detail/detail_draft.hpp"

namespace mastori::mesh {
namespace {

/// Those in the box that are joined, within it, to the one at its centre.
std::vector<int> shells_in(const solver::Model& model, const DetailBox& box) {
  std::vector<int> inside;
  DisjointSets pieces(model.node_count());
  std::pair nearest(1e9, 0);
  for (int i = 0; i < model.shell_count(); ++i) {
    const solver::Shell& shell = model.shells[i];
    double gap = 1e9;
    for (const int node : shell.nodes()) gap = std::min(gap, box.distance_to(model.nodes[node]));
    if (gap > box.reach || (gap > 0.7 * box.reach && box.distance_to(centre(model, shell)) > box.reach)) continue;
    inside.push_back(i);
    nearest = std::min(nearest, {gap, shell.corners[0]});
    for (const int node : shell.nodes()) pieces.join(shell.corners[0], node);
  }
  std::erase_if(inside,
                [&](int i) { return pieces.lowest(model.shells[i].corners[0]) != pieces.lowest(nearest.second); });
  return inside;
}

void find_the_cut(DetailDraft& draft) {
  for (int i = 0; i < draft.coarse.shell_count(); ++i) {
    const solver::Shell& shell = draft.coarse.shells[i];
    if (draft.box.distance_to(draft.coarse.nodes[shell.corners[0]]) > draft.box.reach + 8 * draft.hull.size ||
        std::ranges::binary_search(draft.mesh.coarse_shells, i))
      continue;
    for (int side = 0; side < std::ssize(shell.nodes()); ++side) {
      const Edge edge = sorted(ShellSide{i, side}.nodes(draft.coarse));
      if (draft.nodes.contains(shell.corners[side])) draft.cut_nodes.insert(shell.corners[side]);
      if (draft.lines.contains(edge)) draft.cut_edges.insert(edge);
    }
  }
  for (const int node : draft.cut_nodes) draft.mesh.cut.push_back({draft.nodes.at(node), {node, node}});
  for (const Edge& edge : draft.cut_edges) {
    const std::vector<int>& line = draft.lines.at(edge);
    for (size_t i = 1; i + 1 < line.size(); ++i)
      draft.mesh.cut.push_back({line[i], edge, static_cast<double>(i) / static_cast<double>(line.size() - 1)});
  }
}

/// A rounded corner needs several elements, however small it is.
double fineness_at(const DetailDraft& draft, const std::vector<RimCorner>& corners, const Edge& edge) {
  double fineness = 1;
  for (const RimCorner& corner : corners) {
    const double radius = draft.fittings.radii[corner.opening];
    const Vec3& at = draft.coarse.nodes[corner.node];
    const auto is_near = [&](int node) { return distance(draft.coarse.nodes[node], at) < radius; };
    if (draft.box.distance_to(at) < draft.box.reach / 2 && std::ranges::any_of(edge, is_near))
      fineness = std::max(fineness, std::min(2.5, 3 * draft.box.size / radius));
  }
  return fineness;
}

/// An element's opposite sides are divided alike, and a triangle's three.
void divide_edges(DetailDraft& draft) {
  std::map<Edge, int> numbers;
  DisjointSets alike(4 * static_cast<int>(draft.mesh.coarse_shells.size()));
  const auto number = [&](const ShellSide& side) {
    return numbers.try_emplace(sorted(side.nodes(draft.coarse)), std::ssize(numbers)).first->second;
  };
  for (const int i : draft.mesh.coarse_shells) {
    const bool has_four = draft.coarse.shells[i].nodes().size() == 4;
    for (const int side : {0, 1}) alike.join(number({i, side}), number({i, has_four ? side + 2 : 2}));
  }
  const auto point = [&](int node) { return draft.coarse.nodes[node]; };
  const std::vector<RimCorner> corners = rim_corners(draft.hull);
  std::vector<int> counts(numbers.size());
  for (const auto& [edge, own] : numbers) {
    int& count = counts[alike.lowest(own)];
    count =
        std::max(count, draft.divisions(fineness_at(draft, corners, edge) * distance(point(edge[0]), point(edge[1]))));
  }
  for (const auto& [edge, own] : numbers) {
    std::vector<int>& line = draft.lines[edge] = {draft.nodes.at(edge[0])};
    for (int step = 1, count = counts[alike.lowest(own)]; step < count; ++step)
      line.push_back(draft.add_node(lerp(point(edge[0]), point(edge[1]), 1.0 * step / count)));
    line.push_back(draft.nodes.at(edge[1]));
  }
}

/// Row by row, from its first side to the opposite side or corner.
void divide_shell(DetailDraft& draft, int index) {
  const solver::Shell& shell = draft.coarse.shells[index];
  const solver::ShellSection& section = draft.coarse.shell_sections[shell.section];
  const auto& [a, b, c, d] = shell.corners;
  const bool is_a_triangle = d < 0;
  const std::vector<int> left = draft.line(a, is_a_triangle ? c : d);
  const std::vector<int> right = draft.line(b, c);
  const auto add = [&](const std::vector<int>& corners, double u, double v) {
    const std::array shares = is_a_triangle ? std::array{1 - u - v, u, v, 0.0}
                                            : std::array{(1 - u) * (1 - v), u * (1 - v), u * v, (1 - u) * v};
    draft.add_shell(corners, {{draft.hull.plates[index].member, index, shares}, section.thickness, section.material});
  };
  std::vector<int> below = draft.line(a, b);
  const auto across = static_cast<double>(below.size() - 1);
  const auto up = static_cast<double>(left.size() - 1);
  for (int row = 1; row < std::ssize(left); ++row) {
    const int count = static_cast<int>(below.size()) - (is_a_triangle ? 2 : 1);
    std::vector<int> above{left[row]};
    if (row + 1 == std::ssize(left) && !is_a_triangle) above = draft.line(d, c);
    for (int i = static_cast<int>(above.size()); i <= count; ++i)
      above.push_back(i == count ? right[row]
                                 : draft.add_node(lerp(draft.at(left[row]), draft.at(right[row]), 1.0 * i / count)));
    for (int i = 0; i + 1 < std::ssize(below); ++i) {
      if (!is_a_triangle) {
        add({below[i], below[i + 1], above[i + 1], above[i]}, (i + 0.5) / across, (row - 0.5) / up);
        continue;
      }
      add({below[i], below[i + 1], above[i]}, (i + 1.0 / 3) / across, (row - 2.0 / 3) / up);
      if (i < count) add({below[i + 1], above[i + 1], above[i]}, (i + 2.0 / 3) / across, (row - 1.0 / 3) / up);
    }
    below = above;
  }
}

}  // namespace

void add_plating(DetailDraft& draft) {
  draft.mesh.coarse_shells = shells_in(draft.coarse, draft.box);
  for (const int i : draft.mesh.coarse_shells) {
    for (const int node : draft.coarse.shells[i].nodes()) {
      if (!draft.nodes.contains(node)) draft.nodes[node] = draft.add_node(draft.coarse.nodes[node]);
      draft.shells_at[node].push_back(i);
    }
  }
  divide_edges(draft);
  find_the_cut(draft);
  for (const int i : draft.mesh.coarse_shells) divide_shell(draft, i);
}

}  // namespace mastori::mesh
