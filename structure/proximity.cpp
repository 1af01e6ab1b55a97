#include "mastori/structure/proximity.hpp"

#include <algorithm>

namespace mastori::structure {
namespace {

Vec3 nearest_on(const Polyline& line, const Vec3& point) {
  return line.at(girth_on(line, {line.front().x, point.y, point.z}, far_away).value_or(0));
}

/// The nearest point of each of its bays or sides that is about within reach.
std::vector<Vec3> near_points(const Structure& structure, const Surface& surface, const Vec3& point, double reach) {
  std::vector<Vec3> points;
  if (surface.sheet) {
    const Vec3 in_its_plane{structure.stations[surface.sheet->station], point.y, point.z};
    if (std::abs(in_its_plane.x - point.x) > reach) return {};
    if (surface.sheet->holds(in_its_plane)) return {in_its_plane};
    for (const Polyline& side : surface.sheet->outline) points.push_back(nearest_on(side, point));
  }
  for (const auto& [bay, strip] : surface.strips) {
    const Range x{structure.stations[bay], structure.stations[bay + 1]};
    if (!x.holds(point.x, reach)) continue;
    points.push_back(lerp(nearest_on(surface.traces.at(bay).line, point),
                          nearest_on(surface.traces.at(bay + 1).line, point),
                          std::clamp((point.x - x.from) / x.length(), 0.0, 1.0)));
  }
  return points;
}

}  // namespace

std::optional<OnPlating> nearest_plating(const Structure& structure, const Vec3& point, double reach,
                                         const std::function<bool(const Surface&)>& is_wanted) {
  std::optional<OnPlating> nearest;
  for (int i = 0; i < std::ssize(structure.surfaces); ++i) {
    if (is_wanted && !is_wanted(structure.surfaces[i])) continue;
    for (const Vec3& at : near_points(structure, structure.surfaces[i], point, reach)) {
      if (distance(at, point) > reach + (nearest ? -round_off : round_off)) continue;
      reach = distance(at, point);
      nearest = {i, at};
    }
  }
  return nearest;
}

bool is_in_an_opening(const Structure& structure, const OnPlating& place) {
  constexpr double margin = -vessel::frame_tolerance;
  return std::ranges::any_of(structure.openings, [&](const Opening& opening) {
    const auto holds = [&](const Range& range, int axis) {
      return opening.normal[axis] != 0 || range.holds(place.at[axis], margin);
    };
    return opening.is_in(place.surface) && holds(opening.x, 0) && holds(opening.y, 1) && holds(opening.z, 2);
  });
}

std::optional<OnPlating> on_deck(const Structure& structure, int deck, int station, double y) {
  const double x = structure.stations[station];
  for (int i = 0; i < std::ssize(structure.surfaces); ++i) {
    const Surface& surface = structure.surfaces[i];
    if (!surface.is_of_deck(deck) || !surface.traces.contains(station)) continue;
    const std::vector<Vec3> met = crossings(surface.traces.at(station).line, {x, y, -far_away}, {x, y, far_away});
    if (!met.empty()) return OnPlating{i, {x, y, met.front().z}};
  }
  return std::nullopt;
}

double main_deck_height(const Structure& structure, const Vec3& point) {
  const std::vector<double>& xs = structure.stations;
  const auto fore = std::clamp<int>(static_cast<int>(std::ranges::upper_bound(xs, point.x) - xs.begin()), 1,
                                    static_cast<int>(xs.size()) - 1);
  const auto height = [&](int station) {
    const Polyline& port = std::ranges::find(structure.surfaces, Role::deck, &Surface::role)->traces.at(station).line;
    return port.at(port.reach_y(std::abs(point.y))).z;
  };
  return std::lerp(height(fore - 1), height(fore), (point.x - xs[fore - 1]) / (xs[fore] - xs[fore - 1]));
}

bool is_backed(const Structure& structure, const Vec3& point, double reach, std::optional<int> loading) {
  const auto counts = [&](Member member) { return !loading || part_of(member) != loading; };
  const auto is_near = [&](const Stiffener& stiffener) {
    return counts(stiffener.member) && girth_on(stiffener.path, point, reach + round_off);
  };
  if (std::ranges::any_of(structure.stiffeners, is_near)) return true;
  const auto first =
      nearest_plating(structure, point, reach, [&](const Surface& surface) { return counts(surface.strakes.front()); });
  return first && nearest_plating(structure, point, reach, [&](const Surface& surface) {
           return counts(surface.strakes.front()) && surface.strakes != structure.surfaces[first->surface].strakes;
         });
}

}  // namespace mastori::structure
