#include "mastori/mesh/bay_lines.hpp"

#include <algorithm>

namespace mastori::mesh {
namespace {

using structure::Mark;

// As parts of a bay. Nearer to a station or to each other, junctions would leave slivers.
constexpr double least_gap_to_a_station = 0.2, least_gap_between_junctions = 0.1;

Chain common_nodes(const Track& one, const Track& other) {
  Chain common;
  for (int place = one.first; place <= one.last; ++place) {
    if (other.place_of(one.node(place)) >= 0) common.push_back(one.node(place));
  }
  return common;
}

}  // namespace

int Track::place_of(int node) const {
  const int place = path->place_of(node);
  return place >= first && place <= last ? place : -1;
}

BayLines::BayLines(Draft& draft, int bay, const StationMesh& aft, const StationMesh& fore, double size)
    : draft_(draft), x_{draft.structure.stations[bay], draft.structure.stations[bay + 1]}, size_(size) {
  const std::vector<structure::Surface>& surfaces = draft.structure.surfaces;
  for (int surface = 0; surface < std::ssize(surfaces); ++surface) {
    if (!surfaces[surface].strips.contains(bay)) continue;
    const auto track = [&](const StationMesh& station, const vessel::Range& girths) {
      const Path& path = station.trace(surface);
      return Track{&path, path.place_of(station.node_at(surface, girths.from)),
                   path.place_of(station.node_at(surface, girths.to))};
    };
    const structure::Strip& girths = surfaces[surface].strips.at(bay);
    const Tracks& strip = strips_[surface] = {track(aft, girths.aft), track(fore, girths.fore)};
    for (const Edge& edge : {strip.lowest(), strip.highest()}) add(edge, firmness_of(surfaces[surface].role));
  }
  add_meetings();
  add_marked_lines(bay, aft, fore);
  for (const auto& [surface, strip] : strips_) join_crossing_lines(strip);
  join_lines_that_change_surface();
  add_spurs();
}

void BayLines::add(const Edge& line, Firmness firmness) {
  Firmness& own = lines_.try_emplace(line, firmness).first->second;
  own = std::min(own, firmness);
}

void BayLines::add_meetings() {
  for (const auto& [surface, one] : strips_) {
    for (const auto& [later, other] : strips_) {
      if (later <= surface) continue;
      const Chain aft = common_nodes(one.aft, other.aft);
      const Chain fore = common_nodes(one.fore, other.fore);
      if (aft.size() == 1 && fore.size() == 1) add({aft[0], fore[0]}, Firmness::wall);
    }
  }
}

void BayLines::add_marked_lines(int bay, const StationMesh& aft, const StationMesh& fore) {
  const structure::Structure& structure = draft_.structure;
  for (const auto& [surface, strip] : strips_) {
    for (const Mark& mark : structure.surfaces[surface].traces.at(bay).marks) {
      const auto from = aft.node_of(surface, mark.name);
      const auto to = fore.node_of(surface, mark.name);
      if (mark.kind != Mark::Kind::knuckle || !from || !to) continue;
      const auto within = [](const Track& track, int node) {
        return track.node(std::clamp(track.path->place_of(node), track.first, track.last));
      };
      add({within(strip.aft, *from), within(strip.fore, *to)}, Firmness::knuckle);
    }
  }
  for (int i = 0; i < std::ssize(structure.stiffeners); ++i) {
    if (structure.stiffeners[i].station <= bay && bay < structure.stiffeners[i].last_station())
      add({aft.node_of_stiffener(i), fore.node_of_stiffener(i)}, Firmness::girder);
  }
  for (int i = 0; i < std::ssize(structure.openings); ++i) {
    for (const int side : {0, 1}) {
      const auto from = aft.sides_of(i)[side];
      const auto to = fore.sides_of(i)[side];
      if (from && to) add({*from, *to}, Firmness::wall);
    }
  }
}

std::vector<Edge> BayLines::lines_in(const Tracks& strip) const {
  std::vector<Edge> own;
  for (const auto& [line, firmness] : lines_) {
    if (strip.holds(line)) own.push_back(line);
  }
  std::ranges::sort(own, {},
                    [&](const Edge& line) { return Edge{strip.aft.place_of(line[0]), strip.fore.place_of(line[1])}; });
  return own;
}

// The firmer line stays straight.
void BayLines::join(const Edge& one, const Edge& other, double along) {
  along = std::clamp(along, least_gap_to_a_station, 1 - least_gap_to_a_station);
  int junction = -1;
  for (const Edge& line : {one, other}) {
    for (const int node : junctions_[line]) {
      if (std::abs(this->along(node) - along) < least_gap_between_junctions) junction = node;
    }
  }
  const Edge& firmer = lines_.at(other) < lines_.at(one) ? other : one;
  if (junction < 0) junction = draft_.add_node(lerp(draft_.nodes[firmer[0]], draft_.nodes[firmer[1]], along));
  for (const Edge& line : {one, other}) {
    Chain& own = junctions_[line];
    if (std::ranges::count(own, junction) == 0) own.push_back(junction);
    std::ranges::sort(own, {}, [&](int node) { return draft_.nodes[node].x; });
  }
}

void BayLines::join_crossing_lines(const Tracks& strip) {
  const std::vector<Edge> lines = lines_in(strip);
  for (size_t i = 0; i < lines.size(); ++i) {
    for (size_t j = i + 1; j < lines.size(); ++j) {
      const auto gap = [&](const Track& track, int end) {
        return track.girth(track.place_of(lines[j][end])) - track.girth(track.place_of(lines[i][end]));
      };
      const double aft = gap(strip.aft, 0);
      const double fore = gap(strip.fore, 1);
      if (aft * fore < 0) join(lines[i], lines[j], aft / (aft - fore));
    }
  }
}

std::vector<Edge> BayLines::borders_passed_by(const Edge& edge, int surface) const {
  std::vector<Edge> borders;
  for (const auto& [left, from] : strips_) {
    for (const auto& [reached, to] : strips_) {
      if (left == surface || reached == surface || from.aft.place_of(edge[0]) < 0 || to.fore.place_of(edge[1]) < 0)
        continue;
      for (const Edge& line : lines_in(from)) {
        if (to.holds(line)) borders.push_back(line);
      }
    }
  }
  return borders;
}

// A wall's foot, say, that stands on the inner bottom at one station and on the shell at the next. It passes through
// the line where those two meet.
void BayLines::join_lines_that_change_surface() {
  const auto gap_at = [&](const Edge& one, const Edge& other, int end) {
    return draft_.nodes[other[end]] - draft_.nodes[one[end]];
  };
  for (const auto& [surface, strip] : strips_) {
    for (const Edge& edge : {strip.lowest(), strip.highest()}) {
      if (std::ranges::count_if(strips_, [&](const auto& each) { return each.second.holds(edge); }) > 1) continue;
      const std::vector<Edge> borders = borders_passed_by(edge, surface);
      if (borders.empty()) continue;
      const Edge border = std::ranges::min(
          borders, {}, [&](const Edge& line) { return norm(gap_at(edge, line, 0)) + norm(gap_at(edge, line, 1)); });
      const double aft = norm(gap_at(edge, border, 0));
      join(border, edge, aft / (aft + norm(gap_at(edge, border, 1))));
    }
  }
}

std::vector<int> BayLines::junctions_in(const Tracks& strip) const {
  std::vector<int> found;
  for (const auto& [line, nodes] : junctions_) {
    if (strip.holds(line)) found.insert(found.end(), nodes.begin(), nodes.end());
  }
  return found;
}

// Two surfaces that meet at only one of the stations go on meeting as far as a junction that is in both.
void BayLines::add_spurs() {
  for (const auto& [surface, one] : strips_) {
    const std::vector<int> own = junctions_in(one);
    for (const auto& [another, other] : strips_) {
      if (own.empty() || another == surface) continue;
      Chain ends = common_nodes(one.aft, other.aft);
      std::ranges::copy(common_nodes(one.fore, other.fore), std::back_inserter(ends));
      const std::vector<int> others = junctions_in(other);
      const auto junction = std::ranges::find_first_of(own, others);
      if (ends.size() == 1 && junction != own.end()) spurs_.emplace(surface, Edge{ends[0], *junction});
    }
  }
}

std::vector<Edge> BayLines::spurs_in(int surface) const {
  std::vector<Edge> own;
  for (auto [spur, end] = spurs_.equal_range(surface); spur != end; ++spur) own.push_back(spur->second);
  return own;
}

double BayLines::along(int node) const { return (draft_.nodes[node].x - x_.from) / x_.length(); }

const Chain& BayLines::nodes_between(int aft, int fore) {
  Chain& chain = chains_[{aft, fore}];
  if (!chain.empty()) return chain;
  const Vec3 from = draft_.nodes[aft];
  const Vec3 to = draft_.nodes[fore];
  // All lines of a bay have one count, which keeps its grid regular, but for those as steep as a stem.
  const int count = divisions(std::max(to.x - from.x, 0.7 * distance(from, to)), size_);
  chain.push_back(aft);
  for (int step = 1; step < count; ++step)
    chain.push_back(draft_.add_node(lerp(from, to, static_cast<double>(step) / count)));
  chain.push_back(fore);
  return chain;
}

Chain BayLines::nodes_along(const Edge& line) {
  const bool forward = draft_.nodes[line[0]].x < draft_.nodes[line[1]].x;
  const Edge ends = forward ? line : Edge{line[1], line[0]};
  Chain stops{ends[0]};
  if (junctions_.contains(ends)) std::ranges::copy(junctions_.at(ends), std::back_inserter(stops));
  stops.push_back(ends[1]);
  Chain chain{ends[0]};
  for (const auto& [aft, fore] : edges_of(stops)) {
    const Chain& part = nodes_between(aft, fore);
    chain.insert(chain.end(), part.begin() + 1, part.end());
  }
  return forward ? chain : reversed(chain);
}

}  // namespace mastori::mesh
