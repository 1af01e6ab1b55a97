#include <algorithm>
#include <fstream>

#include "mastori/base/limits.hpp"
#include "mastori/base/text.hpp"
#include "mastori/vessel/offsets/layouts.hpp"

namespace mastori::vessel {
namespace {

bool is_a_workbook(const std::filesystem::path& file) {
  std::string opening(4, ' ');
  std::ifstream(file, std::ios::binary).read(opening.data(), std::ssize(opening));
  return opening == "PK\x03\x04";
}

Offsets in_any_form(const std::filesystem::path& file, const OffsetsReading& reading, const Place& named_at,
                    Notices& warnings) {
  const std::string ending = lower_case(file.extension().string());
  if (ending == ".stl")
    return stl_offsets(read_bytes(file, named_at, limits::surface_bytes), file.string(), reading, warnings);
  const auto text = [&] { return decoded(read_bytes(file, named_at, limits::table_bytes), file); };
  if (ending == ".mgf") return shipx_offsets(text(), file.string(), reading, warnings);
  if (ending.starts_with(".gf")) return ghs_offsets(text(), file.string(), warnings);
  if (Heading{ending.substr(ending.empty() ? 0 : 1)}.is_one_of("igs iges stp step 3dm dxf dwg fbm msd obj ods pdf"))
    throw InputError({file.string()}, "mastori does not read this kind of file",
                     "Export the hull as STL, or its offsets as CSV or .xlsx");

  const std::vector<TableRow> rows = read_table(file, named_at, reading.sheet, warnings);
  if (!reading.sheet.empty() && is_a_workbook(file)) reading.note_use("sheet");
  if (rows.empty())
    throw InputError({file.string()}, "the table of offsets is empty", "Give it a heading and the stations");
  for (const auto layout : {delftship_offsets, boatbuilders_offsets, long_offsets, block_offsets}) {
    if (auto offsets = layout(rows, reading, warnings)) return *std::move(offsets);
  }
  return wide_offsets(rows, reading, warnings);
}

void turn_end_for_end(Offsets& offsets, const OffsetsReading& reading) {
  const double bow =
      reading.ship ? reading.ship->aft_perpendicular + reading.ship->length : offsets.stations.back().x();
  std::ranges::reverse(offsets.stations);
  for (Section& station : offsets.stations) {
    std::vector<Vec3> points = station.line.points();
    for (Vec3& point : points) point.x = bow - point.x;
    station.line = Polyline(points);
  }
}

double widest(const Section& station) { return station.line.greatest_y(); }

}  // namespace

Offsets read_offsets(const std::filesystem::path& file, const OffsetsReading& reading, const Place& named_at,
                     Notices& warnings) {
  Offsets offsets = in_any_form(file, reading, named_at, warnings);
  if (offsets.stations.size() < 2)
    throw InputError({file.string()}, "the offsets have fewer than two stations",
                     "Give at least both ends of the hull");
  if (!offsets.reach_the_deck) reading.note_use("sheer");
  reading.note_use("from_the_bow");
  if (reading.from_the_bow.value_or(false)) turn_end_for_end(offsets, reading);
  const double breadth = widest(*std::ranges::max_element(offsets.stations, {}, widest));
  if (!reading.from_the_bow && widest(offsets.stations.front()) < 0.1 * breadth &&
      widest(offsets.stations.back()) > 0.4 * breadth) {
    warn(warnings, {file.string()},
         "the hull is pointed aft and square forward; if its x runs from the bow, give from_the_bow = true under "
         "[hull]");
  }
  return offsets;
}

Offsets read_offsets(const std::filesystem::path& file, LengthUnit unit,
                     const std::function<double(double)>& deck_height, const Place& named_at, Notices& warnings) {
  OffsetsReading reading{unit};
  if (deck_height) reading.deck_height = deck_height;
  return read_offsets(file, reading, named_at, warnings);
}

}  // namespace mastori::vessel
