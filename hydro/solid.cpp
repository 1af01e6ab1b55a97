#include "mastori/hydro/solid.hpp"

#include <algorithm>

#include "mastori/hydro/roots.hpp"

namespace mastori::hydro {
namespace {

constexpr int sections_along = 120;
constexpr int deck_strips = 8;

/// A triangle's part on the positive side of a linear function.
struct Clipped {
  std::array<Vec3, 4> corners;
  int count = 0;
  std::optional<std::array<Vec3, 2>> cut;  // where its outline leaves that side, and comes back

  Clipped(const Triangle& triangle, const std::array<double, 3>& values) {
    for (int i = 0; i < 3; ++i) {
      const int next = (i + 1) % 3;
      if (values[i] > 0) corners[count++] = triangle[i];
      if ((values[i] > 0) == (values[next] > 0)) continue;
      const Vec3 crossing = corners[count++] =
          lerp(triangle[i], triangle[next], values[i] / (values[i] - values[next]));
      if (!cut) cut.emplace();
      (*cut)[values[i] > 0 ? 0 : 1] = crossing;
    }
  }
};

std::array<double, 3> depths_of(const Triangle& triangle, const Water& water) {
  return {water.depth(triangle[0]), water.depth(triangle[1]), water.depth(triangle[2])};
}

/// Calls `visit(points, area vector)` for each wet triangle, with its edges' midpoints. The mean over those is exact
/// for a quadratic.
template <class Visit>
void for_each_wet_triangle(const Solid& solid, const Water& water, const Visit& visit) {
  const auto take = [&](const Vec3& a, const Vec3& b, const Vec3& c) {
    visit(Triangle{0.5 * (a + b), 0.5 * (b + c), 0.5 * (c + a)}, 0.5 * cross(b - a, c - a));
  };
  for (const Triangle& triangle : solid) {
    const std::array<double, 3> depths = depths_of(triangle, water);
    if (std::max({depths[0], depths[1], depths[2]}) <= 0) continue;
    if (std::min({depths[0], depths[1], depths[2]}) > 0) {
      take(triangle[0], triangle[1], triangle[2]);
      continue;
    }
    const Clipped wet(triangle, depths);
    for (int i = 2; i < wet.count; ++i) take(wet.corners[0], wet.corners[i - 1], wet.corners[i]);
  }
}

void add_both_sides(Solid& solid, const Triangle& port) {
  // What lies on the centreline has no inside, and is not wetted as a hull is.
  if (std::ranges::all_of(port, [](const Vec3& point) { return point.y == 0; })) return;
  if (cross(port[1] - port[0], port[2] - port[0]) == Vec3{}) return;
  const auto mirrored = [](const Vec3& point) { return Vec3{point.x, -point.y, point.z}; };
  solid.push_back(port);
  solid.push_back({mirrored(port[2]), mirrored(port[1]), mirrored(port[0])});
}

/// Between two lines, of which the shorter stays at its last point.
void add_strip(Solid& solid, const std::vector<Vec3>& aft, const std::vector<Vec3>& fore) {
  const auto at = [](const std::vector<Vec3>& line, size_t i) { return line[std::min(i, line.size() - 1)]; };
  for (size_t i = 1; i < std::max(aft.size(), fore.size()); ++i) {
    const std::array quad{at(aft, i - 1), at(aft, i), at(fore, i), at(fore, i - 1)};
    const double twist = dot(cross(quad[1] - quad[0], quad[3] - quad[0]), quad[2] - quad[0]);
    if (std::abs(twist) <= 1e-2 * std::pow(fore[0].x - aft[0].x, 3)) {
      add_both_sides(solid, {quad[0], quad[1], quad[2]});
      add_both_sides(solid, {quad[0], quad[2], quad[3]});
      continue;
    }
    // Either diagonal would cut a twisted quadrilateral with a bias; four triangles hold its own volume.
    const Vec3 middle = 0.25 * (quad[0] + quad[1] + quad[2] + quad[3]);
    for (size_t corner = 0; corner < 4; ++corner) add_both_sides(solid, {middle, quad[corner], quad[(corner + 1) % 4]});
  }
}

/// The shell from the keel up, and the deck from its edge in.
std::array<std::vector<Vec3>, 2> outline_at(const vessel::Hull& hull, double x) {
  std::array<std::vector<Vec3>, 2> outline{hull.section(x).line.points()};
  const Vec3 edge = outline[0].back();
  for (int i = deck_strips; i >= 0; --i)
    outline[1].push_back({x, edge.y * i / deck_strips, hull.deck_height(edge, edge.y * i / deck_strips)});
  outline[1].front() = edge;
  return outline;
}

/// In level strips, which lie within the section whatever its shape.
void add_end(Solid& solid, const std::array<std::vector<Vec3>, 2>& outline, bool forward) {
  for (const std::vector<Vec3>& line : outline) {
    std::vector<Vec3> centreline = line;
    for (Vec3& point : centreline) point.y = 0;
    add_strip(solid, forward ? line : centreline, forward ? centreline : line);
  }
}

}  // namespace

Solid solid_of(const vessel::Hull& hull) {
  Solid solid;
  const std::vector<double>& stations = hull.stations();
  auto aft = outline_at(hull, stations.front());
  add_end(solid, aft, false);
  for (size_t i = 1; i < stations.size(); ++i) {
    const int count =
        static_cast<int>(std::ceil(sections_along * (stations[i] - stations[i - 1]) / hull.extent().length() - 1e-6));
    for (int step = 1; step <= std::max(count, 1); ++step) {
      auto fore =
          outline_at(hull, std::lerp(stations[i - 1], stations[i], static_cast<double>(step) / std::max(count, 1)));
      for (const int part : {0, 1}) add_strip(solid, aft[part], fore[part]);
      aft = std::move(fore);
    }
  }
  add_end(solid, aft, true);
  return solid;
}

Solid cut(const Solid& solid, const Vec3& normal, double offset) {
  Solid part;
  std::optional<Vec3> hub;
  for (const Triangle& triangle : solid) {
    const Clipped kept(triangle, {offset - dot(normal, triangle[0]), offset - dot(normal, triangle[1]),
                                  offset - dot(normal, triangle[2])});
    for (int i = 2; i < kept.count; ++i) part.push_back({kept.corners[0], kept.corners[i - 1], kept.corners[i]});
    if (!kept.cut) continue;
    if (!hub) hub = kept.cut->front();
    part.push_back({*hub, kept.cut->back(), kept.cut->front()});
  }
  return part;
}

Solid cut(const Solid& solid, int axis, const vessel::Range& range) {
  Vec3 along;
  along[axis] = 1;
  return cut(cut(solid, along, range.to), -along, -range.from);
}

vessel::Range extent(const Solid& solid, const Vec3& direction) {
  vessel::Range range{1e9, -1e9};
  for (const Triangle& triangle : solid) {
    for (const Vec3& point : triangle)
      range = {std::min(range.from, dot(direction, point)), std::max(range.to, dot(direction, point))};
  }
  return range;
}

// By the divergence theorem, in upright columns from each wet triangle to the surface. The waterplane is never drawn:
// it is whatever closes the wet triangles, so it makes no difference if the water passes through a corner.
Immersion immerse(const Solid& solid, const Water& water) {
  if (solid.empty()) return {};
  const Vec3 origin = solid[solid.size() / 2][0];  // near, so that the sums lose no digits
  Immersion found;
  Vec3 volume_moment;
  Vec3 area_moment;
  for_each_wet_triangle(solid, water, [&](const Triangle& points, const Vec3& area) {
    const double share = -dot(area, water.earth.z) / 3;
    found.wetted_area += norm(area);
    found.waterplane_area += 3 * share;
    for (const Vec3& point : points) {
      const Vec3 at = water.earth.to_local(point - origin);
      const double depth = water.depth(point);
      found.volume += share * depth;
      volume_moment += share * depth * Vec3{at.x, at.y, at.z + depth / 2};
      area_moment += share * at;
      found.inertia_along += share * at.x * at.x;
      found.inertia_across += share * at.y * at.y;
    }
  });
  found.centre = origin + (found.volume > 0 ? water.earth.to_global(volume_moment / found.volume) : Vec3());
  if (found.waterplane_area <= 1e-12 * found.wetted_area)
    return {found.volume, found.centre, 0, found.centre, 0, 0, found.wetted_area};
  const Vec3 middle = area_moment / found.waterplane_area;
  found.flotation = origin + water.earth.to_global({middle.x, middle.y, water.level - dot(water.earth.z, origin)});
  found.inertia_along -= found.waterplane_area * square(middle.x);
  found.inertia_across -= found.waterplane_area * square(middle.y);
  return found;
}

double volume_of(const Solid& solid) { return immerse(solid, {.level = extent(solid, {0, 0, 1}).to + 1}).volume; }

Immersion fill_to(const Solid& solid, double volume, Water& water) {
  constexpr double reach = 100;  // m: more than any hull's extent about a level that is near it
  if (!(std::abs(dot(water.earth.z, solid.front()[0]) - water.level) < 2 * reach))
    water.level = extent(solid, water.earth.z).middle();
  Immersion found;
  find_rising_root(water.level, {water.level - reach, water.level + reach}, 1e-11 * volume, [&](double level) {
    water.level = level;
    found = immerse(solid, water);
    return Slope{found.volume - volume, found.waterplane_area};
  });
  return found;
}

Thrust thrust_on(const std::vector<Triangle>& triangles, const Water& water) {
  Thrust thrust;
  for_each_wet_triangle(triangles, water, [&](const Triangle& points, const Vec3& area) {
    for (const Vec3& point : points) {
      const Vec3 force = -water.depth(point) / 3 * area;
      thrust.force += force;
      thrust.moment += cross(point, force);
    }
  });
  return thrust;
}

std::vector<Vec3> waterline(const Solid& solid, const Water& water) {
  std::vector<Vec3> points;
  for (const Triangle& triangle : solid) {
    if (const Clipped wet(triangle, depths_of(triangle, water)); wet.cut)
      points.insert(points.end(), wet.cut->begin(), wet.cut->end());
  }
  return points;
}

}  // namespace mastori::hydro
