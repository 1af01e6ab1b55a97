#pragma once

// For a program that has a table's rows already, and knows its layout and its unit.

#include "mastori/vessel/offsets/layouts.hpp"

namespace mastori::vessel {

/// A cell as metres.
inline double length_in(const TableRow& row, size_t column, LengthUnit unit) { return length_in({&row, column}, unit); }
inline double half_breadth_in(const TableRow& row, size_t column, LengthUnit unit) {
  return half_breadth_in({&row, column}, unit);
}

/// Both take the heading as their first row.
inline Offsets long_offsets(Rows rows, LengthUnit unit, Notices& warnings) {
  return long_offsets(rows, OffsetsReading{unit}, warnings).value_or(Offsets());
}
inline Offsets wide_offsets(Rows rows, LengthUnit unit, const std::function<double(double)>& deck_height) {
  Notices unheard;
  return wide_offsets(rows, {.unit = unit, .deck_height = deck_height}, unheard);
}

}  // namespace mastori::vessel
