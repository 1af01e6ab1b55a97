#include "mastori/vessel/offsets/grid.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "mastori/base/limits.hpp"
#include "mastori/base/text.hpp"

namespace mastori::vessel {
namespace {

bool is_label(const std::string& text) { return is_waterline(text) || is_station(text); }

bool is_heading(const TableRow& row) {
  const auto labels = std::count_if(row.cells.begin() + 1, row.cells.end(), is_label);
  return labels >= 2 && 2 * labels >= std::ssize(row.cells) - 1;
}

/// It has no breadths, and is not even a station with none.
bool is_note(const TableRow& row) {
  return !is_label(row.cells.front()) &&
         std::none_of(row.cells.begin() + 1, row.cells.end(),
                      [](const std::string& cell) { return length_of(cell, LengthUnit::metre).has_value(); });
}

/// As in "Half-breadths (mm)", "Half-breadths in feet" or "Full breadths".
void read_titles(Rows titles, Grid& grid) {
  for (const TableRow& row : titles) {
    const std::string title = folded(fmt::format("{}", fmt::join(row.cells, " ")));
    const Heading heading = heading_of(title);
    const auto has = [&](const char* word) { return heading.word.find(word) != std::string::npos; };
    if (std::ranges::none_of(std::array{"breadth", "offset", "genislik", "ofset", "beam", "dimensions", "units"}, has))
      continue;
    if (std::ranges::any_of(std::array{"fullbreadth", "fullbeam", "wholebreadth", "tamgenislik"}, has))
      grid.has_full_breadths = true;
    if (!grid.unit) grid.unit = unit_named(heading.unit);
    const std::vector<std::string_view> words = split(title, ' ');
    for (size_t i = 0; i + 1 < words.size() && !grid.unit; ++i) {
      if (words[i] == "in") grid.unit = unit_named(heading_of(words[i + 1]).word);
      if (words[i + 1].starts_with("cinsinden")) grid.unit = unit_named(words[i]);
    }
  }
}

double span_of(const std::vector<Cell>& labels) {
  std::vector<double> values;
  for (const Cell& cell : labels) {
    if (const auto value = length_of(cell.text(), LengthUnit::metre)) values.push_back(*value);
  }
  return values.empty() ? 0 : std::ranges::max(values) - std::ranges::min(values);
}

bool is_transposed(const Heading& corner, const std::vector<Cell>& down, const std::vector<Cell>& across,
                   const Place& place) {
  const auto only = [](const std::vector<Cell>& labels, bool (*one)(std::string_view),
                       bool (*other)(std::string_view)) {
    return std::ranges::any_of(labels, [&](const Cell& cell) { return one(cell.text()) && !other(cell.text()); });
  };
  if (only(down, is_station, is_waterline) || only(across, is_waterline, is_station)) return false;
  if (only(across, is_station, is_waterline) || only(down, is_waterline, is_station)) return true;
  // A hull is much longer than it is deep, but the waterlines may be in mm.
  const double ratio = span_of(down) / std::max(span_of(across), 1e-9);
  if (ratio > 1.5 && ratio < 60) return false;
  if (ratio < 1 / 1.5 && ratio > 1 / 60.0 && span_of(across) < 500) return true;
  if (corner.word.starts_with('x') || corner.is_one_of(station_words) || corner.word.starts_with("st") ||
      corner.word.starts_with("posta"))
    return false;
  if (corner.word.starts_with('z')) return true;
  if (span_of(down) >= 500 && span_of(across) >= 500 && std::max(ratio, 1 / ratio) > 1.5) return ratio < 1;
  throw InputError(place, "the stations could run down this table or across it",
                   "Head the first column x or z, or give transposed = true or false under [hull]");
}

void take_rows(Rows rows, const TableRow* heading, size_t width, Grid& grid, std::vector<Cell>& down) {
  for (const TableRow& row : rows) {
    if (is_note(row) || (heading != nullptr && row.cells == heading->cells && !is_label(row.cells.front()))) continue;
    if (row.cells.size() > width) {
      throw InputError(row.place, "the row has more cells than the heading",
                       "Write decimals with a point, or part the cells by semicolons");
    }
    if (heading_of(row.cells.front()).is_one_of("maxhalfbeam maxhalfbreadth")) {
      grid.factors.assign(1, {&row, 0});
    } else {
      down.push_back({&row, 0});
    }
  }
}

/// Returns the columns that have a label. One headed x takes the place of the stations' numbers.
std::vector<Cell> take_heading(const TableRow& heading, Grid& grid, std::vector<Cell>& down, Notices& warnings) {
  std::vector<Cell> across;
  for (size_t column = 1; column < heading.cells.size(); ++column) {
    const std::string& text = heading.cells[column];
    const auto is_empty = [&](const Cell& first) { return Cell{first.row, column}.text().empty(); };
    // Other columns of numbers stand after the waterlines, or else number the stations.
    const auto is_among_the_waterlines = [&] {
      return !heading_of(text).is_one_of(station_words) && heading_of(text).word != "no" &&
             std::ranges::any_of(std::span(heading.cells).subspan(column), is_label) &&
             std::ranges::any_of(
                 down, [&](const Cell& first) { return parse_number(Cell{first.row, column}.text()).has_value(); });
    };
    if (is_label(text)) {
      across.push_back({&heading, column});
    } else if (names_a_position(text)) {
      if (is_waterline(heading.cells.front())) across.insert(across.begin(), {&heading, 0});
      grid.corner = {"x", heading_of(text).unit};
      if (heading_of(text).word.ends_with("fp") || heading_of(text).word.ends_with("bow"))
        warn(warnings, heading.place,
             message("the column \"{}\" is taken to run forward, unless from_the_bow = true", text));
      for (Cell& cell : down) cell.column = column;
    } else if (text.find_first_of("0123456789#") != std::string::npos ||
               (text.empty() && !std::ranges::all_of(down, is_empty)) || is_among_the_waterlines()) {
      length_in({&heading, column}, LengthUnit::metre);  // a misspelt waterline is refused
    } else if (!text.empty()) {
      warn(warnings, heading.place, message("the column \"{}\" is not used", text));
    }
  }
  return across;
}

}  // namespace

void refuse_heading(const Place& place) {
  throw InputError(place, "the heading is neither x,y,z nor a row of waterlines in order",
                   "Begin the table with x,y,z,knuckle, or with x and the heights of two or more waterlines");
}

Grid grid_of(Rows rows, const OffsetsReading& reading, Notices& warnings) {
  const auto heading =
      reading.waterlines.empty() ? std::ranges::find_if(rows, is_heading) : std::ranges::find_if_not(rows, is_note);
  if (heading == rows.end()) refuse_heading(rows.front().place);
  Grid grid{heading->place, heading_of(heading->cells.front())};
  read_titles({rows.begin(), heading}, grid);
  std::vector<Cell> down;
  if (!reading.waterlines.empty()) {
    reading.note_use("waterlines");
    take_rows({heading, rows.end()}, nullptr, reading.waterlines.size() + 1, grid, grid.stations);
    for (size_t column = 1; column <= reading.waterlines.size(); ++column)
      grid.waterlines.push_back({&*heading, column});
    grid.factors.clear();
    return grid;
  }
  take_rows({heading + 1, rows.end()}, &*heading, heading->cells.size(), grid, down);
  if (std::max(down.size(), heading->cells.size()) > limits::stations)
    limits::refuse(grid.place, "stations", limits::stations);
  if (down.size() * heading->cells.size() > limits::table_cells)
    limits::refuse(grid.place, "cells", limits::table_cells);
  if (is_station(heading->cells.front()) && std::ranges::none_of(heading->cells, names_a_position) && !down.empty() &&
      down.front().text() != heading->cells.front())
    warn(warnings, grid.place,
         "this row is taken for the waterlines' heights; for a table without them, give waterlines under [hull]");
  const std::vector<Cell> across = take_heading(*heading, grid, down, warnings);
  if (down.size() > 1) reading.note_use("transposed");
  grid.transposed = down.size() > 1 &&
                    (reading.transposed ? *reading.transposed : is_transposed(grid.corner, down, across, grid.place));
  grid.stations = grid.transposed ? across : down;
  grid.waterlines = grid.transposed ? down : across;
  if (grid.transposed)
    grid.corner = {grid.corner.word.find('x') != std::string::npos ? "x" : "station", grid.corner.unit};
  for (const Cell& cell : grid.waterlines) {
    if (!is_waterline(cell.text())) length_in(cell, LengthUnit::metre);
  }
  if (!grid.factors.empty()) {
    if (grid.transposed) refuse_heading(grid.place);
    const TableRow* factors = grid.factors.front().row;
    grid.factors = grid.waterlines;
    for (Cell& cell : grid.factors) cell.row = factors;
  }
  return grid;
}

}  // namespace mastori::vessel
