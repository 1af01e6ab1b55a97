#pragma once

#include "mastori/vessel/offsets.hpp"
#include "mastori/vessel/scantlings.hpp"

// A hull that comes as a surface: its facets are read, placed in mastori's axes, and cut into sections.
namespace mastori::vessel {

struct Surface {
  std::vector<Facet> facets;
  std::optional<double> metres;  ///< in the unit that the file says it has
};

Surface stl_surface(const std::string& bytes, const std::string& file);
/// `format` is "iges" or "step".
Surface cad_surface(const std::filesystem::path& file, const char* format, const Place& named_at, Notices& warnings);

Offsets offsets_of(Surface surface, const OffsetsReading& reading, const Place& place, Notices& warnings);

using Box = std::array<Range, 3>;
Box box_of(const std::vector<Facet>& facets);

struct Bodies {
  int dropped = 0;
  int whole_hulls = 0;  ///< those that fill most of the file's box
};

/// Takes out the small, closed bodies that stand apart from the rest, such as a rudder.
Bodies drop_small_bodies(std::vector<Facet>& facets);

class Hull;
/// For a hull that was read from a surface. It refuses one with a deep recess in its deck.
void compare_from_above(const Hull& hull, const Place& place, Notices& warnings);

/// Without its stations.
Original placed(Surface surface, const OffsetsReading& reading, const Place& place, Notices& warnings);

}  // namespace mastori::vessel
