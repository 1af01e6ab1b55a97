#include "mastori/structure/lines.hpp"

#include <algorithm>

namespace mastori::structure {
namespace {

/// A corner of an outline, and the side that goes on from it.
struct Corner {
  Vec3 at;
  int side = 0;
};

/// Keeps what lies on one side of a bound. The cut gets a number of its own.
std::vector<Corner> kept(const std::vector<Corner>& corners, int axis, double bound, double way, int cut) {
  std::vector<Corner> within;
  for (size_t i = 0; i < corners.size(); ++i) {
    const Vec3& next = corners[(i + 1) % corners.size()].at;
    const double here = way * (corners[i].at[axis] - bound);
    const double there = way * (next[axis] - bound);
    if (here >= 0) within.push_back(corners[i]);
    if ((here >= 0) == (there >= 0)) continue;
    within.push_back({lerp(corners[i].at, next, here / (here - there)), here >= 0 ? cut : corners[i].side});
    within.back().at[axis] = bound;
  }
  return within;
}

}  // namespace

Polyline raised(const Polyline& line, double height) {
  std::vector<Vec3> points = line.points();
  for (Vec3& point : points) point.z += height;
  return Polyline(std::move(points));
}

Polyline reversed(const Polyline& line) { return Polyline({line.points().rbegin(), line.points().rend()}); }

bool is_straight(const Polyline& line) {
  const Vec3 chord = line.back() - line.front();
  return norm(chord) > round_off && std::ranges::all_of(line.points(), [&](const Vec3& point) {
           return norm(cross(chord, point - line.front())) < 0.1 * round_off * norm(chord);
         });
}

Polyline mirrored(const Polyline& line) {
  std::vector<Vec3> points = line.points();
  for (Vec3& point : points) point = mirrored(point);
  return Polyline(std::move(points));
}

Polyline across(const Polyline& half, const vessel::Range& y) {
  const auto port = [&](double from, double to) {
    return Polyline(half.between(half.reach_y(std::max(from, 0.0)), half.reach_y(to)));
  };
  if (y.from >= 0) return port(y.from, y.to);
  std::vector<Vec3> points = reversed(mirrored(port(-y.to, -y.from))).points();
  if (y.to > 0) {
    const Polyline rest = port(0, y.to);
    points.insert(points.end(), rest.points().begin() + 1, rest.points().end());
  }
  return Polyline(points);
}

std::optional<double> girth_on(const Polyline& line, const Vec3& point, double reach) {
  const std::vector<Vec3>& points = line.points();
  std::optional<double> found;
  for (size_t i = 0; i < points.size(); ++i) {
    const size_t next = std::min(i + 1, points.size() - 1);
    const auto [least, most] = std::minmax(points[i].y, points[next].y);
    if (point.y < least - reach || point.y > most + reach) continue;
    const Vec3 run = points[next] - points[i];
    const double part = run == Vec3{} ? 0 : std::clamp(dot(point - points[i], run) / dot(run, run), 0.0, 1.0);
    const Vec3 gap = points[i] + part * run - point;
    if (dot(gap, gap) >= square(reach)) continue;
    reach = norm(gap);
    found = std::lerp(line.girths()[i], line.girths()[next], part);
  }
  return found;
}

vessel::Range breadth_of(const std::vector<Polyline>& lines) {
  vessel::Range y{1e9, -1e9};
  for (const Polyline& line : lines) {
    for (const Vec3& point : line.points()) y = {std::min(y.from, point.y), std::max(y.to, point.y)};
  }
  return y;
}

std::vector<Polyline> clipped(const std::vector<Polyline>& outline, const vessel::Range& y, const vessel::Range& z) {
  std::vector<Corner> corners;
  for (int side = 0; side < std::ssize(outline); ++side) {
    for (const Vec3& point : outline[side].points()) corners.push_back({point, side});
  }
  corners = kept(kept(kept(kept(corners, 1, y.from, 1, -1), 1, y.to, -1, -2), 2, z.from, 1, -3), 2, z.to, -1, -4);
  std::vector<Polyline> sides;
  std::vector<Vec3> points;
  for (size_t i = 0; i < corners.size(); ++i) {
    if (points.empty()) points.push_back(corners[i].at);
    const Corner& next = corners[(i + 1) % corners.size()];
    if (distance(points.back(), next.at) > round_off) points.push_back(next.at);
    if (next.side == corners[i].side && i + 1 < corners.size()) continue;
    if (points.size() > 1) sides.emplace_back(points);
    points.clear();
  }
  return sides.size() > 1 ? sides : std::vector<Polyline>();
}

std::vector<Vec3> crossings(const Polyline& line, const Vec3& from, const Vec3& to) {
  constexpr double least_sine = 1e-3;
  const Vec3 way = unit(to - from);
  const auto left_of = [&](const Vec3& point) { return cross(way, point - from).x; };
  std::vector<Vec3> found;
  for (size_t i = 1; i < line.points().size(); ++i) {
    const Vec3& a = line.points()[i - 1];
    const Vec3& b = line.points()[i];
    const auto [least, most] = std::minmax({left_of(a), left_of(b)});
    if (least > 0.1 * round_off || most < -0.1 * round_off || most - least <= least_sine * distance(a, b)) continue;
    const Vec3 point = lerp(a, b, std::clamp(left_of(a) / (left_of(a) - left_of(b)), 0.0, 1.0));
    if (vessel::Range{0, distance(from, to)}.holds(dot(point - from, way), 0.1 * round_off)) found.push_back(point);
  }
  return found;
}

}  // namespace mastori::structure
