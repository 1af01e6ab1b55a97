#include <algorithm>

#include <fmt/format.h>

#include "mastori/base/text.hpp"
#include "mastori/vessel/offset_layouts.hpp"

namespace mastori::vessel {
namespace {

constexpr double foot = 0.3048;

/// "3-4-2" is 3 feet and 4 2/8 inches. A last "+" or "-" adds or takes a sixteenth.
std::optional<double> parse_feet_inches_eighths(std::string_view text) {
  const bool negative = text.starts_with('-');
  if (negative) text.remove_prefix(1);
  const double sixteenths = text.ends_with('+') ? 1 : text.ends_with('-') ? -1 : 0;
  if (sixteenths != 0) text.remove_suffix(1);
  const auto parts = split(text, '-');
  if (parts.size() > 3) return std::nullopt;
  constexpr std::array<double, 3> per_foot{1, 12, 96};
  constexpr std::array<double, 3> below{1e6, 12, 8};
  double feet = sixteenths / 192;
  for (size_t i = 0; i < parts.size(); ++i) {
    const auto part = parse_number(parts[i]);
    if (!part || *part >= below[i]) return std::nullopt;
    feet += *part / per_foot[i];
  }
  return negative ? -feet : feet;
}

}  // namespace

double length_in(const TableRow& row, size_t column, LengthUnit unit) {
  const std::string cell = column < row.cells.size() ? row.cells[column] : "";
  const bool in_eighths = unit == LengthUnit::foot_inch_eighth;
  const auto value = in_eighths ? parse_feet_inches_eighths(cell) : parse_number(cell);
  if (!value || std::abs(*value) > 1e7) {
    throw InputError(
        row.place,
        fmt::format("column {} {}", column + 1,
                    cell.empty() ? "is empty" : "holds \"" + cell + "\", which is not a length"),
        in_eighths ? "Write feet, inches and eighths, such as 3-4-2" : "Write a plain number, such as 2.85");
  }
  return *value * (unit == LengthUnit::metre ? 1 : unit == LengthUnit::millimetre ? 1e-3 : foot);
}

double half_breadth_in(const TableRow& row, size_t column, LengthUnit unit) {
  const double y = length_in(row, column, unit);
  if (y < 0) {
    throw InputError(row.place, fmt::format("the half-breadth {} crosses the centreline", row.cells[column]),
                     "Give one side only, with y from 0 outward");
  }
  return y;
}

Offsets read_offsets(const std::filesystem::path& file, LengthUnit unit,
                     const std::function<double(double)>& deck_height, const Place& named_at, Warnings& warnings) {
  const std::vector<TableRow> rows = read_table(file, named_at);
  if (rows.empty())
    throw InputError({file.string()}, "the table of offsets is empty", "Give it a heading and the stations");
  const std::vector<std::string>& heading = rows.front().cells;
  const auto is_word = [](const std::string& cell) {
    return !cell.empty() && std::isalpha(static_cast<unsigned char>(cell[0])) != 0;
  };
  Offsets offsets = std::any_of(heading.begin() + 1, heading.end(), is_word) ? long_offsets(rows, unit, warnings)
                                                                             : wide_offsets(rows, unit, deck_height);
  if (offsets.stations.size() < 2) {
    throw InputError({file.string()}, "the offsets have fewer than two stations",
                     "Give at least both ends of the hull");
  }
  return offsets;
}

}  // namespace mastori::vessel
