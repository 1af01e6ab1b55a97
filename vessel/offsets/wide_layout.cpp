// The wide layout: stations down and waterlines across, or the other way round.

#include <algorithm>
#include <map>
#include <ranges>

#include "mastori/base/curve.hpp"
#include "mastori/base/limits.hpp"
#include "mastori/vessel/offsets/grid.hpp"

namespace mastori::vessel {
namespace {

/// Half-breadths by height.
using Levels = std::map<double, double>;

struct Column {
  Levels levels;
  Place place;
};

/// From the keel to the highest waterline that has breadth. Empty where the station has no hull.
Levels within_the_hull(const Column& station, double deck, bool may_have_a_bulb) {
  const Levels& levels = station.levels;
  const auto has_breadth = [](const auto& entry) { return entry.second > 0; };
  auto lowest = std::ranges::find_if(levels, has_breadth);
  if (lowest == levels.end()) return {};
  auto closed = std::find_if_not(lowest, levels.end(), has_breadth);
  const auto above = std::ranges::find_if(std::views::reverse(levels), has_breadth).base();
  if (may_have_a_bulb && closed != above) closed = above;
  if (closed != levels.end() && (closed->first <= deck || closed != above)) {
    throw InputError(station.place,
                     message("the station has breadth below z = {:g} m but none there, under the deck", closed->first),
                     "Give a half-breadth for every waterline from the keel up to the deck");
  }
  if (lowest != levels.begin()) --lowest;
  return {lowest, closed};
}

Section section_through(double x, const Levels& levels) {
  std::vector<double> zs;
  std::vector<double> ys;
  for (const auto& [z, y] : levels) {
    zs.push_back(z);
    ys.push_back(y);
  }
  const Curve half_breadth = Curve::shape_preserving(zs, ys);
  const int steps = zs.size() > 100 ? 2 : fairing_steps;
  std::vector<Vec3> points{{x, 0, zs.front()}, {x, ys.front(), zs.front()}};
  for (size_t i = 1; i < zs.size(); ++i) {
    for (int step = 1; step <= steps; ++step) {
      const double z = std::lerp(zs[i - 1], zs[i], static_cast<double>(step) / steps);
      points.push_back({x, half_breadth(z), z});
    }
  }
  return {Polyline(points), {{flat_of_bottom, ys.front()}}};
}

/// With what the table says of its own breadths. `given` must outlive it.
OffsetsReading reading_for(const Grid& grid, const OffsetsReading& given, Notices& warnings) {
  OffsetsReading reading = given;
  if (!grid.factors.empty() && given.breadths != Breadths::fractions) {  // the row of factors overrules the key
    reading.breadths = Breadths::fractions;
    reading.note_use = [&](std::string_view key) {
      if (key != "breadths") given.note_use(key);
    };
  }
  if (grid.has_full_breadths && reading.breadths == Breadths::half) {
    reading.breadths = Breadths::full;
    warn(warnings, grid.place, "the title says that these are full breadths, so they are halved");
  }
  return reading;
}

std::map<double, Column> columns_of(const Grid& grid, const OffsetsReading& given, Notices& warnings) {
  const OffsetsReading reading = reading_for(grid, given, warnings);
  const LengthUnit unit = unit_for(grid.unit, reading, grid.place);
  const double factor = breadth_factor(reading, unit, grid.place);
  std::vector<double> xs = station_positions(grid.stations, grid.corner, unit, reading, warnings);
  if (unit == LengthUnit::millimetre && grid.corner.unit.empty() && !xs.empty() &&
      std::ranges::max(xs) - std::ranges::min(xs) < 0.5) {
    for (double& x : xs) x *= 1000;
    warn(warnings, grid.place,
         "the breadths are in mm, but the stations are taken to be in m; a heading of x (m) settles it");
  }
  const std::vector<double> zs =
      reading.waterlines.empty() ? waterline_heights(grid.waterlines, unit, reading, warnings) : reading.waterlines;
  const bool in_order = std::ranges::is_sorted(zs) || std::ranges::is_sorted(zs, std::greater());
  if (zs.size() < 2 || !in_order ||
      std::ranges::adjacent_find(zs, [](double a, double b) { return std::abs(a - b) < 1e-7; }) != zs.end())
    refuse_heading(grid.place);

  std::map<double, Column> columns;
  std::vector<std::vector<Sample>> waterlines(zs.size());
  std::vector<double> breadths;
  for (size_t i = 0; i < xs.size(); ++i) {
    const auto [column, is_new] = columns.try_emplace(xs[i], Levels(), grid.stations[i].place());
    if (!is_new)
      throw InputError(grid.stations[i].place(), message("the station x = {:g} m comes twice", xs[i]),
                       "Give each station one row");
    for (size_t j = 0; j < zs.size(); ++j) {
      const Cell cell = grid.at(i, j);
      const double own_factor =
          grid.factors.empty() ? factor : factor * half_breadth_in(grid.factors[j], LengthUnit::metre);
      const double y = column->second.levels[zs[j]] = cell.is_blank() ? 0 : own_factor * half_breadth_in(cell, unit);
      breadths.push_back(y);
      if (y > 0 || zs[j] <= reading.deck_height(xs[i])) waterlines[j].push_back({xs[i], y, cell});
    }
  }
  const double size = typical_size(breadths);
  for (const std::vector<Sample>& line : waterlines) warn_of_unfair(line, size, warnings);
  return columns;
}

/// A table that starts a waterline or two above the baseline has left its bottom out, and is not flat there.
void carry_down_to_the_baseline(std::map<double, Column>& by_x, const Place& place, Notices& warnings) {
  const Levels& heights = by_x.begin()->second.levels;
  const double lowest = heights.begin()->first;
  const double next = std::next(heights.begin())->first;
  if (lowest < 1e-3 || lowest > 2.01 * (next - lowest)) return;
  for (auto& [x, station] : by_x) {
    const double y = station.levels.at(lowest);
    if (y <= 0) continue;
    const double base = carried_down({x, y, lowest}, {x, station.levels.at(next), next}, 0);
    station.levels[base >= 0 ? 0 : lowest * base / (base - y)] = std::max(base, 0.0);
    warn(warnings, place,
         message("the lowest waterline is at z = {:g} m, so each side is carried straight on down to the baseline; a "
                 "column for z = 0 settles it",
                 lowest));
  }
}

std::shared_ptr<const Original> original_of(const std::map<double, Column>& by_x) {
  Original original;
  for (const auto& [x, station] : by_x) {
    std::vector<Vec3> points;
    for (const auto& [z, y] : station.levels) {
      if (y > 0) points.push_back({x, y, z});
    }
    if (!points.empty()) original.stations.push_back(points);
  }
  return std::make_shared<Original>(std::move(original));
}

}  // namespace

double carried_down(const Vec3& lowest, const Vec3& next, double baseline) {
  return lowest.y - std::max(next.y - lowest.y, 0.0) * (lowest.z - baseline) / std::max(next.z - lowest.z, 1e-9);
}

Offsets wide_offsets(Rows rows, const OffsetsReading& reading, Notices& warnings) {
  const Grid grid = grid_of(rows, reading, warnings);
  std::map<double, Column> by_x = columns_of(grid, reading, warnings);
  Offsets offsets{.creases = {flat_of_bottom}, .original = original_of(by_x)};
  if (by_x.empty()) return offsets;
  carry_down_to_the_baseline(by_x, grid.place, warnings);
  const double from = by_x.begin()->first;
  const double length = by_x.rbegin()->first - from;
  for (auto& [x, station] : by_x)
    station.levels =
        within_the_hull(station, reading.deck_height(x), by_x.size() > 4 && std::abs((x - from) / length - 0.5) > 0.4);

  const auto has_hull = [](const auto& entry) { return !entry.second.levels.empty(); };
  const auto first = std::ranges::find_if(by_x, has_hull);
  const auto end = std::ranges::find_if(std::views::reverse(by_x), has_hull).base();
  if (first == by_x.end()) return offsets;
  // An empty station next to the hull is its stem or sternpost: a line on the centreline, as deep as its neighbour.
  const auto add_post = [&](double x, Levels beside) {
    for (auto& [z, y] : beside) y = 0;
    offsets.stations.push_back(section_through(x, beside));
  };
  if (first != by_x.begin()) add_post(std::prev(first)->first, first->second.levels);
  for (auto station = first; station != end; ++station) {
    if (!has_hull(*station)) {
      throw InputError(station->second.place, "this station has no hull, and parts the vessel in two",
                       "Give it half-breadths, or delete the row");
    }
    offsets.stations.push_back(section_through(station->first, station->second.levels));
  }
  if (end != by_x.end()) add_post(end->first, std::prev(end)->second.levels);
  return offsets;
}

}  // namespace mastori::vessel
