#include <algorithm>
#include <utility>

#include "mastori/structure/build.hpp"
#include "mastori/structure/openings/openings.hpp"
#include "mastori/structure/proximity.hpp"
#include "mastori/structure/spaces.hpp"

namespace mastori::structure {
namespace {

/// The ship's axis that is nearest to a surface's normal at a point.
Vec3 facing_at(const Structure& structure, const Surface& surface, const Vec3& point) {
  if (surface.sheet) return {surface.facing, 0, 0};
  const int station =
      std::clamp(structure.station_at(point.x), surface.traces.begin()->first, surface.traces.rbegin()->first);
  const Polyline& line = surface.traces.lower_bound(station)->second.line;
  const double girth = girth_on(line, {line.front().x, point.y, point.z}, far_away).value_or(0);
  const Vec3 normal = surface.facing * cross(line.at(girth + 1e-3) - line.at(girth - 1e-3), {1, 0, 0});
  return std::abs(normal.z) >= std::abs(normal.y) ? Vec3{0, 0, std::copysign(1.0, normal.z)}
                                                  : Vec3{0, std::copysign(1.0, normal.y), 0};
}

bool is_of(const vessel::Opening& asked, const Surface& surface) {
  return std::ranges::find_first_of(surface.strakes, asked.in) != surface.strakes.end();
}

Hole hole_at(const Structure& structure, const vessel::Opening& asked, const Vec3& point) {
  constexpr double farthest = 0.5;  // m
  const auto plating =
      nearest_plating(structure, point, farthest, [&](const Surface& surface) { return is_of(asked, surface); });
  if (!plating) {
    throw InputError(asked.place,
                     message("\"{}\" at x = {:g}, y = {:g}, z = {:g} is more than {:g} m from its plating", asked.name,
                             point.x, point.y, point.z, farthest),
                     R"(Give its centre with z from the baseline, and check "in")");
  }
  Hole hole{&asked, plating->surface, plating->at,
            facing_at(structure, structure.surfaces[plating->surface], plating->at)};
  const Vec3 wide = asked.size[0] / 2 * (hole.normal.x != 0 ? Vec3{0, 1, 0} : Vec3{1, 0, 0});
  const Vec3 high = asked.size[1] / 2 * (hole.normal.z != 0 ? Vec3{0, 1, 0} : Vec3{0, 0, 1});
  hole.corners = {hole.centre - wide - high, hole.centre + wide - high, hole.centre + wide + high,
                  hole.centre - wide + high};
  return hole;
}

/// The twins and the repeats too. Those in sheets pass over the frames that lack such a sheet.
std::vector<Hole> holes_of(const vessel::Vessel& vessel, const Structure& structure, const vessel::Opening& asked) {
  std::vector<Hole> holes;
  for (const double side : asked.mirror&& asked.at.y != 0 ? std::vector{1, -1} : std::vector{1}) {
    const Vec3 first{asked.at.x, side * asked.at.y, asked.at.z};
    const bool is_in_sheets = holes.emplace_back(hole_at(structure, asked, first)).normal.x != 0;
    const double start = is_in_sheets ? holes.back().centre.x : first.x;
    for (int i = 1; start + i * structure.frame_spacing < asked.repeat_to.value_or(-far_away) + vessel::frame_tolerance;
         ++i) {
      const Vec3 next{start + i * structure.frame_spacing, first.y, first.z};
      const auto is_there = [&](const Surface& surface) {
        return is_of(asked, surface) && surface.sheet &&
               std::abs(structure.stations[surface.sheet->station] - next.x) < structure.tolerance;
      };
      if (vessel.hull.extent().holds(next.x) && (!is_in_sheets || std::ranges::any_of(structure.surfaces, is_there)))
        holes.push_back(hole_at(structure, asked, next));
    }
  }
  return holes;
}

bool is_too_small(const Structure& structure, const vessel::Opening& asked) {
  return std::min(asked.size[0], asked.size[1]) < 2 * structure.tolerance + round_off;
}

/// With the surfaces that go on from its own, as the two halves of a deck do, and those that share its plating.
Opening opening_of(const Structure& structure, const Hole& hole) {
  const Vec3& low = hole.corners[0];
  const Vec3& high = hole.corners[2];
  const auto on_a_station = [&](double x) { return structure.stations[structure.station_at(x)]; };
  Opening opening{{hole.surface},       {on_a_station(low.x), on_a_station(high.x)},
                  {low.y, high.y},      true,
                  {low.z, high.z},      hole.normal,
                  Opening::Cover::plate};
  const Surface& own = structure.surfaces[hole.surface];
  for (int i = 0; i < std::ssize(structure.surfaces) && hole.normal.y == 0; ++i) {
    const Surface& other = structure.surfaces[i];
    const auto is_it = [&](const Surface& surface) { return &surface == &other; };
    const auto on_it =
        i != hole.surface && other.strakes == own.strakes && other.sheet.has_value() == own.sheet.has_value()
            ? nearest_plating(structure, hole.centre, opening.y.length() / 2 + structure.tolerance, is_it)
            : std::nullopt;
    if (on_it && (!own.sheet || on_it->at.x == hole.centre.x) && facing_at(structure, other, on_it->at) == hole.normal)
      opening.surfaces.push_back(i);
  }
  for (int i = 0; i < std::ssize(structure.surfaces); ++i) {
    const Surface& other = structure.surfaces[i];
    const auto is_it = [&](const Surface& surface) { return &surface == &other; };
    if (!opening.is_in(i) && nearest_plating(structure, hole.centre, vessel::frame_tolerance, is_it) &&
        dot(facing_at(structure, other, hole.centre), hole.normal) != 0)
      opening.surfaces.push_back(i);
  }
  return opening;
}

/// Its corners as they lie on the plating, which may curve away from its centre.
void lay_on_its_plating(const Structure& structure, const Opening& opening, Hole& hole) {
  const auto is_its_own = [&](const Surface& surface) {
    return opening.is_in(static_cast<int>(&surface - structure.surfaces.data()));
  };
  const double reach = distance(hole.corners[0], hole.corners[2]);
  for (Vec3& corner : hole.corners) {
    Vec3 miss;
    for (int step = 0; step < 4; ++step) {
      miss = nearest_plating(structure, corner, reach, is_its_own).value_or(OnPlating{0, hole.centre}).at - corner;
      corner += dot(miss, hole.normal) * hole.normal;
    }
    if (norm(cross(miss, hole.normal)) < structure.tolerance / 2) continue;
    throw InputError(hole.asked->place,
                     message("\"{}\" reaches past the edge of its plating, at x = {:.2f}, y = {:.2f}, z = {:.2f}",
                             hole.asked->name, corner.x, corner.y, corner.z),
                     "Move it, or make it smaller");
  }
}

void require_apart(const Structure& structure, const Opening& opening, const vessel::Opening& asked) {
  for (const Opening& other : structure.openings) {
    const auto crosses = [&](const Range& own, const Range& others, int axis) {
      return opening.normal[axis] != 0 || own.overlap(others) > -structure.tolerance;
    };
    if (other.is_in(opening.surfaces.front()) && crosses(opening.x, other.x, 0) && crosses(opening.y, other.y, 1) &&
        crosses(opening.z, other.z, 2))
      throw InputError(asked.place, message("\"{}\" runs into a hatch or another opening", asked.name),
                       "Part them, or make them one. An end that is near a frame is taken to that frame");
  }
  for (const Pillar& pillar : structure.pillars) {
    for (const Vec3& end : pillar.ends) {
      const bool is_in = opening.normal.z != 0 && opening.x.holds(end.x, -round_off) &&
                         opening.y.holds(end.y, -round_off) && opening.z.holds(end.z, structure.frame_spacing);
      if (is_in) throw InputError(asked.place, message("a pillar stands in \"{}\"", asked.name), "Keep the two apart");
    }
  }
}

/// Plating that crossed it would stand on nothing there, and the opening would lead to two spaces.
void require_uncrossed(const Slipway& slipway, const Opening& opening, const Hole& hole) {
  const Structure& structure = slipway.structure;
  const double step = structure.tolerance / 2;
  const auto is_another = [&](const Surface& surface) {
    return !opening.is_in(static_cast<int>(&surface - structure.surfaces.data()));
  };
  // Plating that is nearer to its rim than the tolerance is built on the rim.
  std::array<Vec3, 4> inner;
  for (int i = 0; i < 4; ++i) {
    inner[i] = hole.corners[i];
    for (const int next : {(i + 1) % 4, (i + 3) % 4}) {
      const Vec3 side = hole.corners[next] - hole.corners[i];
      inner[i] += std::min(2.6 * step / norm(side), 0.5) * side;
    }
  }
  for (int i = 0; i < 4; ++i) {
    const int steps = 1 + static_cast<int>(distance(inner[i], inner[(i + 1) % 4]) / step);
    for (int passed = 0; passed < steps; ++passed) {
      const Vec3 point = lerp(inner[i], inner[(i + 1) % 4], 1.0 * passed / steps);
      const auto met = nearest_plating(structure, point, 0.55 * step, is_another);
      if (!met || is_in_an_opening(structure, *met)) continue;
      throw InputError(hole.asked->place,
                       message(R"("{}" is crossed by {}, at x = {:.2f}, y = {:.2f}, z = {:.2f})", hole.asked->name,
                               title_of(slipway.vessel.parts, structure.surfaces[met->surface].strakes.front()),
                               met->at.x, met->at.y, met->at.z),
                       "Move it clear, or make it two openings");
    }
  }
}

/// Water that passes a coaming goes down its hatch.
std::vector<std::array<int, 2>> spaces_joined_by(const Structure& structure, const Hole& hole) {
  const Surface& surface = structure.surfaces[hole.surface];
  if (surface.role != Role::coaming) return {spaces_beside(structure, surface, hole.centre, hole.normal)};
  std::vector<std::array<int, 2>> joined;
  for (const Opening& hatch : structure.openings) {
    if (hatch.cover == Opening::Cover::hatch && hatch.x.holds(hole.centre.x, structure.tolerance) &&
        hatch.y.holds(hole.centre.y, structure.tolerance))
      joined.push_back(hatch.spaces);
  }
  return joined;
}

}  // namespace

void find_ends_of_openings(vessel::Vessel& vessel, const vessel::Layout& layout) {
  if (vessel.openings.empty()) return;
  std::vector<vessel::Opening> openings = std::exchange(vessel.openings, {});
  const Structure whole = build(vessel, layout);
  for (vessel::Opening& asked : openings) {
    asked.ends.clear();
    for (const Hole& hole : holes_of(vessel, whole, asked)) {
      if (hole.normal.x == 0 && !is_too_small(whole, asked))
        asked.ends.insert(asked.ends.end(), {hole.corners[0].x, hole.corners[2].x});
    }
  }
  vessel.openings = std::move(openings);
}

std::vector<Hole> add_openings(const Slipway& slipway) {
  Structure& structure = slipway.structure;
  std::vector<Hole> all;
  for (const vessel::Opening& asked : slipway.vessel.openings) {
    for (Hole hole : holes_of(slipway.vessel, structure, asked)) {
      Opening opening = opening_of(structure, hole);
      std::tie(opening.name, opening.radius) = std::tie(asked.name, asked.radius);
      lay_on_its_plating(structure, opening, hole);
      all.push_back(hole);
      if (const double gap = hole.normal.x != 0 ? std::abs(hole.centre.x - asked.at.x) : 0;
          gap > vessel::frame_tolerance && !asked.repeat_to)
        warn(structure.notes, asked.place, message("\"{}\" is in the plating at x = {:g}", asked.name, hole.centre.x));
      if (is_too_small(structure, asked) || (!opening.is_in_sheets() && opening.x.length() == 0)) {
        warn(structure.notes, asked.place,
             message("\"{}\" is too small for the FE model, which keeps its plating whole", asked.name));
        continue;
      }
      require_apart(structure, opening, asked);
      require_uncrossed(slipway, opening, hole);
      add_framing(slipway, opening, hole);
      structure.openings.push_back(opening);
    }
  }
  return all;
}

void find_flooding_points(const std::vector<Hole>& holes, Structure& structure) {
  const std::vector<int> wet = wet_spaces(structure);
  const auto lets_the_sea_in = [&](const std::array<int, 2>& spaces) {
    return std::ranges::count(wet, spaces[0]) != std::ranges::count(wet, spaces[1]);
  };
  for (const Hole& hole : holes) {
    if (hole.asked->closed) continue;
    if (std::ranges::any_of(spaces_joined_by(structure, hole), lets_the_sea_in)) {
      structure.flooding_points.insert(structure.flooding_points.end(), hole.corners.begin(), hole.corners.end());
    } else if (structure.surfaces[hole.surface].watertight) {
      warn(structure.notes, hole.asked->place,
           message("\"{}\" is not closed, so its bulkhead is not watertight", hole.asked->name));
    }
  }
}

}  // namespace mastori::structure
