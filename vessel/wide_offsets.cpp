// The wide layout: stations down, waterlines across.

#include <algorithm>
#include <map>
#include <ranges>

#include <fmt/format.h>

#include "mastori/base/curve.hpp"
#include "mastori/vessel/offset_layouts.hpp"

namespace mastori::vessel {
namespace {

/// Half-breadths by height.
using Breadths = std::map<double, double>;

std::vector<double> waterlines_of(const TableRow& heading, LengthUnit unit) {
  std::vector<double> heights;
  for (size_t column = 1; column < heading.cells.size(); ++column) heights.push_back(length_in(heading, column, unit));
  const bool in_order = std::ranges::is_sorted(heights) || std::ranges::is_sorted(heights, std::greater());
  if (heights.size() < 2 || !in_order || std::ranges::adjacent_find(heights) != heights.end()) {
    throw InputError(heading.place, "the heading is neither x,y,z nor a row of waterlines in order",
                     "Begin the table with x,y,z,knuckle, or with x and the heights of two or more waterlines");
  }
  return heights;
}

/// From the keel to the highest waterline that has breadth. Empty where the station has no hull.
Breadths breadths_of(const TableRow& row, const std::vector<double>& heights, LengthUnit unit, double deck) {
  if (row.cells.size() > heights.size() + 1) {
    throw InputError(row.place, "the row has more cells than the heading",
                     "Write decimals with a point, or part the cells by semicolons");
  }
  Breadths breadths;
  for (size_t i = 0; i < heights.size(); ++i) {
    const std::string cell = i + 1 < row.cells.size() ? row.cells[i + 1] : "";
    const bool blank = cell.empty() || cell == "-" || cell == "–" || cell == "—";
    breadths[heights[i]] = blank ? 0 : half_breadth_in(row, i + 1, unit);
  }
  auto lowest = std::ranges::find_if(breadths, [](const auto& entry) { return entry.second > 0; });
  if (lowest == breadths.end()) return {};
  const auto closed = std::find_if(lowest, breadths.end(), [](const auto& entry) { return entry.second == 0; });
  if (closed != breadths.end() && closed->first <= deck) {
    throw InputError(
        row.place,
        fmt::format("the station has breadth below z = {:g} m but none there, under the deck", closed->first),
        "Give a half-breadth for every waterline from the keel up to the deck");
  }
  if (lowest != breadths.begin()) --lowest;
  return {lowest, closed};
}

Section faired(double x, const Breadths& breadths) {
  std::vector<double> zs;
  std::vector<double> ys;
  for (const auto& [z, y] : breadths) {
    zs.push_back(z);
    ys.push_back(y);
  }
  const Curve half_breadth = Curve::shape_preserving(zs, ys);
  std::vector<Vec3> points{{x, 0, zs.front()}, {x, ys.front(), zs.front()}};
  for (size_t i = 1; i < zs.size(); ++i) {
    for (int step = 1; step <= fairing_steps; ++step) {
      const double z = std::lerp(zs[i - 1], zs[i], static_cast<double>(step) / fairing_steps);
      points.push_back({x, half_breadth(z), z});
    }
  }
  return {Polyline(points), {{flat_of_bottom, ys.front()}}};
}

}  // namespace

Offsets wide_offsets(std::span<const TableRow> rows, LengthUnit unit,
                     const std::function<double(double)>& deck_height) {
  const std::vector<double> heights = waterlines_of(rows.front(), unit);
  struct Station {
    Breadths breadths;
    Place place;
  };
  std::map<double, Station> by_x;
  for (const TableRow& row : rows.subspan(1)) {
    const double x = length_in(row, 0, unit);
    if (!by_x.emplace(x, Station{breadths_of(row, heights, unit, deck_height(x)), row.place}).second) {
      throw InputError(row.place, fmt::format("the station x = {:g} m comes twice", x), "Give each station one row");
    }
  }

  const auto has_hull = [](const auto& entry) { return !entry.second.breadths.empty(); };
  const auto first = std::ranges::find_if(by_x, has_hull);
  const auto end = std::ranges::find_if(std::views::reverse(by_x), has_hull).base();
  Offsets offsets{.creases = {flat_of_bottom}};
  if (first == by_x.end()) return offsets;
  // An empty station next to the hull is its stem or sternpost: a line on the centreline, as deep as its neighbour.
  const auto add_post = [&](double x, Breadths beside) {
    for (auto& [z, y] : beside) y = 0;
    offsets.stations.push_back(faired(x, beside));
  };
  if (first != by_x.begin()) add_post(std::prev(first)->first, first->second.breadths);
  for (auto station = first; station != end; ++station) {
    if (!has_hull(*station)) {
      throw InputError(station->second.place, "this station has no hull, and parts the vessel in two",
                       "Give it half-breadths, or delete the row");
    }
    offsets.stations.push_back(faired(station->first, station->second.breadths));
  }
  if (end != by_x.end()) add_post(end->first, std::prev(end)->second.breadths);
  return offsets;
}

}  // namespace mastori::vessel
