#pragma once

// NOLINTBEGIN(misc-header-include-cycle): a forwarder is entered twice, and goes on to the live header the second time
#include "base.hpp"
#include "mastori/vessel/form/curves.hpp"
#include "mastori/vessel/form/form.hpp"
#include "mastori/vessel/hull.hpp"
#include "mastori/vessel/layout.hpp"
#include "mastori/vessel/lines_plan.hpp"
#include "mastori/vessel/member.hpp"
#include "mastori/vessel/offset_layouts.hpp"
#include "mastori/vessel/offsets.hpp"
#include "mastori/vessel/offsets/cells.hpp"
#include "mastori/vessel/offsets/layouts.hpp"
#include "mastori/vessel/profile.hpp"
#include "mastori/vessel/reading/entry.hpp"
#include "mastori/vessel/reading/read_tables.hpp"
#include "mastori/vessel/rewrite.hpp"
#include "mastori/vessel/scantlings.hpp"
#include "mastori/vessel/stock.hpp"
#include "mastori/vessel/table.hpp"
#include "mastori/vessel/vessel.hpp"
// NOLINTEND(misc-header-include-cycle)

namespace mastori::vessel {

inline Layout lay_out(const Vessel& vessel, const Dimensions& dimensions, Warnings& warnings) {
  return lay_out(vessel, dimensions, compat::Heard(warnings));
}

inline Offsets long_offsets(Rows rows, LengthUnit unit, Warnings& warnings) {
  return long_offsets(rows, unit, compat::Heard(warnings));
}

inline Offsets read_offsets(const std::filesystem::path& file, const OffsetsReading& reading, const Place& named_at,
                            Warnings& warnings) {
  return read_offsets(file, reading, named_at, compat::Heard(warnings));
}

inline Offsets read_offsets(const std::filesystem::path& file, LengthUnit unit,
                            const std::function<double(double)>& deck_height, const Place& named_at,
                            Warnings& warnings) {
  return read_offsets(file, unit, deck_height, named_at, compat::Heard(warnings));
}

inline std::vector<double> station_positions(const std::vector<Cell>& stations, const Heading& heading, LengthUnit unit,
                                             const OffsetsReading& reading, Warnings& warnings) {
  return station_positions(stations, heading, unit, reading, compat::Heard(warnings));
}

inline std::vector<double> waterline_heights(const std::vector<Cell>& waterlines, LengthUnit unit,
                                             const OffsetsReading& reading, Warnings& warnings) {
  return waterline_heights(waterlines, unit, reading, compat::Heard(warnings));
}

inline void warn_of_unfair(std::vector<Sample> line, double size, Warnings& warnings) {
  warn_of_unfair(std::move(line), size, compat::Heard(warnings));
}

inline Offsets offsets_of(std::vector<Trace> stations, bool is_faired, Warnings& warnings) {
  return offsets_of(std::move(stations), is_faired, compat::Heard(warnings));
}

inline Offsets offsets_of_outlines(std::vector<Trace> outlines, Warnings& warnings) {
  return offsets_of_outlines(std::move(outlines), compat::Heard(warnings));
}

inline std::optional<Offsets> long_offsets(Rows rows, const OffsetsReading& reading, Warnings& warnings) {
  return long_offsets(rows, reading, compat::Heard(warnings));
}

inline std::optional<Offsets> boatbuilders_offsets(Rows rows, const OffsetsReading& reading, Warnings& warnings) {
  return boatbuilders_offsets(rows, reading, compat::Heard(warnings));
}

inline std::optional<Offsets> delftship_offsets(Rows rows, const OffsetsReading& reading, Warnings& warnings) {
  return delftship_offsets(rows, reading, compat::Heard(warnings));
}

inline std::optional<Offsets> block_offsets(Rows rows, const OffsetsReading& reading, Warnings& warnings) {
  return block_offsets(rows, reading, compat::Heard(warnings));
}

inline Offsets wide_offsets(Rows rows, const OffsetsReading& reading, Warnings& warnings) {
  return wide_offsets(rows, reading, compat::Heard(warnings));
}

inline Offsets shipx_offsets(const std::string& text, const std::string& file, const OffsetsReading& reading,
                             Warnings& warnings) {
  return shipx_offsets(text, file, reading, compat::Heard(warnings));
}

inline Offsets ghs_offsets(const std::string& text, const std::string& file, Warnings& warnings) {
  return ghs_offsets(text, file, compat::Heard(warnings));
}

inline Offsets stl_offsets(const std::string& bytes, const std::string& file, const OffsetsReading& reading,
                           Warnings& warnings) {
  return stl_offsets(bytes, file, reading, compat::Heard(warnings));
}

inline void read_hull(const Entry& file, Vessel& vessel, Warnings& warnings) {
  read_hull(file, vessel, compat::Heard(warnings));
}

inline Offsets read_form(const Entry& table, const OffsetsReading& reading, const Curve& sheer, Vessel& vessel,
                         Warnings& warnings) {
  return read_form(table, reading, sheer, vessel, compat::Heard(warnings));
}

inline void read_loading(const Entry& file, Vessel& vessel, Warnings& warnings) {
  read_loading(file, vessel, compat::Heard(warnings));
}

inline std::vector<TableRow> read_table(const std::filesystem::path& file, const Place& named_at,
                                        const std::string& sheet, Warnings& warnings) {
  return read_table(file, named_at, sheet, compat::Heard(warnings));
}

inline Vessel read_vessel(const std::filesystem::path& file, Warnings& warnings) {
  return read_vessel(file, compat::Heard(warnings));
}

}  // namespace mastori::vessel
