#include "mastori/hydro/solid.hpp"

#include <algorithm>

#include "mastori/hydro/roots.hpp"
#include "mastori/hydro/solid_tree.hpp"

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

template <class Depth>
std::array<double, 3> depths_of(const Triangle& triangle, const Depth& depth) {
  return {depth(triangle[0]), depth(triangle[1]), depth(triangle[2])};
}

/// Calls `visit(points, depths, area vector)` for each wet triangle, with its edges' midpoints. The mean over those is
/// exact for a quadratic. The surface is within `swell` of the still one.
template <class Still, class Depth, class Visit>
void for_each_wet_triangle_under(std::span<const Triangle> solid, const Still& still, double swell, const Depth& depth,
                                 const Visit& visit) {
  const auto take = [&](const Vec3& a, const Vec3& b, const Vec3& c) {
    const Triangle points{0.5 * (a + b), 0.5 * (b + c), 0.5 * (c + a)};
    visit(points, depths_of(points, depth), 0.5 * cross(b - a, c - a));
  };
  for (const Triangle& triangle : solid) {
    const auto [a, b, c] = depths_of(triangle, still);
    if (a <= -swell && b <= -swell && c <= -swell) continue;
    if (a > swell && b > swell && c > swell) {
      take(triangle[0], triangle[1], triangle[2]);
      continue;
    }
    const Clipped wet(triangle, depths_of(triangle, depth));
    for (int i = 2; i < wet.count; ++i) take(wet.corners[0], wet.corners[i - 1], wet.corners[i]);
  }
}

/// Still water has a loop of its own, free of the wave's cosine: it is nearly all of a stability run.
template <class Visit>
void for_each_wet_triangle(std::span<const Triangle> solid, const Water& water, const Visit& visit) {
  const auto still = [level = water.level, up = water.earth.z](const Vec3& point) { return level - dot(up, point); };
  if (water.wave) {
    for_each_wet_triangle_under(
        solid, still, std::abs(water.wave->height) / 2, [&](const Vec3& point) { return water.depth(point); }, visit);
  } else {
    for_each_wet_triangle_under(solid, still, 0, still, visit);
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

/// By the divergence theorem, in upright columns from each wet triangle to the surface. The waterplane is never drawn:
/// it is whatever closes the wet triangles, so it makes no difference if the water passes through a corner.
struct Columns {
  const Water& water;
  Vec3 origin;  // near, so that the sums lose no digits
  double wetted = 0, volume = 0;
  Vec3 volume_moment;
  Vec3 area_moment;  // with the area itself as z
  Vec3 inertia;

  [[gnu::flatten]] void add(std::span<const Triangle> solid) {
    const Axes earth = water.earth;
    for_each_wet_triangle(solid, water, [&](const Triangle& points, const auto& depths, const Vec3& area) {
      const double share = -dot(area, earth.z) / 3;
      wetted += norm(area);
      const auto [a, b, c] = Triangle{earth.to_local(points[0] - origin), earth.to_local(points[1] - origin),
                                      earth.to_local(points[2] - origin)};
      const auto [p, q, r] = depths;
      volume += share * (p + q + r);
      volume_moment += share * (p * a + q * b + r * c + Vec3{0, 0, (p * p + q * q + r * r) / 2});
      area_moment += share * Vec3{a.x + b.x + c.x, a.y + b.y + c.y, 3};
      inertia += share * Vec3{a.x * a.x + b.x * b.x + c.x * c.x, a.y * a.y + b.y * b.y + c.y * c.y, 0};
    });
  }

  /// The same for many at once, under still water.
  void add(const AreaMoments& plan) {
    const Axes& earth = water.earth;
    const double level = water.level - dot(earth.z, origin);
    const auto second = [&](const Vec3& way) {
      return way.x * plan.second[0] + way.y * plan.second[1] + way.z * plan.second[2];
    };
    const Vec3 first = earth.to_local(plan.first);
    const Vec3 with_height = earth.to_local(second(earth.z));
    volume += level * plan.area - first.z;
    volume_moment += Vec3{level * first.x - with_height.x, level * first.y - with_height.y,
                          (square(level) * plan.area - with_height.z) / 2};
    area_moment += Vec3{first.x, first.y, plan.area};
    inertia += Vec3{dot(earth.x, second(earth.x)), dot(earth.y, second(earth.y)), 0};
  }

  Immersion immersion() const {
    Immersion found{.volume = volume,
                    .waterplane_area = area_moment.z,
                    .inertia_across = inertia.y,
                    .inertia_along = inertia.x,
                    .wetted_area = wetted};
    found.centre = origin + (found.volume > 0 ? water.earth.to_global(volume_moment / found.volume) : Vec3());
    if (found.waterplane_area <= 1e-12 * found.wetted_area)
      return {found.volume, found.centre, 0, found.centre, 0, 0, found.wetted_area};
    const Vec3 middle = area_moment / found.waterplane_area;
    found.flotation = origin + water.earth.to_global({middle.x, middle.y, water.level - dot(water.earth.z, origin)});
    found.inertia_along -= found.waterplane_area * square(middle.x);
    found.inertia_across -= found.waterplane_area * square(middle.y);
    return found;
  }
};

Immersion immersion_by(const SolidTree& tree, const Water& still) {
  const SolidTree::Wet wet = tree.under(still);
  Columns columns{still, tree.origin, wet.surface};
  columns.add(wet.plan);
  for (const std::span<const Triangle> triangles : wet.crossed) columns.add(triangles);
  return columns.immersion();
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

Solid solid_of(const vessel::Hull& hull, const vessel::Range& x, const vessel::Range& y, const vessel::Range& rise) {
  const vessel::Range length = x.within(hull.extent());
  const auto ring_at = [&](double at) {
    const Vec3 edge = hull.section(at).line.back();
    const vessel::Range own{std::clamp(y.from, -edge.y, edge.y), std::clamp(y.to, -edge.y, edge.y)};
    std::vector<Vec3> ring;
    for (int i = 0; i < 2 * (deck_strips + 1); ++i) {
      const bool is_the_top = i > deck_strips;
      const double across = std::lerp(own.from, own.to, (is_the_top ? 2.0 * deck_strips + 1 - i : i) / deck_strips);
      ring.push_back({at, across, hull.deck_height(edge, std::abs(across)) + (is_the_top ? rise.to : rise.from)});
    }
    return ring;
  };
  Solid solid;
  const int count = static_cast<int>(std::ceil(0.5 * sections_along * length.length() / hull.extent().length()));
  std::vector<Vec3> aft = ring_at(length.from);
  for (size_t i = 2; i < aft.size(); ++i) solid.push_back({aft[0], aft[i], aft[i - 1]});
  for (int step = 1; step <= count; ++step) {
    const std::vector<Vec3> fore = ring_at(std::lerp(length.from, length.to, static_cast<double>(step) / count));
    for (size_t i = 0; i < aft.size(); ++i) {
      // About their middle, so that port and starboard are cut alike.
      const std::array quad{aft[i], aft[(i + 1) % aft.size()], fore[(i + 1) % aft.size()], fore[i]};
      const Vec3 middle = 0.25 * (quad[0] + quad[1] + quad[2] + quad[3]);
      for (size_t corner = 0; corner < 4; ++corner) solid.push_back({middle, quad[corner], quad[(corner + 1) % 4]});
    }
    aft = fore;
  }
  for (size_t i = 2; i < aft.size(); ++i) solid.push_back({aft[0], aft[i - 1], aft[i]});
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

Immersion immerse(const Solid& solid, const Water& water) {
  if (solid.empty()) return {};
  Columns columns{water, solid[solid.size() / 2][0]};
  columns.add(solid);
  return columns.immersion();
}

double volume_of(const Solid& solid) { return immerse(solid, {.level = extent(solid, {0, 0, 1}).to + 1}).volume; }

Immersion fill_to(const Solid& solid, double volume, Water& water) {
  return fill_to(solid, SolidTree::of(solid), volume, water);
}

Immersion fill_to(const Solid& solid, const SolidTree* tree, double volume, Water& water) {
  constexpr double reach = 100;  // m: more than any hull's extent about a level that is near it
  if (!(std::abs(dot(water.earth.z, solid.front()[0]) - water.level) < 2 * reach))
    water.level = extent(solid, water.earth.z).middle();
  Immersion found;
  const auto excess = [&](double level) {
    water.level = level;
    found = tree != nullptr && !water.wave ? immersion_by(*tree, water) : immerse(solid, water);
    // Newton's last step is so short that the waterplane stays as it is, and needs no new sum.
    const double layer = volume - found.volume;
    if (volume > 0 && std::abs(layer) < 1e-7 * volume && std::abs(layer) < 1e-6 * found.waterplane_area &&
        !water.wave) {
      found.centre += layer / volume * (found.flotation - found.centre);
      found.flotation += layer / found.waterplane_area * water.earth.z;
      water.level += layer / found.waterplane_area;
      found.volume = volume;
    }
    return Slope{found.volume - volume, found.waterplane_area};
  };
  find_rising_root(water.level, {water.level - reach, water.level + reach}, 1e-11 * volume, excess);
  return found;
}

Thrust thrust_on(const std::vector<Triangle>& triangles, const Water& water) {
  Thrust thrust;
  for_each_wet_triangle(triangles, water, [&](const Triangle& points, const auto& depths, const Vec3& area) {
    for (size_t i = 0; i < points.size(); ++i) {
      const Vec3 force = -depths[i] / 3 * area;
      thrust.force += force;
      thrust.moment += cross(points[i], force);
    }
  });
  return thrust;
}

std::vector<Vec3> waterline(const Solid& solid, const Water& water) {
  std::vector<Vec3> points;
  for (const Triangle& triangle : solid) {
    if (const Clipped wet(triangle, depths_of(triangle, [&](const Vec3& point) { return water.depth(point); }));
        wet.cut)
      points.insert(points.end(), wet.cut->begin(), wet.cut->end());
  }
  return points;
}

}  // namespace mastori::hydro
