// Files that list section after section, each as its x, a count, and that many points.

#include <algorithm>

#include <fmt/format.h>

#include "mastori/base/limits.hpp"
#include "mastori/base/text.hpp"
#include "mastori/vessel/offsets/layouts.hpp"

namespace mastori::vessel {
namespace {

/// Every line, blank ones too, in words that commas or spaces part.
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

class Lines {
 public:
  explicit Lines(Rows rows) : rows_(rows) {}

  bool at_the_end() {
    while (next_ < rows_.size() && rows_[next_].cells.empty()) ++next_;
    return next_ == rows_.size();
  }

  const TableRow& next() {
    if (at_the_end())
      throw InputError(rows_.back().place, "the file ends within a section", "Check that all of it was copied");
    return rows_[next_++];
  }

  Trace section(double x, const Cell& count, LengthUnit unit) {
    Trace outline(count_in(count, limits::station_points));
    for (Offset& offset : outline) {
      const TableRow& row = next();
      offset = {{x, half_breadth_in({&row, 0}, unit), length_in({&row, 1}, unit)}, "", row.place};
    }
    return outline;
  }

 private:
  Rows rows_;
  size_t next_ = 0;
};

bool opens(const TableRow& row, std::string_view stars) { return row.cells.size() == 1 && row.cells[0] == stars; }

std::string name_in(const TableRow& row) { return lower_case(fmt::format("{}", fmt::join(row.cells, " "))); }

/// A component gives its name, its side, a factor, a shift and its shape.
Vec3 shift_of(Rows rows, const std::string& shape) {
  for (size_t i = 0; i + 5 < rows.size(); ++i) {
    if (!opens(rows[i], "**") || name_in(rows[i + 5]) != shape) continue;
    if (length_in({&rows[i + 2], 0}, LengthUnit::metre) != 0 || length_in({&rows[i + 4], 1}, LengthUnit::foot) != 0)
      throw InputError(rows[i + 2].place, "the hull is not one body on the centreline",
                       "Export a single, symmetric hull");
    return {-length_in({&rows[i + 4], 0}, LengthUnit::foot), 0, length_in({&rows[i + 4], 2}, LengthUnit::foot)};
  }
  return {};
}

}  // namespace

std::optional<Offsets> block_offsets(Rows rows, const OffsetsReading& reading, Notices& warnings) {
  const auto is_number = [](const std::string& cell) { return parse_number(cell).has_value(); };
  const auto is_point = [&](const TableRow& row) {
    return row.cells.size() == 2 && std::ranges::all_of(row.cells, is_number);
  };
  const auto first = std::ranges::find_if(rows, [&](const TableRow& row) { return is_number(row.cells.front()); });
  if (rows.end() - first < 3 || first->cells.size() < 2 || first->cells.size() > 3 || !is_point(first[1]) ||
      !is_point(first[2]))
    return std::nullopt;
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

// A shape follows a line of one star: its name, the count of its sections, and the sections. All is in feet, whatever
// unit the file prefers, and x runs aft.
Offsets ghs_offsets(const std::string& text, const std::string& file, Notices& warnings) {
  const std::vector<TableRow> rows = lines_of(text, file);
  std::vector<size_t> shapes;
  for (size_t i = 1; i + 1 < rows.size(); ++i) {
    if (opens(rows[i - 1], "*")) shapes.push_back(i);
  }
  if (shapes.empty()) throw InputError({file}, "this GHS file has no shape", "Save it as a geometry file, in text");
  const auto named = std::ranges::find_if(shapes, [&](size_t i) { return name_in(rows[i]) == "hull"; });
  const size_t hull = named != shapes.end() ? *named : shapes.front();
  if (shapes.size() > 1) {
    warn(warnings, rows[hull].place,
         message("only this shape is read; {} more, such as tanks and appendages, are left out", shapes.size() - 1));
  }
  const Vec3 shift = shift_of(rows, name_in(rows[hull]));
  Lines lines(Rows(rows).subspan(hull + 1));
  std::vector<Trace> outlines(count_in({&lines.next(), 0}, limits::stations));
  for (Trace& outline : outlines) {
    const TableRow& opening = lines.next();
    outline = lines.section(-length_in({&opening, 0}, LengthUnit::foot), {&opening, 1}, LengthUnit::foot);
    for (Offset& offset : outline) offset.point += shift;
  }
  return offsets_of_outlines(std::move(outlines), warnings);
}

}  // namespace mastori::vessel
