// A profile that goes on beyond a wall runs one frame spacing into it, as a yard would scarph it. Cut at the wall's
// edge, its end moment would hang on one node.

#include <algorithm>
#include <map>
#include <set>

#include "mastori/structure/parts/parts.hpp"

namespace mastori::structure {
namespace {

using Stiffeners = std::vector<Stiffener>;

/// What is left of a fore-and-aft stiffener.
Stiffeners runs_left(const Structure& structure, const Surface& wall, const Stiffener& stiffener) {
  const std::vector<Vec3>& points = stiffener.path.points();
  const auto bays = static_cast<int>(points.size()) - 1;
  const auto is_clear = [&](int bay) {
    if (bay < 0 || bay >= bays) return false;
    const int aft = stiffener.station + bay;
    return !wall.strips.contains(aft) || !lies_in(structure, wall, aft, points[bay]) ||
           !lies_in(structure, wall, aft + 1, points[bay + 1]);
  };
  const auto stays = [&](int bay) { return bay < bays && (is_clear(bay - 1) || is_clear(bay) || is_clear(bay + 1)); };
  Stiffeners left;
  for (int first = 0, end = 0; first < bays; first = ++end) {
    while (stays(end)) ++end;
    if (end == first) continue;
    left.push_back(stiffener);
    left.back().station += first;
    left.back().path = Polyline({points.begin() + first, points.begin() + end + 1});
  }
  return left;
}

/// Whether a profile that is clear of the wall goes on from a point, as a stay does from the head of a frame.
bool goes_on_from(const Structure& structure, const Surface& wall, int station, const Vec3& point) {
  return std::ranges::any_of(structure.stiffeners, [&](const Stiffener& other) {
    if (other.station != station || other.runs_fore_and_aft() || holds_an_edge(other.duty)) return false;
    const Polyline& path = other.path;
    const double step = 2 * structure.tolerance;
    return (distance(path.front(), point) < round_off && !lies_in(structure, wall, station, path.at(step))) ||
           (distance(path.back(), point) < round_off &&
            !lies_in(structure, wall, station, path.at(path.length() - step)));
  });
}

/// The stretches of girth over which a line in a station's plane is clear of a wall.
std::vector<Range> clear_stretches(const Structure& structure, const Surface& wall, int station, const Polyline& path) {
  std::vector girths{0.0, path.length()};
  for (const Polyline& side : wall.sheet ? wall.sheet->outline : std::vector{wall.traces.at(station).line}) {
    std::vector points{side.front(), side.back()};
    if (is_straight(side)) std::ranges::copy(crossings(path, side.front(), side.back()), std::back_inserter(points));
    for (const Vec3& point : points) girths.push_back(girth_on(path, point, structure.tolerance).value_or(0));
  }
  std::ranges::sort(girths);
  std::vector<Range> clear;
  const auto add = [&](const Range& piece) {
    if (!clear.empty() && piece.from - clear.back().to < 2.5 * structure.frame_spacing) {
      clear.back().to = piece.to;
    } else {
      clear.push_back(piece);
    }
  };
  if (wall.sheet && goes_on_from(structure, wall, station, path.front())) add({0, 0});
  for (size_t i = 1; i < girths.size(); ++i) {
    const Range piece{girths[i - 1], girths[i]};
    const auto is_in = [&](double part) {
      return lies_in(structure, wall, station, path.at(std::lerp(piece.from, piece.to, part)));
    };
    if (piece.length() > round_off && !(is_in(0) && is_in(0.5) && is_in(1))) add(piece);
  }
  if (wall.sheet && goes_on_from(structure, wall, station, path.back())) add({path.length(), path.length()});
  return clear;
}

/// What is left of a stiffener in a station's plane.
Stiffeners pieces_left(const Structure& structure, const Surface& wall, const Stiffener& stiffener) {
  const Polyline& path = stiffener.path;
  const bool can_lie_in_it = wall.sheet ? wall.sheet->station == stiffener.station
                                        : wall.traces.contains(stiffener.station) && path.front().y == path.back().y;
  if (!can_lie_in_it) return {stiffener};
  Stiffeners left;
  for (const Range& clear : clear_stretches(structure, wall, stiffener.station, path)) {
    const double reach = 1.5 * structure.frame_spacing;
    const double from = clear.from < reach ? 0 : clear.from - structure.frame_spacing;
    const double to = clear.to > path.length() - reach ? path.length() : clear.to + structure.frame_spacing;
    if (from == 0 && to == path.length()) return {stiffener};
    Stiffener& piece = left.emplace_back(stiffener);
    piece.path = Polyline(path.between(from, to));
    piece.free_ends = {stiffener.free_ends[0] && from == 0, stiffener.free_ends[1] && to == path.length()};
  }
  return left;
}

bool are_in_one_plane(const Surface& one, const Surface& other) {
  return one.role == other.role && one.sheet.has_value() == other.sheet.has_value();
}

/// Returns the members that lose something. A wall that bears nothing takes only the stiffeners of those that it meets.
std::set<Member> absorb(Structure& structure, const Surface& wall) {
  std::set<Member> absorbed;
  Stiffeners kept;
  for (const Stiffener& stiffener : structure.stiffeners) {
    if (are_in_one_plane(structure.surfaces[stiffener.surface], wall) ||
        (!wall.bears && stiffener.duty != Duty::stiffener)) {
      kept.push_back(stiffener);
      continue;
    }
    const Stiffeners left = (stiffener.runs_fore_and_aft() ? runs_left : pieces_left)(structure, wall, stiffener);
    if (left.size() != 1 || left.front().path.points() != stiffener.path.points()) absorbed.insert(stiffener.member);
    kept.insert(kept.end(), left.begin(), left.end());
  }
  structure.stiffeners = std::move(kept);
  std::erase_if(structure.pillars, [&](const Pillar& pillar) {
    const auto is_in = [&](const Vec3& end) { return lies_in(structure, wall, pillar.station, end); };
    const bool goes = std::ranges::all_of(pillar.ends, is_in);
    if (goes) absorbed.insert(pillar.member);
    return goes;
  });
  return absorbed;
}

}  // namespace

bool lies_in(const Structure& structure, const Surface& surface, int station, const Vec3& point) {
  if (surface.sheet) return surface.sheet->station == station && surface.sheet->holds(point);
  return surface.traces.contains(station) && girth_on(surface.traces.at(station).line, point, structure.tolerance);
}

void absorb_into_walls(const Slipway& slipway) {
  Structure& structure = slipway.structure;
  const vessel::Parts& parts = slipway.vessel.parts;
  std::map<int, std::set<Member>> absorbed;  // by each part, which may have several walls
  for (const Surface& wall : structure.surfaces) {
    const std::optional<int> part = part_of(wall.strakes.front());
    if (part && wall.role == Role::bulkhead) absorbed[*part].merge(absorb(structure, wall));
  }
  for (const auto& [part, members] : absorbed) {
    std::vector<Message> names;
    for (const Member member : members) {
      if (part_of(member) != part) names.push_back(title_of(parts, member));
    }
    if (names.empty()) continue;
    warn(structure.notes, parts[part].place,
         message("\"{}\" takes the place of what lies in its plane: {}", parts[part].name,
                 Message::joined(names, ", ")));
  }
}

}  // namespace mastori::structure
