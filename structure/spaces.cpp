#include "mastori/structure/spaces.hpp"

#include <algorithm>

#include "mastori/base/disjoint_sets.hpp"
#include "mastori/structure/proximity.hpp"

namespace mastori::structure {
namespace {

/// The plan of one bay between two dividing walls.
struct Cell {
  int bay = 0;
  Range y;
};

std::vector<Cell> cells_of(const Structure& structure) {
  std::vector<Cell> cells;
  for (int bay = 0; bay + 1 < std::ssize(structure.stations); ++bay) {
    std::vector ys{Range().from, Range().to};
    for (const Surface& surface : structure.surfaces) {
      if (surface.divides && surface.strips.contains(bay)) ys.push_back(surface.traces.at(bay).line.front().y);
    }
    std::ranges::sort(ys);
    for (size_t i = 1; i < ys.size(); ++i) {
      if (ys[i] > ys[i - 1]) cells.push_back({bay, {ys[i - 1], ys[i]}});
    }
  }
  return cells;
}

/// Whether water can pass a station anywhere within a range of y.
bool is_open(const Structure& structure, int station, Range y) {
  std::vector<Polyline> shell;
  std::vector<Range> walls;
  for (const Surface& surface : structure.surfaces) {
    if (surface.role == Role::shell) shell.push_back(surface.traces.at(station).line);
    if (surface.divides && surface.sheet && surface.sheet->station == station)
      walls.push_back(breadth_of(surface.sheet->outline));
  }
  // The two sides are one plate here, and part nothing.
  if (breadth_of(shell).length() == 0) return true;
  y = y.within(breadth_of(shell));
  std::ranges::sort(walls, {}, &Range::from);
  for (const Range& wall : walls) {
    if (wall.from <= y.from + round_off) y.from = std::max(y.from, wall.to);
  }
  return y.length() > round_off;
}

int compartment_at(const Structure& structure, const Vec3& point) {
  const Range hull{structure.stations.front(), structure.stations.back()};
  for (int i = outer_spaces; i < std::ssize(structure.spaces); ++i) {
    const Space& space = structure.spaces[i];
    if (space.kind == Space::Kind::compartment && space.holds(std::clamp(point.x, hull.from, hull.to), point.y))
      return i;
  }
  return no_space;
}

/// The weathertight house that a deck or a house's wall faces at a point, or else what is `outside`.
int house_ahead(const Structure& structure, const Surface& surface, Vec3 point, const Vec3& normal, int outside) {
  const bool is_a_wall = surface.role == Role::house_wall;
  if (is_a_wall && surface.sheet) point.x += std::copysign(1e-3, normal.x);
  if (is_a_wall && !surface.sheet) point.y += std::copysign(structure.tolerance, normal.y);
  for (int i = outer_spaces; i < std::ssize(structure.spaces); ++i) {
    const Space& house = structure.spaces[i];
    if (house.kind != Space::Kind::house || i == surface.spaces[0] || !house.holds(point.x, point.y)) continue;
    if (is_a_wall ? house.rise.holds(point.z - main_deck_height(structure, point)) : surface.is_of_deck(house.on))
      return i;
  }
  return outside;
}

}  // namespace

void add_spaces(Structure& structure) {
  const std::vector<Cell> cells = cells_of(structure);
  DisjointSets joined(static_cast<int>(cells.size()));
  for (int fore = 0; fore < std::ssize(cells); ++fore) {
    for (int aft = 0; aft < fore; ++aft) {
      const Range y = cells[aft].y.within(cells[fore].y);
      if (cells[aft].bay + 1 == cells[fore].bay && y.length() > 0 && is_open(structure, cells[fore].bay, y))
        joined.join(aft, fore);
    }
  }
  std::map<int, Space> compartments;
  for (int i = 0; i < std::ssize(cells); ++i) {
    const int bay = cells[i].bay;
    compartments[joined.lowest(i)].plan.push_back(
        {Range{structure.stations[bay], structure.stations[bay + 1]}, cells[i].y});
  }
  for (auto& [first, compartment] : compartments) structure.add(std::move(compartment));
  for (Opening& opening : structure.openings) {
    opening.spaces = spaces_beside(structure, structure.surfaces[opening.surfaces.front()],
                                   {opening.x.middle(), opening.y.middle(), opening.z.middle()}, opening.normal);
  }
}

std::vector<int> wet_spaces(const Structure& structure) {
  std::vector<int> wet{sea, weather};
  for (int i = outer_spaces; i < std::ssize(structure.spaces); ++i) {
    if (const Space& space = structure.spaces[i]; !space.keeps_the_sea_out() && space.kind != Space::Kind::over_a_flat)
      wet.push_back(i);
  }
  return wet;
}

std::array<int, 2> spaces_beside(const Structure& structure, const Surface& surface, const Vec3& point,
                                 const Vec3& normal) {
  if (surface.role == Role::bulwark) return {no_space, over_the_side};
  if (surface.role == Role::deck)
    return {compartment_at(structure, point), house_ahead(structure, surface, point, normal, weather)};
  if (is_envelope(surface.role)) return {compartment_at(structure, point), surface.role == Role::ramp ? weather : sea};
  if (surface.role == Role::house_wall || surface.role == Role::house_top)
    return {surface.spaces[0], house_ahead(structure, surface, point, normal, surface.spaces[1])};
  if (!surface.divides) return surface.spaces;
  // A mesh may have moved it a little.
  const int axis = surface.sheet ? 0 : 1;
  std::array sides{point, point};
  const double plane =
      surface.sheet ? structure.stations[surface.sheet->station] : surface.traces.begin()->second.line.front().y;
  sides[0][axis] = plane - std::copysign(1e-3, normal[axis]);
  sides[1][axis] = plane + std::copysign(1e-3, normal[axis]);
  return {compartment_at(structure, sides[0]), compartment_at(structure, sides[1])};
}

}  // namespace mastori::structure
