#pragma once

#include "mastori/vessel/offsets/layouts.hpp"

namespace mastori::vessel {

/// Where the stations, waterlines and breadths of a wide table stand among its titles and notes.
struct Grid {
  Place place;
  Heading corner;                  ///< what heads the stations
  std::optional<LengthUnit> unit;  ///< that a title names
  std::vector<Cell> stations, waterlines;
  std::vector<Cell> factors;  ///< on each waterline's breadths, as the Series 60 tables have them
  bool transposed = false;
  bool has_full_breadths = false;  ///< a title says so

  Cell at(size_t station, size_t waterline) const {
    const Cell& own = stations[station];
    return transposed ? Cell{waterlines[waterline].row, own.column} : Cell{own.row, waterlines[waterline].column};
  }
};

Grid grid_of(Rows rows, const OffsetsReading& reading, Notices& warnings);

[[noreturn]] void refuse_heading(const Place& place);

}  // namespace mastori::vessel
