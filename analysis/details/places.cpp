#include "mastori/analysis/details/places.hpp"

#include <algorithm>
#include <set>

namespace mastori::analysis {
namespace {

using structure::Duty;

/// For each node, the highest stress of the elements round it over its limit, without the checks' averaging.
std::vector<double> scores_of(const CoarseResult& hull) {
  const solver::Model& model = hull.mesh.model;
  const MemberSizes sizes(hull.design, hull.corroded);
  const Judging judging = judging_for(sizes);
  std::vector<double> of_cells(model.shells.size() + model.beams.size());
  for (int i = 0; i < plain_cases(hull.solution) + std::ssize(hull.solution.swept); ++i) {
    const CaseSummary& summary = summary_of(hull.solution, i);
    if (summary.flooded) continue;
    const CellResults& cells = cells_in(hull, i);
    const double limit = judging.limits_in(summary).membrane;
    for (size_t cell = 0; cell < cells.size(); ++cell)
      of_cells[cell] =
          std::max(of_cells[cell], (cell < model.shells.size() ? cells[cell].membrane : cells[cell].von_mises) / limit);
  }
  std::vector<double> scores(model.nodes.size());
  const auto note = [&](std::span<const int> nodes, vessel::Member member, double score) {
    score *= sizes.steel().yield / sizes.steel(member).yield;
    for (const int node : nodes) scores[node] = std::max(scores[node], score);
  };
  for (int i = 0; i < model.shell_count(); ++i) note(model.shells[i].nodes(), hull.mesh.plates[i].member, of_cells[i]);
  for (int i = 0; i < model.beam_count(); ++i) {
    const mesh::Stiffener& own = hull.mesh.stiffeners[i];
    if (own.duty < Duty::wire) note(model.beams[i].nodes, own.member, of_cells[model.shell_count() + i]);
  }
  return scores;
}

/// The nodes are in the order of x.
std::optional<int> nearest_node(const solver::Model& model, const std::vector<bool>& plated, const Vec3& point,
                                double reach) {
  std::optional<int> nearest;
  for (auto node = std::ranges::lower_bound(model.nodes, point.x - reach, {}, &Vec3::x);
       node != model.nodes.end() && node->x <= point.x + reach; ++node) {
    if (plated[node - model.nodes.begin()] && distance(*node, point) < reach)
      std::tie(nearest, reach) = std::pair(static_cast<int>(node - model.nodes.begin()), distance(*node, point));
  }
  return nearest;
}

/// Where a house's wall turns or ends, on the deck that it stands on.
std::vector<int> house_ends(const mesh::HullMesh& mesh) {
  std::map<int, std::vector<int>> walls;
  for (int i = 0; i < mesh.model.shell_count(); ++i) {
    for (const int node :
         mesh.plates[i].part == mesh::Part::house_wall ? mesh.model.shells[i].nodes() : std::span<const int>())
      walls[node].push_back(i);
  }
  std::set<int> ends;
  const auto normal = [&](int i) { return unit(area_vector(mesh.model, mesh.model.shells[i])); };
  for (int i = 0; i < mesh.model.shell_count(); ++i) {
    for (const int node : is_a_deck(mesh.plates[i].part) ? mesh.model.shells[i].nodes() : std::span<const int>()) {
      const auto own = walls.find(node);
      if (own == walls.end() || part_of(mesh.plates[own->second[0]].member) == part_of(mesh.plates[i].member)) continue;
      if (own->second.size() == 1 || std::abs(dot(normal(own->second.front()), normal(own->second.back()))) < 0.7)
        ends.insert(node);
    }
  }
  return {ends.begin(), ends.end()};
}

void add_ends_of_beams(const mesh::HullMesh& mesh, const std::vector<double>& scores, std::vector<DetailPlace>& all) {
  const std::vector<Vec3>& points = mesh.model.nodes;
  std::map<std::pair<int, vessel::Member>, int> ends;
  for (int i = 0; i < mesh.model.beam_count(); ++i) {
    const mesh::Stiffener& own = mesh.stiffeners[i];
    const auto [start, end] = mesh.model.beams[i].nodes;
    if (own.duty == Duty::footing)
      all.push_back({DetailKind::spar_foot, points[start], 4 * std::max(scores[start], scores[end])});
    for (const int node : {start, end}) {
      if (own.duty == Duty::pillar) all.push_back({DetailKind::pillar_end, points[node], scores[node]});
      if (!stands_free(own.duty) && !own.haunch) ends[{node, own.member}] += 1;
      if (own.haunch) ends[{node, own.member}] += 2;
    }
  }
  for (const auto& [end, count] : ends) {
    if (count == 1) all.push_back({DetailKind::profile_end, points[end.first], scores[end.first]});
  }
}

/// The kinds that a coarse mesh shows worst come first, and are given the more weight.
std::vector<DetailPlace> candidates(const CoarseResult& hull, const mesh::Fittings& fittings,
                                    const std::vector<bool>& plated) {
  const mesh::HullMesh& mesh = hull.mesh;
  const std::vector<Vec3>& points = mesh.model.nodes;
  const std::vector<double> scores = scores_of(hull);
  std::vector<DetailPlace> all;
  for (const mesh::RimCorner& corner : rim_corners(mesh))
    all.push_back({DetailKind::opening_corner, points[corner.node], 1.5 * scores[corner.node]});
  for (const int node : house_ends(mesh)) all.push_back({DetailKind::house_end, points[node], 1.5 * scores[node]});
  for (const mesh::BracketPlate& bracket : fittings.brackets) {
    for (const Vec3& toe : std::span(bracket.corners).last(2)) {
      if (const auto node = nearest_node(mesh.model, plated, toe, mesh.size))
        all.push_back({DetailKind::bracket_toe, lerp(bracket.corners[0], toe, 0.6), 1.2 * scores[*node]});
    }
  }
  add_ends_of_beams(mesh, scores, all);
  for (int node = 0; node < mesh.model.node_count(); ++node) {
    if (plated[node]) all.push_back({DetailKind::plating, points[node], 0.7 * scores[node]});
  }
  return all;
}

}  // namespace

const CaseSummary& summary_of(const FloatingSolution& solution, int load_case) {
  const int first = plain_cases(solution);
  return load_case < first ? solution.summaries[load_case] : solution.swept[load_case - first];
}

const CellResults& cells_in(const CoarseResult& hull, int load_case) {
  const int first = plain_cases(hull.solution);
  return load_case < first ? hull.stresses.cells[load_case] : hull.stresses.swept_cells[load_case - first];
}

std::vector<DetailPlace> places_for(const CoarseResult& hull, const mesh::Fittings& fittings,
                                    const DetailOptions& options) {
  const double spacing = hull.design.layout.dimensions.frame_spacing;
  const std::vector<bool> plated = mesh::plated_nodes(hull.mesh.model);
  std::vector<DetailPlace> all = candidates(hull, fittings, plated);
  std::vector<DetailPlace> chosen;
  for (const Vec3& asked : options.places) {
    const auto node = nearest_node(hull.mesh.model, plated, asked, std::max(spacing, hull.mesh.size));
    if (!node)
      throw InputError({hull.design.vessel.file},
                       message("she has no plating near x = {:g}, y = {:g}, z = {:g}", asked.x, asked.y, asked.z),
                       "Give a point of her structure, in m and in her own axes");
    const auto known =
        std::ranges::find_if(all, [&](const DetailPlace& place) { return distance(place.at, asked) < spacing / 4; });
    const Vec3& on_plating = hull.mesh.model.nodes[*node];
    chosen.push_back({known != all.end() ? known->kind : DetailKind::plating,
                      distance(on_plating, asked) < 0.7 * hull.mesh.size ? asked : on_plating});
  }
  for (int i = 0; i < options.count && !all.empty(); ++i) {
    const DetailPlace worst = chosen.emplace_back(std::ranges::max(all, {}, &DetailPlace::score));
    // Its twin on the other side is built alike, and bears no more.
    std::erase_if(all, [&](const DetailPlace& other) {
      return distance(other.at, worst.at) < spacing || distance(other.at, structure::mirrored(worst.at)) < spacing;
    });
    for (DetailPlace& other : all) other.score *= other.kind == worst.kind ? 0.4 : 1;
  }
  return chosen;
}

}  // namespace mastori::analysis
