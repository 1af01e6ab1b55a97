#include <algorithm>

#include "mastori/base/text.hpp"
#include "mastori/vessel/offsets/layouts.hpp"

namespace mastori::vessel {
namespace {

bool is_a_number(const std::string& cell) { return parse_number(cell).has_value(); }

/// No table in mm gives every size to a thousandth of one, and nothing of 1000 or more.
void drop_thousands_in_mm(std::vector<TableRow>& rows, const OffsetsReading& reading, Notices& warnings) {
  bool is_in_mm = reading.unit == LengthUnit::millimetre;
  std::vector<std::string*> marked;
  Place place;
  for (TableRow& row : rows) {
    for (std::string& cell : row.cells) {
      is_in_mm = is_in_mm || (!reading.unit && heading_of(cell).unit == "mm");
      const size_t mark = cell.find('.');
      if (!is_a_number(cell)) continue;
      if (mark == std::string::npos ? cell.size() > 3 : mark + 4 != cell.size() || mark > 3 || cell.starts_with('0'))
        return;
      if (mark == std::string::npos) continue;
      if (marked.empty()) place = row.place;
      marked.push_back(&cell);
    }
  }
  if (!is_in_mm || marked.empty()) return;
  warn(warnings, place, message("the table is in mm, so the mark in {} is taken to part thousands", *marked.front()));
  for (std::string* cell : marked) std::erase(*cell, '.');
}

/// "4-6", "4 to 6" or "4, 5, 6" stands for a parallel body, which its two ends give.
void part_shared_rows(std::vector<TableRow>& rows) {
  std::vector<TableRow> parted;
  for (const TableRow& row : rows) {
    std::string label = row.cells.front();
    for (const char* word : {" to ", "...", "..", " & ", "&", ", ", "-"}) {
      for (size_t at = label.find(word); at != std::string::npos; at = label.find(word))
        label.replace(at, std::string_view(word).size(), "|");
    }
    const std::vector<std::string_view> parts = split(label, '|');
    std::vector<double> numbers;
    for (const std::string_view part : parts) numbers.push_back(parse_number(trim(part)).value_or(-1));
    // Three with dashes are feet, inches and eighths.
    const bool is_shared = parts.size() > 1 && std::ranges::count(row.cells.front(), '-') < 2 && row.cells.size() > 2 &&
                           std::ranges::min(numbers) >= 0 &&
                           std::ranges::adjacent_find(numbers, std::greater_equal()) == numbers.end() &&
                           std::none_of(row.cells.begin() + 1, row.cells.end(),
                                        [](const std::string& cell) { return cell.find('-', 1) != std::string::npos; });
    parted.push_back(row);
    if (!is_shared) continue;
    parted.back().cells.front() = trim(parts.front());
    parted.emplace_back(row).cells.front() = trim(parts.back());
  }
  rows = std::move(parted);
}

/// Of a row of the waterlines' numbers and one of their heights, only the heights are needed.
void keep_one_heading(std::vector<TableRow>& rows) {
  const auto names = [](const TableRow& row, std::string_view words) {
    return row.cells.size() > 2 && heading_of(row.cells.front()).is_one_of(words);
  };
  constexpr std::string_view numbers = "waterline waterlines wl wlno waterlineno sh suhatti suhatlari station posta x";
  constexpr std::string_view heights = "z height heights wlheight waterlineheight yukseklik";
  for (size_t i = 0; i + 1 < rows.size(); ++i) {
    const bool numbers_first = names(rows[i], numbers) && names(rows[i + 1], heights);
    if (!numbers_first && (!names(rows[i], heights) || !names(rows[i + 1], numbers))) continue;
    TableRow heading = rows[numbers_first ? i + 1 : i];
    if (!std::all_of(heading.cells.begin() + 1, heading.cells.end(), is_a_number)) return;
    const std::string unit = heading_of(heading.cells.front()).unit;
    for (std::string& cell : heading.cells)
      cell.insert(0, "z ").append(unit_named(unit) && unit != "in" ? ' ' + unit : "");
    heading.cells.front() = heading_of(rows[numbers_first ? i : i + 1].cells.front()).word == "x" ? "x" : "station";
    rows[i] = heading;
    rows.erase(rows.begin() + static_cast<long>(i) + 1);
    return;
  }
}

/// A date among numbers would otherwise make a title of its row.
void refuse_dates(const std::vector<TableRow>& rows) {
  for (const TableRow& row : rows) {
    for (size_t i = 1; i < row.cells.size(); ++i) {
      if (row.cells[i].starts_with(date_in_a_cell) && is_a_number(row.cells[i - 1]))
        length_in({&row, i}, LengthUnit::metre);
    }
  }
}

}  // namespace

void make_plain(std::vector<TableRow>& rows, const OffsetsReading& reading, Notices& warnings) {
  refuse_dates(rows);
  drop_thousands_in_mm(rows, reading, warnings);
  if (reading.unit != LengthUnit::foot_inch_eighth) part_shared_rows(rows);
  keep_one_heading(rows);
}

void number_the_stations(std::vector<TableRow>& rows, const OffsetsReading& reading) {
  std::vector<TableRow*> stations;
  std::vector<double> firsts;
  for (TableRow& row : rows) {
    if (std::ranges::none_of(row.cells, is_a_number)) continue;
    if (row.cells.size() > reading.waterlines.size()) return;
    stations.push_back(&row);
    firsts.push_back(parse_number(row.cells.front()).value_or(0));
  }
  // Else they are stations, whose highest waterline is blank.
  if (!reading.station_spacing || std::ranges::adjacent_find(firsts, std::greater_equal()) == firsts.end()) return;
  for (size_t i = 0; i < stations.size(); ++i) {
    stations[i]->cells.insert(stations[i]->cells.begin(), std::to_string(i));
    --stations[i]->margin;
  }
}

}  // namespace mastori::vessel
