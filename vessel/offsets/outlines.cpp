// Makes another program's sections into ours.

#include <algorithm>
#include <map>
#include <ranges>

#include <fmt/format.h>

#include "mastori/base/limits.hpp"
#include "mastori/vessel/offsets/layouts.hpp"

namespace mastori::vessel {
namespace {

constexpr double least_corner = 20 * degree;
constexpr size_t most_creases = 4;

double y_of(const Offset& offset) { return offset.point.y; }

void run_from_keel_to_deck_edge(Trace& outline, double tolerance) {
  const auto same = [&](const Offset& a, const Offset& b) { return distance(a.point, b.point) <= tolerance; };
  outline.erase(std::ranges::unique(outline, same).begin(), outline.end());
  for (Offset& offset : outline) offset.point.y = offset.point.y <= tolerance ? 0 : offset.point.y;
  if (outline.size() > 3 && same(outline.front(), outline.back())) {
    if (const auto [inner, outer] = std::ranges::minmax(outline, {}, y_of); inner.point.y > 0.05 * outer.point.y)
      refuse_twin_hulls(outline.front().place);
    outline.pop_back();
  }
  double area = 0;
  for (size_t i = 1; i < outline.size(); ++i)
    area += (outline[i].point.y + outline[i - 1].point.y) * (outline[i].point.z - outline[i - 1].point.z);
  if (area != 0 ? area < 0 : outline.back().point.z < outline.front().point.z) std::ranges::reverse(outline);

  const auto has_breadth = [](const Offset& offset) { return offset.point.y > 0; };
  const auto first = std::ranges::find_if(outline, has_breadth);
  if (first == outline.end()) return;
  if (first != outline.begin()) outline.erase(outline.begin(), first - 1);
  if (outline.back().point.y > 0) return;
  while (outline[outline.size() - 2].point.y == 0) outline.pop_back();
  for (Vec3 step; outline.size() > 2; outline.pop_back()) {
    step = outline.back().point - outline[outline.size() - 2].point;
    if (-step.y * std::tan(30 * degree) <= std::abs(step.z)) break;
  }
}

struct Corner {
  size_t station = 0, point = 0;
  double turn = 0;   // outward corners are positive
  double share = 0;  // of the girth
};

/// A round bilge that is drawn coarsely turns at every point. A corner turns much more than its neighbours.
std::vector<Corner> corners_of(const Trace& outline, size_t station) {
  std::vector<Vec3> points{{outline.front().point.x, 0, outline.front().point.z}};
  for (const Offset& offset : outline) points.push_back(offset.point);
  const Polyline line(points);
  std::vector<double> turns(points.size() + 1);
  for (size_t i = 1; i + 1 < points.size(); ++i) {
    const Vec3 before = points[i] - points[i - 1];
    const Vec3 after = points[i + 1] - points[i];
    turns[i] = norm(before) > 0 ? std::atan2(cross(before, after).x, dot(before, after)) : 0;
  }
  std::vector<Corner> corners;
  for (size_t i = 1; i + 1 < points.size(); ++i) {
    const bool stands_out =
        points.size() <= 6 || std::abs(turns[i]) > 2.5 * std::min(std::abs(turns[i - 1]), std::abs(turns[i + 1]));
    if (std::abs(turns[i]) > least_corner && stands_out && points[i].y > 0 && corners.size() < 4 * most_creases)
      corners.push_back({station, i - 1, turns[i], line.girths()[i] / line.length()});
  }
  return corners;
}

using Crease = std::vector<Corner>;

/// Each corner goes on with the crease that was nearest to it at the station before.
std::vector<Crease> creases_of(const std::vector<Trace>& outlines) {
  std::vector<Crease> creases;
  std::vector<size_t> open;
  for (size_t station = 0; station < outlines.size(); ++station) {
    const std::vector<Corner> corners = corners_of(outlines[station], station);
    const auto gap = [](const Corner& a, const Corner& b) {
      return a.turn * b.turn > 0 ? std::abs(a.share - b.share) : 1;
    };
    std::vector<size_t> going_on;
    for (const Corner& corner : corners) {
      const auto nearest =
          std::ranges::min_element(open, {}, [&](size_t crease) { return gap(creases[crease].back(), corner); });
      const auto is_nearer = [&](const Corner& other) {
        return gap(creases[*nearest].back(), other) < gap(creases[*nearest].back(), corner);
      };
      if (nearest != open.end() && gap(creases[*nearest].back(), corner) < 0.25 &&
          std::ranges::none_of(corners, is_nearer)) {
        going_on.push_back(*nearest);
        open.erase(open.begin(), nearest + 1);  // creases do not cross
      } else {
        going_on.push_back(creases.size());
        creases.emplace_back();
      }
      creases[going_on.back()].push_back(corner);
    }
    open = going_on;
  }
  return creases;
}

/// A short crease would twist the surface where it fades, so only those along half of the hull or more count.
void name_the_knuckles(std::vector<Trace>& outlines) {
  const auto x_of = [&](const Corner& corner) { return outlines[corner.station].front().point.x; };
  const double length = outlines.back().front().point.x - outlines.front().front().point.x;
  size_t named = 0;
  for (const Crease& crease : creases_of(outlines)) {
    if (x_of(crease.back()) - x_of(crease.front()) <= length / 2 || ++named > most_creases) continue;
    for (const Corner& corner : crease)
      outlines[corner.station][corner.point].knuckle = fmt::format("corner {}", named);
  }
}

}  // namespace

void refuse_twin_hulls(const Place& place) {
  throw InputError(
      place,
      "this is no single hull: it has twin hulls, twin skegs, a tunnel or a moon pool, which mastori does not model",
      "Export the main hull alone. If she has only one, check that she lies square in the file, with her two sides "
      "alike, and which way is up");
}

void keep_one_side(Trace& outline) {
  constexpr double round_off = 1e-5;  // as other programs leave on the centreline
  if (outline.empty()) return;
  const auto [starboard, port] = std::ranges::minmax(outline, {}, y_of);
  const auto is_to_starboard = [](const Offset& offset) { return offset.point.y < -round_off; };
  const long count = std::ranges::count_if(outline, is_to_starboard);
  if (count > 0 && port.point.y > round_off) {
    const long others = std::ranges::count_if(outline, [](const Offset& offset) { return offset.point.y > round_off; });
    if (std::abs(port.point.y + starboard.point.y) > 0.02 * port.point.y || 2 * std::abs(count - others) > count) {
      throw InputError(starboard.place,
                       message("the half-breadth {} crosses the centreline", fmt::format("{:g}", starboard.point.y)),
                       "Give one side only, with y from 0 outward, or both sides alike");
    }
    // A loop may start anywhere. Its port side is what follows its starboard side.
    std::ranges::rotate(outline, std::ranges::find_if(std::views::reverse(outline), is_to_starboard).base());
    std::erase_if(outline, is_to_starboard);
    while (outline.size() > 2 && outline.back().point == outline.front().point) outline.pop_back();
  }
  for (Offset& offset : outline) offset.point.y = count > 0 ? std::abs(offset.point.y) : std::max(offset.point.y, 0.0);
}

Offsets offsets_of_outlines(std::vector<Trace> outlines, Notices& warnings) {
  std::erase_if(outlines, [](const Trace& outline) { return outline.empty(); });
  if (outlines.size() < 2) return {};
  if (outlines.size() > limits::stations) limits::refuse(outlines.back().front().place, "stations", limits::stations);
  const auto x_of = [](const Trace& outline) { return outline.front().point.x; };
  if (x_of(outlines.front()) > x_of(outlines.back())) std::ranges::reverse(outlines);
  std::ranges::stable_sort(outlines, {}, x_of);
  const double tolerance = 1e-7 * std::max(1.0, x_of(outlines.back()) - x_of(outlines.front()));
  for (size_t i = 0; i < outlines.size(); ++i) {
    run_from_keel_to_deck_edge(outlines[i], tolerance);
    // Two sections in one place make a step.
    const double x = i > 0 ? std::max(x_of(outlines[i]), x_of(outlines[i - 1]) + 10 * tolerance) : x_of(outlines[i]);
    for (Offset& offset : outlines[i]) offset.point.x = x;
  }
  name_the_knuckles(outlines);
  return offsets_of(std::move(outlines), false, warnings);
}

}  // namespace mastori::vessel
