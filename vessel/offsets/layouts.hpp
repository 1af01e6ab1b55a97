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
/// Points with no heading, and a table of named lines with a row for each station.
std::optional<Offsets> listed_offsets(Rows rows, const OffsetsReading& reading, Notices& warnings);
std::optional<Offsets> chine_table_offsets(Rows rows, const OffsetsReading& reading, Notices& warnings);
std::optional<Offsets> block_offsets(Rows rows, const OffsetsReading& reading, Notices& warnings);
Offsets wide_offsets(Rows rows, const OffsetsReading& reading, Notices& warnings);

/// Rewrites what only people would write so, before any layout reads it: marks for thousands in mm, a row for several
/// stations, and two rows of headings.
void make_plain(std::vector<TableRow>& rows, const OffsetsReading& reading, Notices& warnings);
/// With the keys for its stations and its waterlines, a wide table may hold nothing but breadths.
void number_the_stations(std::vector<TableRow>& rows, const OffsetsReading& reading);

/// The half-breadth on the baseline, of a side that is given only from above it; negative if the side closes first.
double carried_down(const Vec3& lowest, const Vec3& next, double baseline);

Offsets shipx_offsets(const std::string& text, const std::string& file, const OffsetsReading& reading,
                      Notices& warnings);
Offsets ghs_offsets(const std::string& text, const std::string& file, Notices& warnings);
Offsets stl_offsets(const std::string& bytes, const std::string& file, const OffsetsReading& reading,
                    Notices& warnings);

[[noreturn]] void refuse_twin_hulls(const Place& place);
/// Of a section that is given on both sides, the port side. It refuses one whose sides are not alike.
void keep_one_side(Trace& outline);

}  // namespace mastori::vessel
