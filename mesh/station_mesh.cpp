#include "mastori/mesh/station_mesh.hpp"

#include <algorithm>

#include <fmt/format.h>

namespace mastori::mesh {
namespace {

using structure::far_away;
using structure::Mark;
using structure::Role;
using structure::Surface;

Firmness firmness_of(Mark::Kind kind) {
  switch (kind) {
    case Mark::Kind::corner: return Firmness::corner;
    case Mark::Kind::knuckle: return Firmness::knuckle;
    case Mark::Kind::seam: return Firmness::seam;
    case Mark::Kind::guide: break;
  }
  return Firmness::loose;
}

/// Whether a line meets the end of a straight one, and does more than come with it that far.
bool goes_on_from(const Polyline& line, const Polyline& straight) {
  const auto is_along_it = [&](const Vec3& point) {
    const Vec3 way = unit(straight.back() - straight.front());
    const Vec3 beyond = point - straight.back();
    return norm(cross(beyond, way)) < structure::round_off && dot(beyond, way) < structure::round_off;
  };
  return structure::girth_on(line, straight.back()) && !std::ranges::all_of(line.points(), is_along_it);
}

/// Where a straight line, carried on, would meet one of the graph's first lines.
Vec3 first_met_beyond(const Polyline& straight, const PlaneGraph& graph, int lines) {
  const Vec3& end = straight.back();
  const Vec3 way = unit(end - straight.front());
  Vec3 next = end + far_away * way;
  for (int other = 0; other < lines; ++other) {
    for (const Vec3& met : structure::crossings(graph.drawn(other), end, next))
      next = distance(end, met) < distance(end, next) ? met : next;
  }
  return next;
}

}  // namespace

Firmness firmness_of(Role role) {
  if (role == Role::shell || role == Role::deck) return Firmness::envelope;
  if (role == Role::fin) return Firmness::corner;
  if (role == Role::inner_bottom || role == Role::floor || is_a_deck(role)) return Firmness::flat;
  return role == Role::girder ? Firmness::girder : Firmness::wall;
}

StationMesh::StationMesh(Draft& draft, int station, double size, const StationMesh* previous)
    : draft_(draft), structure_(draft.structure), station_(station) {
  for (int surface = 0; surface < std::ssize(structure_.surfaces); ++surface) {
    if (structure_.surfaces[surface].traces.contains(station)) draw_trace(surface);
  }
  for (int surface = 0; surface < std::ssize(structure_.surfaces); ++surface) draw_sheet(surface);
  draw_openings();
  draw_profiles();
  draw_holes();
  extend_loose_ends();
  graph_.join(structure_.tolerance, structure_.frame_spacing);
  graph_.divide(draft.nodes, size, previous != nullptr ? &previous->graph_ : nullptr);
}

void StationMesh::draw_trace(int surface) {
  const Surface& own = structure_.surfaces[surface];
  const structure::Trace& trace = own.traces.at(station_);
  traces_[surface] = graph_.add_line(trace.line, firmness_of(own.role), fmt::format("surface {}", surface));
  for (const auto& [name, girth, kind] : trace.marks)
    marks_[{surface, name}] = graph_.add_point(trace.line.at(girth), firmness_of(kind), name);
  for (const int bay : {station_ - 1, station_}) {
    if (!own.strips.contains(bay)) continue;
    const vessel::Range& girths = bay == station_ ? own.strips.at(bay).aft : own.strips.at(bay).fore;
    for (const double girth : {girths.from, girths.to}) {
      strip_ends_[{surface, girth}] =
          graph_.add_point(trace.line.at(girth), std::max(Firmness::step, firmness_of(own.role)));
    }
  }
}

void StationMesh::draw_sheet(int surface) {
  const Surface& own = structure_.surfaces[surface];
  if (!own.sheet || own.sheet->station != station_) return;
  SheetLines& lines = sheets_[surface];
  for (const Polyline& side : own.sheet->outline) lines.outline.push_back(graph_.add_line(side, firmness_of(own.role)));
  if (own.sheet->ceiling) lines.ceiling = graph_.add_line(*own.sheet->ceiling, Firmness::flat);
  for (const Polyline& guide : own.sheet->guides) graph_.add_line(guide, Firmness::stiffener);

  // No patch lies on both sides of the centreline, so that a sheet that is its own twin gets a mesh that is too.
  const double x = structure_.stations[station_];
  std::vector<Vec3> central;
  for (const Polyline& side : own.sheet->outline)
    std::ranges::copy(structure::crossings(side, {x, 0, -far_away}, {x, 0, far_away}), std::back_inserter(central));
  if (central.empty()) return;
  const auto [lowest, highest] = std::ranges::minmax(central, {}, &Vec3::z);
  if (highest.z > lowest.z + structure::round_off)
    graph_.add_line(structure::straight({x, 0, lowest.z}, {x, 0, highest.z}), Firmness::stiffener);
}

void StationMesh::draw_openings() {
  const double x = structure_.stations[station_];
  for (int i = 0; i < std::ssize(structure_.openings); ++i) {
    const structure::Opening& opening = structure_.openings[i];
    if (opening.is_in_sheets() || !opening.x.holds(x, structure::round_off)) continue;
    for (const int surface : opening.surfaces) {
      if (!traces_.contains(surface)) continue;
      for (const int side : {0, 1}) {
        const auto [from, to] = opening.side_at(x, side);
        for (const Vec3& at : structure::crossings(graph_.drawn(traces_.at(surface)), from, to))
          opening_sides_[{i, side}] = graph_.add_point(at, Firmness::wall, fmt::format("opening {} side {}", i, side));
      }
    }
  }
}

void StationMesh::draw_profiles() {
  for (int i = 0; i < std::ssize(structure_.stiffeners); ++i) {
    const structure::Stiffener& stiffener = structure_.stiffeners[i];
    if (station_ < stiffener.station || station_ > stiffener.last_station()) continue;
    if (stiffener.runs_fore_and_aft()) {
      stiffener_points_[i] = graph_.add_point(stiffener.path.points()[station_ - stiffener.station], Firmness::girder,
                                              fmt::format("stiffener {}", i));
    } else {
      stiffener_lines_[i] = graph_.add_line(stiffener.path, Firmness::stiffener);
    }
  }
  for (int i = 0; i < std::ssize(structure_.pillars); ++i) {
    const auto& [foot, head] = structure_.pillars[i].ends;
    if (structure_.pillars[i].station == station_)
      pillar_ends_[i] = {graph_.add_point(foot, Firmness::pillar), graph_.add_point(head, Firmness::pillar)};
  }
}

// Its upright sides go on to the next lines, so that it is no island in its sheet.
void StationMesh::draw_holes() {
  const double x = structure_.stations[station_];
  for (const structure::Opening& hole : structure_.openings) {
    if (!hole.is_in_sheets() || hole.x.from != x || hole.cover == structure::Opening::Cover::none) continue;
    const int count = graph_.line_count();
    for (const double z : {hole.z.from, hole.z.to})
      graph_.add_line(structure::straight({x, hole.y.from, z}, {x, hole.y.to, z}), Firmness::stiffener);
    for (const double y : {hole.y.from, hole.y.to}) {
      const Vec3 middle{x, y, hole.z.middle()};
      const auto end_past = [&](double z) {
        const Vec3 met = first_met_beyond(structure::straight(middle, lerp(middle, {x, y, z}, 0.999)), graph_, count);
        const auto holds_it = [&](int surface) {
          return structure_.surfaces[surface].sheet.value_or(structure::Sheet{}).holds({x, y, z});
        };
        return std::ranges::any_of(hole.surfaces, holds_it) && distance(met, middle) < far_away / 2 ? met
                                                                                                    : Vec3{x, y, z};
      };
      graph_.add_line(structure::straight(end_past(hole.z.from), end_past(hole.z.to)), Firmness::stiffener);
    }
  }
}

// A line that ends in the middle of a sheet parts it into no patches, so the mesh carries it on to the next line.
void StationMesh::extend_loose_ends() {
  for (int line = 0, count = graph_.line_count(); line < count; ++line) {
    const Polyline own = graph_.drawn(line);
    if (!structure::is_straight(own)) continue;
    for (const Polyline& way : {own, structure::reversed(own)}) {
      const Vec3& end = way.back();
      bool is_loose = true;
      for (int other = 0; other < count && is_loose; ++other) is_loose = !goes_on_from(graph_.drawn(other), way);
      const auto holds_it = [&](const auto& entry) {
        const auto& sheet = structure_.surfaces[entry.first].sheet;
        return sheet && sheet->holds(end);
      };
      if (!is_loose || std::ranges::none_of(sheets_, holds_it)) continue;
      graph_.add_line(structure::straight(end, first_met_beyond(way, graph_, count)), Firmness::seam);
    }
  }
}

int StationMesh::node_at(int surface, double girth) const { return graph_.node_of(strip_ends_.at({surface, girth})); }

std::optional<int> StationMesh::node_of(int surface, const std::string& mark) const {
  const auto found = marks_.find({surface, mark});
  return found != marks_.end() ? std::optional(graph_.node_of(found->second)) : std::nullopt;
}

std::array<std::optional<int>, 2> StationMesh::sides_of(int opening) const {
  std::array<std::optional<int>, 2> sides;
  for (const int side : {0, 1}) {
    if (opening_sides_.contains({opening, side})) sides[side] = graph_.node_of(opening_sides_.at({opening, side}));
  }
  return sides;
}

std::optional<int> StationMesh::opening_at(int surface, const Vec3& point, const vessel::Range& x) const {
  for (int i = 0; i < std::ssize(structure_.openings); ++i) {
    const structure::Opening& opening = structure_.openings[i];
    if (!opening.is_in(surface) || opening.is_in_sheets() || !opening.x.holds(x.from) || !opening.x.holds(x.to))
      continue;
    const auto [from, to] = sides_of(i);
    const int axis = opening.axis();
    const vessel::Range meshed{from ? draft_.nodes[*from][axis] : opening.across().from,
                               to ? draft_.nodes[*to][axis] : opening.across().to};
    if (meshed.holds(point[axis], -structure::round_off)) return i;
  }
  return std::nullopt;
}

std::optional<int> StationMesh::hole_at(int surface, const Chain& face) const {
  Vec3 middle;
  for (const int node : face) middle += draft_.nodes[node] / std::ssize(face);
  for (int i = 0; i < std::ssize(structure_.openings); ++i) {
    const structure::Opening& hole = structure_.openings[i];
    // Its sides may have merged with lines near them.
    const auto is_within = [&](int node) {
      return hole.y.holds(draft_.nodes[node].y, structure_.tolerance) &&
             hole.z.holds(draft_.nodes[node].z, structure_.tolerance);
    };
    if (hole.is_in(surface) && hole.y.holds(middle.y) && hole.z.holds(middle.z) && std::ranges::all_of(face, is_within))
      return i;
  }
  return std::nullopt;
}

void StationMesh::add_sheet(int surface, const SheetLines& lines, std::map<Edge, bool>& is_plated) const {
  const Surface& own = structure_.surfaces[surface];
  const std::vector<Vec3>& nodes = draft_.nodes;
  Chain loop;
  for (const int side : lines.outline)
    loop.insert(loop.end(), graph_.path(side).nodes.begin(), graph_.path(side).nodes.end() - 1);
  const std::vector<Chain> faces =
      faces_within(loop, graph_.edges(), [&](int node) { return Vec3{nodes[node].y, nodes[node].z, 0}; });
  if (faces.empty()) draft_.left_out.push_back({own.strakes.front(), graph_.drawn(lines.outline.front()).front()});
  for (Chain face : faces) {
    const std::optional<int> hole = hole_at(surface, face);
    for (const Edge& edge : edges_round(face)) is_plated[sorted(edge)] |= !hole;
    if (hole) {
      draft_.open(*hole, face);
      continue;
    }
    // It is laid flat as its twin to port would be.
    const double side = std::ranges::any_of(face, [&](int node) { return nodes[node].y < 0; }) ? -1 : 1;
    if (side < 0) face = reversed(face);
    std::ranges::rotate(face, std::ranges::min_element(face, {}, [&](int node) {
                          return std::pair(side * nodes[node].y + nodes[node].z, nodes[node].z);
                        }));
    Patch patch{
        .boundary = face,
        .plate = {.member = own.strakes.front(), .part = own.role, .station = station_, .surface = surface},
        .flipped = side * own.facing < 0,
        .to_hull = [side, x = nodes[face.front()].x](const Vec3& flat) { return Vec3{x, side * flat.x, flat.y}; }};
    for (const int node : face) patch.outline.push_back({side * nodes[node].y, nodes[node].z, 0});
    draft_.add(std::move(patch));
  }
}

void StationMesh::add_stiffener(const structure::Stiffener& stiffener, const Path& path,
                                const std::map<Edge, bool>& is_plated) const {
  const Surface& surface = structure_.surfaces[stiffener.surface];
  const double x = structure_.stations[station_];
  if (path.nodes.size() < 2) draft_.left_out.push_back({stiffener.member, stiffener.path.front()});
  for (const Edge& edge : edges_of(path.nodes)) {
    const Vec3 middle = lerp(draft_.nodes[edge[0]], draft_.nodes[edge[1]], 0.5);
    if (surface.sheet && is_plated.contains(sorted(edge)) && !is_plated.at(sorted(edge))) continue;
    if (opening_at(stiffener.surface, middle, {x - structure::round_off, x + structure::round_off})) continue;
    draft_.add_bar(edge, stiffener, station_, surface.strake_at(station_, middle));
  }
}

void StationMesh::add_elements() const {
  std::map<Edge, bool> is_plated;
  for (const auto& [surface, lines] : sheets_) add_sheet(surface, lines, is_plated);
  for (const auto& [stiffener, line] : stiffener_lines_)
    add_stiffener(structure_.stiffeners[stiffener], graph_.path(line), is_plated);
  for (const auto& [number, ends] : pillar_ends_) {
    const structure::Pillar& pillar = structure_.pillars[number];
    draft_.add_bar({graph_.node_of(ends[0]), graph_.node_of(ends[1])}, {.member = pillar.member, .web = {1, 0, 0}},
                   station_, structure_.surfaces[pillar.surface].strakes.front());
    draft_.bars.back().stiffener.column_length = distance(pillar.ends[0], pillar.ends[1]);
  }
}

FrameEdges StationMesh::frame_edges() const {
  std::set<Edge> shell;
  for (const auto& [surface, line] : traces_) {
    if (structure_.surfaces[surface].role != Role::shell) continue;
    const Chain& nodes = graph_.path(line).nodes;
    for (const Edge& edge : nodes.size() > 1 ? edges_of(nodes) : edges_round(nodes)) shell.insert(edge);
  }
  FrameEdges edges{{shell.begin(), shell.end()}};
  for (const auto& [surface, lines] : sheets_) {
    if (lines.ceiling)
      std::ranges::copy(edges_of(graph_.path(*lines.ceiling).nodes), std::back_inserter(edges.floor_top));
  }
  return edges;
}

}  // namespace mastori::mesh
