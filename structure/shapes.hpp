#pragma once

#include "mastori/structure/structure.hpp"

// The pieces of the structure as they are cut, for whatever draws or lists them.
namespace mastori::structure {

/// One strake in one bay. Each of its ends runs as the traces do.
struct Panel {
  int bay = 0;
  Member member{};
  Polyline aft, fore;

  Vec3 middle() const { return lerp(aft.at(aft.length() / 2), fore.at(fore.length() / 2), 0.5); }
};
/// Bay by bay; none for a sheet. Openings are not taken out.
std::vector<Panel> panels_of(const Surface& surface);

/// What the openings leave of any line on a surface.
std::vector<Polyline> pieces_of(const Structure& structure, int surface, const Polyline& line);
inline std::vector<Polyline> pieces_of(const Structure& structure, const Stiffener& stiffener) {
  return pieces_of(structure, stiffener.surface, stiffener.path);
}
inline int number_of(const Structure& structure, const Surface& surface) {
  return static_cast<int>(&surface - structure.surfaces.data());
}

/// Its corners in order, on its plating; none if it cuts none.
std::vector<Vec3> corners_of(const Structure& structure, const Opening& opening);

struct BracketPlate {
  Bracket bracket;
  const Stiffener* on = nullptr;
  std::array<Vec3, 2> tips;
};
/// Each one once, though a knee is on two profiles. A girder that passes through a bulkhead has one on each side.
std::vector<BracketPlate> bracket_plates(const Structure& structure);

}  // namespace mastori::structure
