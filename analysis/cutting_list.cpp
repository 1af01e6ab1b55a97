#include "mastori/analysis/cutting_list.hpp"

#include <algorithm>
#include <set>

#include "mastori/analysis/steel_list.hpp"
#include "mastori/base/disjoint_sets.hpp"
#include "mastori/structure/shapes.hpp"

namespace mastori::analysis {
namespace {

using vessel::Range;

constexpr Range nothing{1e9, -1e9};

void widen(Range& range, double to) { range = {std::min(range.from, to), std::max(range.to, to)}; }

/// The elements that have the same key and share a node, in groups.
template <class Key>
std::vector<std::vector<int>> groups_of(int count, const std::function<std::vector<int>(int)>& nodes_of,
                                        const std::function<Key(int)>& key_of) {
  DisjointSets joined(count);
  std::map<std::pair<int, Key>, int> first_at;
  for (int i = 0; i < count; ++i) {
    for (const int node : nodes_of(i)) joined.join(i, first_at.try_emplace({node, key_of(i)}, i).first->second);
  }
  std::map<int, std::vector<int>> groups;
  for (int i = 0; i < count; ++i) groups[joined.lowest(i)].push_back(i);
  std::vector<std::vector<int>> list;
  list.reserve(groups.size());
  for (auto& [lowest, group] : groups) list.push_back(std::move(group));
  return list;
}

/// Laid out flat, roughly: each bay by its mean slope, and each station by its girth.
void measure_along_the_ship(const mesh::HullMesh& mesh, const structure::Structure& built,
                            const std::vector<int>& shells, Piece& piece) {
  const solver::Model& model = mesh.model;
  std::map<int, std::array<double, 2>> bays;  // the area, and what of it is seen from abeam or above
  std::set<std::pair<int, int>> edges;
  std::map<double, double> girths;
  for (const int shell : shells) {
    const Vec3 area = area_vector(model, model.shells[shell]);
    bays[mesh.plates[shell].station][0] += norm(area);
    bays[mesh.plates[shell].station][1] += std::hypot(area.y, area.z);
    const std::span<const int> nodes = model.shells[shell].nodes();
    for (size_t i = 0; i < nodes.size(); ++i) {
      const auto [a, b] = std::minmax(nodes[i], nodes[(i + 1) % nodes.size()]);
      if (model.nodes[a].x == model.nodes[b].x && edges.emplace(a, b).second)
        piece.breadth = std::max(piece.breadth, girths[model.nodes[a].x] += distance(model.nodes[a], model.nodes[b]));
    }
  }
  for (const auto& [bay, areas] : bays)
    piece.length += (built.stations[bay + 1] - built.stations[bay]) * areas[0] / std::max(areas[1], 0.01 * areas[0]);
}

void add_plates(const rules::Design& design, const mesh::HullMesh& mesh, std::vector<Piece>& pieces) {
  const solver::Model& model = mesh.model;
  const auto size_of = [&](int i) { return design.schedule.at(mesh.plates[i].member, mesh.plates[i].size_x); };
  const auto groups = groups_of<std::tuple<int, vessel::Member, mesh::Part, double>>(
      model.shell_count(),
      [&](int i) { return std::vector(model.shells[i].nodes().begin(), model.shells[i].nodes().end()); },
      [&](int i) {
        return std::tuple(mesh.plates[i].surface, mesh.plates[i].member, mesh.plates[i].part, size_of(i).thickness);
      });
  for (const std::vector<int>& shells : groups) {
    const mesh::Plate& first = mesh.plates[shells.front()];
    const vessel::Steel& steel = design.vessel.steel_of(first.member);
    Piece piece{first.member, {}, size_of(shells.front()), steel.name};
    std::array extents{nothing, nothing, nothing};
    for (const int shell : shells) {
      const double area = norm(area_vector(model, model.shells[shell]));
      piece.area += area;
      piece.mass.add({area * unit_mass(piece.size, steel), centre(model, model.shells[shell])});
      for (const int node : model.shells[shell].nodes()) {
        for (int axis = 0; axis < 3; ++axis) widen(extents[axis], model.nodes[node][axis]);
      }
    }
    piece.x = extents[0];
    if (piece.x.length() > 0) {
      measure_along_the_ship(mesh, *design.structure, shells, piece);
    } else {
      std::tie(piece.length, piece.breadth) = std::pair(extents[1].length(), extents[2].length());
    }
    pieces.insert(pieces.end(), first.part == mesh::Part::fin ? 2 : 1, piece);  // a fin is both sides
  }
}

void add_profiles(const rules::Design& design, const mesh::HullMesh& mesh, std::vector<Piece>& pieces) {
  const solver::Model& model = mesh.model;
  const auto size_of = [&](int i) {
    const mesh::Stiffener& own = mesh.stiffeners[i];
    return vessel::Scantling{.profile = design.schedule.profile_at(own.member, own.plating, own.size_x)};
  };
  // Those that run fore and aft go on from bay to bay. Any other is one run.
  const auto key_of = [&](int i) {
    const mesh::Stiffener& own = mesh.stiffeners[i];
    const auto [from, to] = model.beams[i].nodes;
    const bool goes_on = !stands_free(own.duty) && model.nodes[from].x != model.nodes[to].x;
    return std::tuple(own.member, own.duty, size_of(i).name(), goes_on ? -1 : own.run);
  };
  const auto groups = groups_of<decltype(key_of(0))>(
      model.beam_count(), [&](int i) { return std::vector{model.beams[i].nodes[0], model.beams[i].nodes[1]}; }, key_of);
  for (const std::vector<int>& beams : groups) {
    const mesh::Stiffener& first = mesh.stiffeners[beams.front()];
    if (first.duty == structure::Duty::footing) continue;
    const vessel::Steel& steel = design.vessel.steel_of(first.member);
    Piece& piece = pieces.emplace_back(first.member, std::nullopt, size_of(beams.front()), steel.name, nothing);
    for (const int beam : beams) {
      const auto [from, to] = model.beams[beam].nodes;
      const auto [start, end] = ends_of(model, model.beams[beam]);
      piece.length += distance(model.nodes[from], model.nodes[to]);
      piece.mass.add({distance(start, end) * unit_mass(piece.size, steel), lerp(start, end, 0.5)});
      for (const int node : {from, to}) widen(piece.x, model.nodes[node].x);
    }
  }
}

void add_brackets(const rules::Design& design, std::vector<Piece>& pieces) {
  for (const auto& [bracket, on, tips] : bracket_plates(*design.structure)) {
    const vessel::Steel& steel = design.vessel.steel_of(on->member);
    const double arm = bracket.size.arm * mesh::mm;
    const vessel::Scantling size{bracket.size.thickness};
    pieces.push_back({vessel::Member::bracket,
                      bracket.kind,
                      size,
                      steel.name,
                      {bracket.corner.x, bracket.corner.x},
                      arm,
                      arm,
                      arm * arm / 2,
                      {arm * arm / 2 * unit_mass(size, steel), (bracket.corner + tips[0] + tips[1]) / 3}});
  }
}

}  // namespace

std::vector<Piece> cutting_list(const rules::Design& design, const mesh::HullMesh& mesh) {
  std::vector<Piece> pieces;
  add_plates(design, mesh, pieces);
  add_profiles(design, mesh, pieces);
  add_brackets(design, pieces);
  std::ranges::stable_sort(pieces, {},
                           [](const Piece& piece) { return std::tuple(piece.member, piece.bracket, piece.x.from); });
  return pieces;
}

}  // namespace mastori::analysis
