#pragma once

// The two layouts of an offsets table, for read_offsets.

#include <span>

#include "mastori/vessel/offsets.hpp"
#include "mastori/vessel/table.hpp"

namespace mastori::vessel {

/// Points between two offsets on a faired curve. The chords then lie within 0.1 mm of a bilge of 1 m radius.
constexpr int fairing_steps = 24;

/// A cell as metres.
double length_in(const TableRow& row, size_t column, LengthUnit unit);
double half_breadth_in(const TableRow& row, size_t column, LengthUnit unit);

/// Both take the heading as their first row.
Offsets long_offsets(std::span<const TableRow> rows, LengthUnit unit, Warnings& warnings);
Offsets wide_offsets(std::span<const TableRow> rows, LengthUnit unit, const std::function<double(double)>& deck_height);

}  // namespace mastori::vessel
