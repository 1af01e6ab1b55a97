#pragma once

#include "mastori/vessel/offsets.hpp"
#include "mastori/vessel/table.hpp"

// What the cells of a table of offsets mean.
namespace mastori::vessel {

/// It points into its row.
struct Cell {
  const TableRow* row = nullptr;
  size_t column = 0;

  const std::string& text() const;
  const Place& place() const { return row->place; }
  /// From 1, as the user's file has it.
  size_t number() const { return row->margin + column + 1; }
  /// Empty, a dash or an x.
  bool is_blank() const;
};

double metres_in(LengthUnit unit);
/// The unit that a heading names, if it names one.
std::optional<LengthUnit> unit_named(std::string_view name);

/// In m. "3-4-2" is in feet, inches and eighths whatever the unit.
std::optional<double> length_of(std::string_view text, LengthUnit unit);
/// These refuse any other cell.
double length_in(const Cell& cell, LengthUnit unit);
double half_breadth_in(const Cell& cell, LengthUnit unit);
/// A whole number from 0 to `most`.
size_t count_in(const Cell& cell, size_t most);

/// The unit of the table's values: that of the vessel file, or else the one that the table names. They must agree.
LengthUnit unit_for(std::optional<LengthUnit> named, const OffsetsReading& reading, const Place& place);
/// What a breadth is to be multiplied by.
double breadth_factor(const OffsetsReading& reading, LengthUnit unit, const Place& place);

/// "12", "½", "9 1/2", "St 3", "AP" or "FP".
bool is_station(std::string_view text);
/// The x of each station. `heading` is what stands over them.
std::vector<double> station_positions(const std::vector<Cell>& stations, const Heading& heading, LengthUnit unit,
                                      const OffsetsReading& reading, Notices& warnings);

/// "0.5", "WL0.3", "wl_0.635m", "500WL", "SH 2", "base line" or "DWL".
bool is_waterline(std::string_view text);
std::vector<double> waterline_heights(const std::vector<Cell>& waterlines, LengthUnit unit,
                                      const OffsetsReading& reading, Notices& warnings);

constexpr std::string_view station_words =
    "station stations stn sta st section sec frame posta postano stationno istasyon kesit";

/// The lines that need no half-breadths.
constexpr std::string_view central_lines = "keel bottom profile stem centreline centerline omurga";
/// "x", or "Distance from AP (m)".
bool names_a_position(const std::string& heading);

/// One offset on a line along the hull.
struct Sample {
  double x = 0, value = 0;
  Cell cell;
};
/// Warns of the one that stands farthest out from its neighbours, if that is far for a hull of this `size`.
void warn_of_unfair(std::vector<Sample> line, double size, Notices& warnings);
/// A breadth that one wild value does not change.
double typical_size(std::vector<double> half_breadths);

}  // namespace mastori::vessel
