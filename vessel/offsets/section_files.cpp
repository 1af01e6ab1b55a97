// Files that list section after section, each as its x, a count, and that many points.

#include <algorithm>

#include "mastori/base/limits.hpp"
#include "mastori/base/text.hpp"
#include "mastori/vessel/offsets/section_lines.hpp"

namespace mastori::vessel {

std::vector<TableRow> lines_of(const std::string& text, const std::string& file) {
  if (static_cast<size_t>(std::ranges::count_if(text, [](char letter) { return letter <= ','; })) >
      8 * limits::table_cells)
    limits::refuse({file}, "cells", limits::table_cells);
  std::vector<TableRow> rows;
  for (const std::string_view line : split(text, '\n')) {
    TableRow& row = rows.emplace_back(Place{file, static_cast<int>(rows.size()) + 1});
    for (size_t at = 0; (at = line.find_first_not_of(", \t", at)) != std::string_view::npos;)
      at += row.cells.emplace_back(line.substr(at, line.find_first_of(", \t", at) - at)).size();
    if (rows.size() > limits::table_cells) limits::refuse(row.place, "cells", limits::table_cells);
  }
  return rows;
}

bool Lines::at_the_end() {
  while (next_ < rows_.size() && rows_[next_].cells.empty()) ++next_;
  return next_ == rows_.size();
}

const TableRow& Lines::next() {
  if (at_the_end())
    throw InputError(rows_.back().place, "the file ends within a section", "Check that all of it was copied");
  return rows_[next_++];
}

Trace Lines::section(double x, const Cell& count, LengthUnit unit) {
  Trace outline(count_in(count, limits::station_points));
  for (Offset& offset : outline) {
    const TableRow& row = next();
    offset = {{x, length_in({&row, 0}, unit), length_in({&row, 1}, unit)}, "", row.place};
  }
  keep_one_side(outline);
  return outline;
}

std::optional<Offsets> block_offsets(Rows rows, const OffsetsReading& reading, Notices& warnings) {
  const auto is_number = [](const std::string& cell) { return parse_number(cell).has_value(); };
  const auto is_point = [&](const TableRow& row) {
    return row.cells.size() == 2 && std::ranges::all_of(row.cells, is_number);
  };
  const auto first = std::ranges::find_if(rows, [&](const TableRow& row) { return is_number(row.cells.front()); });
  if (rows.end() - first < 3 || first->cells.size() < 2 || first->cells.size() > 3 || !is_point(first[1]) ||
      !is_point(first[2]))
    return std::nullopt;
  // With no count in its first row, and its waterlines given, it is a table of two of them.
  if (!reading.waterlines.empty() && first->cells[1].find('.') != std::string::npos) return std::nullopt;
  const LengthUnit unit = unit_for(std::nullopt, reading, first->place);
  Lines lines({first, rows.end()});
  std::vector<Trace> outlines;
  while (!lines.at_the_end()) {
    const TableRow& opening = lines.next();
    if (opening.cells.size() != first->cells.size())
      throw InputError(opening.place, "a section should begin here, with its x and its count",
                       "Check the count of the section before");
    outlines.push_back(lines.section(length_in({&opening, 0}, unit), {&opening, 1}, unit));
  }
  return offsets_of_outlines(std::move(outlines), warnings);
}

// Four lines of text and the length, and then each section's number, x and count. x runs aft from amidships.
Offsets shipx_offsets(const std::string& text, const std::string& file, const OffsetsReading& reading,
                      Notices& warnings) {
  constexpr size_t title_lines = 4;
  const std::vector<TableRow> rows = lines_of(text, file);
  if (rows.size() <= title_lines) return {};
  const LengthUnit unit = unit_for(LengthUnit::metre, reading, {file});
  Lines lines(Rows(rows).subspan(title_lines));
  const double amidships =
      reading.ship.value_or(MainDimensions()).aft_perpendicular + length_in({&lines.next(), 0}, unit) / 2;
  std::vector<Trace> outlines;
  while (!lines.at_the_end()) {
    if (const TableRow& number = lines.next(); number.cells.size() != 1)
      throw InputError(number.place, "a section should begin here, with its x and its count",
                       "Check the count of the section before");
    const double x = amidships - length_in({&lines.next(), 0}, unit);
    outlines.push_back(lines.section(x, {&lines.next(), 0}, unit));
  }
  return offsets_of_outlines(std::move(outlines), warnings);
}

}  // namespace mastori::vessel
