#include "mastori/analysis/bare_hull.hpp"

#include <algorithm>

#include "mastori/base/text.hpp"

namespace mastori::analysis {

bool is_a_vessel_file(const std::filesystem::path& file) { return lower_case(file.extension().string()) == ".toml"; }

void require_no_reading_options(const std::filesystem::path& file, const HydroOptions& options) {
  if (options.unit) throw InputError({file.string()}, "a vessel file gives its own unit", "Leave --unit out");
  if (const vessel::Placing& placing = options.placing;
      placing.scale || placing.up || placing.forward || placing.origin)
    throw InputError({file.string()}, "a vessel file places its own hull",
                     "Give scale, up, forward and origin under [hull]");
}

hydro::Body bare_hull(const std::filesystem::path& file, const HydroOptions& options, Notices& warnings) {
  const vessel::Offsets offsets =
      read_offsets(file, vessel::OffsetsReading{.unit = options.unit, .placing = options.placing}, {}, warnings);
  double top = -1e9;
  double breadth = 0;
  for (const vessel::Section& station : offsets.stations) {
    top = std::max(top, station.line.back().z);
    breadth = std::max(breadth, 2 * station.line.greatest_y());
  }
  const vessel::Placing& placing = options.placing;
  if ((placing.scale || placing.up || placing.forward || placing.origin) &&
      (!offsets.original || offsets.original->facets.empty()))
    throw InputError({file.string()}, "--scale, --up, --forward and --origin are for a surface, and this is none",
                     "Leave them out");
  const vessel::Hull hull(offsets, Curve::linear({0}, {top}), 0, 1);
  if (hull.extent().length() > 500) {
    throw InputError({file.string()}, message("the hull is {:g} m long", hull.extent().length()),
                     "Give the table's unit, as with --unit mm");
  }
  if (breadth > 100) {
    throw InputError({file.string()}, message("the hull is {:g} m wide", breadth),
                     "Give the table's unit, as with --unit mm");
  }
  if (hull.extent().length() < std::max(0.3, breadth / 2) || top > 100) {
    throw InputError({file.string()},
                     message("the hull is {:g} m long and {:g} m wide, and its top is at {:g} m",
                             hull.extent().length(), breadth, top),
                     "Check its unit, and name the unit of any column that has another in its heading");
  }
  hydro::Body body{hull, hydro::solid_of(hull), hull.extent()};
  if (hydro::volume_of(body.solid) <= 0)
    throw InputError({file.string()}, "the hull has no volume", "Give it half-breadths above zero");
  return body;
}

}  // namespace mastori::analysis
