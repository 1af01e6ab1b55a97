#include <algorithm>
#include <fstream>
#include <map>

#include "mastori/base/limits.hpp"
#include "mastori/base/text.hpp"
#include "mastori/vessel/offsets/layouts.hpp"
#include "mastori/vessel/surface/surface.hpp"

namespace mastori::vessel {
namespace {

bool is_a_workbook(const std::filesystem::path& file) {
  std::string opening(4, ' ');
  std::ifstream(file, std::ios::binary).read(opening.data(), std::ssize(opening));
  return opening == "PK\x03\x04";
}

Offsets in_any_form(const std::filesystem::path& file, const OffsetsReading& reading, const Place& named_at,
                    Notices& warnings) {
  const std::map<std::string, const char*> unread_kinds{
      {".3dm", "Rhino"}, {".dxf", "DXF"}, {".dwg", "DWG"},          {".fbm", "DELFTship"}, {".msd", "Maxsurf"},
      {".obj", "OBJ"},   {".ply", "PLY"}, {".ods", "OpenDocument"}, {".pdf", "PDF"},       {".gdf", "WAMIT GDF"},
      {".json", "JSON"}, {".xml", "XML"}, {".msh", "Gmsh"},         {".3mf", "3MF"},       {".glb", "glTF"}};
  const std::string ending = lower_case(file.extension().string());
  const Place place{file.string()};
  if (ending == ".stl")
    return stl_offsets(read_bytes(file, named_at, limits::surface_bytes), place.file, reading, warnings);
  if (const bool is_iges = ending == ".igs" || ending == ".iges"; is_iges || ending == ".stp" || ending == ".step")
    return offsets_of(cad_surface(file, is_iges ? "iges" : "step", named_at, warnings), reading, place, warnings);
  const auto text = [&] { return decoded(read_bytes(file, named_at, limits::table_bytes), file); };
  if (ending == ".mgf") return shipx_offsets(text(), file.string(), reading, warnings);
  if (ending.starts_with(".gf")) return ghs_offsets(text(), file.string(), warnings);
  if (const auto kind = unread_kinds.find(ending); kind != unread_kinds.end())
    throw InputError(place, message("mastori does not read {} files", kind->second),
                     "Export the hull as IGES, STEP or STL, or its offsets as CSV or .xlsx");

  std::vector<TableRow> rows = read_table(file, named_at, reading.sheet, warnings);
  if (!reading.sheet.empty() && is_a_workbook(file)) reading.note_use("sheet");
  if (rows.empty())
    throw InputError({file.string()}, "the table of offsets is empty", "Give it a heading and the stations");
  make_plain(rows, reading, warnings);
  for (const auto layout :
       {delftship_offsets, boatbuilders_offsets, chine_table_offsets, long_offsets, listed_offsets, block_offsets}) {
    if (auto offsets = layout(rows, reading, warnings)) return *std::move(offsets);
  }
  number_the_stations(rows, reading);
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
  if (!offsets.original) return;
  Original original = *offsets.original;
  const auto turn = [&](auto& groups) {
    for (auto& points : groups) {
      for (Vec3& point : points) point.x = bow - point.x;
    }
  };
  turn(original.stations);
  turn(original.facets);
  offsets.original = std::make_shared<Original>(std::move(original));
}

double widest(const Section& station) { return station.line.greatest_y(); }

}  // namespace

Offsets stl_offsets(const std::string& bytes, const std::string& file, const OffsetsReading& reading,
                    Notices& warnings) {
  return offsets_of(stl_surface(bytes, file), reading, {file}, warnings);
}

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
  const bool is_a_table = !offsets.original || offsets.original->facets.empty();
  if (is_a_table && !reading.from_the_bow && widest(offsets.stations.front()) < 0.1 * breadth &&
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
