#pragma once

#include <span>

#include "mastori/vessel/offsets/cells.hpp"

// The forms that a hull comes in, for read_offsets.
namespace mastori::vessel {

/// Points between two offsets on a faired curve. The chords then lie within 0.1 mm of a bilge of 1 m radius.
constexpr int fairing_steps = 24;

using Rows = std::span<const TableRow>;

struct Offset {
  Vec3 point;
  std::string knuckle;
  Place place;
};
/// The points of one station.
using Trace = std::vector<Offset>;

/// Each trace runs from the keel up to the deck edge. It is faired between its knuckles, or else left straight from
/// point to point.
Offsets offsets_of(std::vector<Trace> stations, bool is_faired, Notices& warnings);

/// For another program's sections. They may run either way, go on across the deck, and stand on a line of no breadth.
/// Their corners become knuckles where they line up along the hull.
Offsets offsets_of_outlines(std::vector<Trace> outlines, Notices& warnings);

// Each of these gives nothing if the table is not of its kind.
std::optional<Offsets> long_offsets(Rows rows, const OffsetsReading& reading, Notices& warnings);
std::optional<Offsets> boatbuilders_offsets(Rows rows, const OffsetsReading& reading, Notices& warnings);
std::optional<Offsets> delftship_offsets(Rows rows, const OffsetsReading& reading, Notices& warnings);
std::optional<Offsets> block_offsets(Rows rows, const OffsetsReading& reading, Notices& warnings);
Offsets wide_offsets(Rows rows, const OffsetsReading& reading, Notices& warnings);

Offsets shipx_offsets(const std::string& text, const std::string& file, const OffsetsReading& reading,
                      Notices& warnings);
Offsets ghs_offsets(const std::string& text, const std::string& file, Notices& warnings);
Offsets stl_offsets(const std::string& bytes, const std::string& file, const OffsetsReading& reading,
                    Notices& warnings);

}  // namespace mastori::vessel
