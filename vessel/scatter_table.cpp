#include "mastori/vessel/scatter_table.hpp"

#include <set>

#include "mastori/base/limits.hpp"
#include "mastori/base/text.hpp"
#include "mastori/vessel/table.hpp"

namespace mastori::vessel {
namespace {

constexpr Range heights{0.01, 25}, periods{1, 30}, shares{0, 1e12};
constexpr size_t most_cells = 2500;

double number_in(const TableRow& row, size_t column, const Range& limits) {
  const std::string cell = column < row.cells.size() ? row.cells[column] : "";
  const std::optional<double> value = parse_number(cell);
  if (value && limits.holds(*value)) return *value;
  throw InputError(
      row.place,
      message("column {} holds \"{}\", where a number from {:g} to {:g} should be", row.margin + column + 1, cell,
              limits.from, limits.to),
      "Give Hs in m and Tz in s, each at the middle of its class, and a share or a count that is not negative");
}

/// Tp or T01 in the place of Tz would make every sea longer, and so kinder to a small boat.
void require_zero_crossing(const TableRow& heading) {
  for (const std::string& cell : heading.cells) {
    const std::string word = heading_of(cell).word;
    if (word.ends_with("tp") || word.ends_with("te") || word.ends_with("t01") || word.ends_with("tm01") ||
        word.starts_with("peak"))
      throw InputError(heading.place, message("\"{}\" is not the zero-crossing period", cell),
                       "Give Tz, which is about 0.75 Tp or 0.93 T01");
    if (const std::string unit = heading_of(cell).unit; unit == "ft" || unit == "cm" || unit == "mm" || unit == "hz")
      throw InputError(heading.place, message("the column of {} is in {}", word, unit), "Give Hs in m and Tz in s");
  }
}

using Cells = std::vector<std::pair<SeaState, Place>>;

Cells in_columns(const std::vector<TableRow>& rows) {
  const TableRow& heading = rows.front();
  const auto column_of = [&](const char* name, std::string_view words) {
    const auto is_it = [&](const std::string& cell) { return heading_of(cell).is_one_of(words); };
    if (std::ranges::count_if(heading.cells, is_it) != 1)
      throw InputError(heading.place, message("the table needs just one column of {}", name),
                       "Head it Hs,Tz,share; or give a grid, with the periods across and the heights down");
    return static_cast<size_t>(std::ranges::find_if(heading.cells, is_it) - heading.cells.begin());
  };
  const std::array columns{column_of("Hs", "hs hm0 height yukseklik"), column_of("Tz", "tz t02 tm02 period periyot"),
                           column_of("share", "share count probability p percent oran adet olasilik")};
  Cells cells;
  for (const TableRow& row : std::span(rows).subspan(1))
    cells.push_back(
        {{number_in(row, columns[0], heights), number_in(row, columns[1], periods), number_in(row, columns[2], shares)},
         row.place});
  return cells;
}

/// A blank cell is 0. A row or a column of totals is no sea state, and is refused by its heading.
Cells in_a_grid(const std::vector<TableRow>& rows) {
  TableRow heading = rows.front();
  if (heading.margin > rows.back().margin) {  // its corner is blank
    heading.cells.insert(heading.cells.begin(), "");
    --heading.margin;
  }
  Cells cells;
  for (const TableRow& row : std::span(rows).subspan(1)) {
    if (row.cells.size() > heading.cells.size())
      throw InputError(row.place, "the row has more cells than the heading",
                       "Write decimals with a point, or part the cells by semicolons");
    for (size_t i = 1; i < row.cells.size(); ++i) {
      if (!row.cells[i].empty())
        cells.push_back(
            {{number_in(row, 0, heights), number_in(heading, i, periods), number_in(row, i, shares)}, row.place});
    }
  }
  return cells;
}

}  // namespace

std::vector<SeaState> read_scatter_table(const std::filesystem::path& file, const Place& named_at, Notices& warnings) {
  const std::vector<TableRow> rows = read_table(file, named_at, "", warnings);
  const Place whole{file.string()};
  if (rows.size() < 2)
    throw InputError(whole, "the table has fewer than two rows", "Give a heading, and a row for each sea state");
  require_zero_crossing(rows.front());
  const bool is_a_grid = rows.front().cells.size() > 1 && parse_number(rows.front().cells[1]);
  if (is_a_grid && rows.front().margin == rows.back().margin && parse_number(rows.front().cells[0]))
    throw InputError(rows.front().place, "the table has no heading",
                     "Head it Hs,Tz,share; or give a grid, with the periods across and the heights down");

  std::vector<SeaState> states;
  std::set<std::pair<double, double>> seen;
  double sum = 0;
  double too_steep = 0;
  for (const auto& [state, place] : is_a_grid ? in_a_grid(rows) : in_columns(rows)) {
    if (!seen.emplace(state.height, state.period).second)
      throw InputError(place, message("the sea of {:g} m and {:g} s comes twice", state.height, state.period),
                       "Give each one cell");
    if (state.share > 0) states.push_back(state);
    if (states.size() > most_cells) limits::refuse(place, "cells", most_cells);
    sum += state.share;
    too_steep += state.height > 0.22 * square(state.period) ? state.share : 0;  // 1 in 7
  }
  if (sum == 0) throw InputError(whole, "no sea state has a share", "Give a heading, and a row for each sea state");
  if (too_steep > 0.2 * sum)
    throw InputError(whole, "many of its seas are steeper than water can stand",
                     "Check that Hs and Tz are not swapped");
  if (std::abs(std::remainder(std::log10(sum), 1)) > 0.01)
    warn(warnings, whole,
         message("the shares sum to {:.6g}, and are taken as counts: check that none is missing", sum));
  for (SeaState& state : states) state.share /= sum;
  return states;
}

}  // namespace mastori::vessel
