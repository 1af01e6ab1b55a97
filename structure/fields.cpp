#include "mastori/structure/fields.hpp"

#include <algorithm>

namespace mastori::structure {

double PlateField::lowest() const {
  double z = 1e9;
  for (const Polyline& line : lines) z = std::min(z, std::ranges::min(line.points(), {}, &Vec3::z).z);
  return z;
}

std::vector<PlateField> fields_of(const Structure& structure, const CrossSection& section) {
  std::vector<PlateField> fields;
  fields.reserve(section.strakes.size() + section.sheets.size());
  for (const auto& [surface, member, line] : section.strakes) {
    fields.push_back({surface,
                      member,
                      surface->spacing,
                      {line},
                      {surface->strips.contains(section.station - 1), surface->strips.contains(section.station)}});
  }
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
