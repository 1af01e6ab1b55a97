// Points as x y z with no heading, as Maxsurf and Rhino list them. A line may name each station, and a word mark a
// knuckle.

#include <algorithm>

#include <fmt/format.h>

#include "mastori/base/text.hpp"
#include "mastori/vessel/offsets/layouts.hpp"

namespace mastori::vessel {

std::optional<Offsets> listed_offsets(Rows rows, const OffsetsReading& reading, Notices& warnings) {
  const auto is_a_number = [](const std::string& cell) { return parse_number(cell).has_value(); };
  std::vector<TableRow> points{{rows.front().place, {"x", "y", "z", "knuckle"}}};
  size_t stations = 0;
  int knuckles = 0;
  for (const TableRow& row : rows) {
    const auto numbers = std::ranges::count_if(row.cells, is_a_number);
    if (!is_a_number(row.cells.front()) && numbers < 2) continue;
    if (numbers != 3 || row.cells.size() > 4 || is_a_number(row.cells.back()) != (row.cells.size() == 3))
      return std::nullopt;
    if (row.cells.front() != points.back().cells.front()) std::tie(stations, knuckles) = std::pair(stations + 1, 0);
    TableRow& point = points.emplace_back(row);
    if (row.cells.size() == 4 && heading_of(row.cells[3]).is_one_of("knuckle k kirik"))
      point.cells[3] = fmt::format("knuckle {}", ++knuckles);
  }
  // A wide table of two waterlines has a new x on every row.
  if (stations < 2 || points.size() <= 2 * stations) return std::nullopt;
  warn(warnings, points[1].place,
       "the columns have no heading, and are taken for x, y and z; a first line of x,y,z settles it");
  return long_offsets(points, reading, warnings);
}

}  // namespace mastori::vessel
