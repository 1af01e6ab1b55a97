#pragma once

#include <cstddef>

#include "mastori/base/error.hpp"

/// The most that mastori reads. Each is far above real use, and keeps a wrong or hostile file from taking the machine.
namespace mastori::limits {

constexpr size_t vessel_bytes = 1'000'000, table_bytes = 64'000'000, surface_bytes = 256'000'000;
constexpr size_t deck_bytes = 1'000'000'000;  ///< with all that it includes
constexpr size_t key_depth = 32, list_items = 1000;
constexpr size_t table_cells = 2'000'000, stations = 2000, station_points = 2000, knuckles = 24;
constexpr size_t facets = 5'000'000, facet_crossings = 20'000'000;
constexpr size_t cad_seconds = 120,
                 cad_bytes = 4'000'000'000;  ///< of the processor and of memory, to read IGES or STEP
constexpr size_t include_depth = 32, includes = 10'000;

[[noreturn]] inline void refuse(const Place& place, const Message& things, size_t most) {
  throw InputError(place, message("there are more than {} {}, which is mastori's limit", most, things),
                   "Check that it is the right file, or make it smaller");
}

}  // namespace mastori::limits
