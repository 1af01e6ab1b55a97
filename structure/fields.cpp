#include "mastori/structure/fields.hpp"

#include <algorithm>

namespace mastori::structure {

namespace {

/// One for each panel between longitudinals, and one for the rest of the strake.
void add_fields(const CrossSection::Strake& strake, int station, std::vector<PlateField>& fields) {
  const auto& [surface, member, line] = strake;
  const std::array bays{surface->strips.contains(station - 1), surface->strips.contains(station)};
  const Trace& trace = surface->traces.at(station);
  const double start = trace.lengthwise.empty() ? 0 : girth_on(trace.line, line.front()).value_or(0);
  double rest = line.length();
  for (const Range& panel : trace.lengthwise) {
    const Range own = panel.within({start, start + line.length()});
    if (own.length() < round_off) continue;
    fields.push_back({surface, member, panel.length(), {Polyline(trace.line.between(own.from, own.to))}, bays, true});
    rest -= own.length();
  }
  if (rest == line.length() || rest > 10 * round_off)
    fields.push_back({surface, member, surface->spacing, {line}, bays});
}

}  // namespace

double PlateField::lowest() const {
  double z = 1e9;
  for (const Polyline& line : lines) z = std::min(z, std::ranges::min(line.points(), {}, &Vec3::z).z);
  return z;
}

std::vector<PlateField> fields_of(const Structure& structure, const CrossSection& section) {
  std::vector<PlateField> fields;
  fields.reserve(section.strakes.size() + section.sheets.size());
  for (const CrossSection::Strake& strake : section.strakes) add_fields(strake, section.station, fields);
  for (const Surface* surface : section.sheets) {
    if (!surface->sheet) continue;
    PlateField& field =
        fields.emplace_back(surface, surface->strakes.front(), surface->spacing, surface->sheet->outline);
    for (const Stiffener* stiffener : section.stiffeners) {
      if (&structure.surfaces[stiffener->surface] == surface) field.lines.push_back(stiffener->path);
    }
  }
  return fields;
}

}  // namespace mastori::structure
