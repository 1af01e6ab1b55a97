#pragma once

#include "mastori/structure/slipway.hpp"

namespace mastori::structure {

/// With their coamings. They are the structure's first openings, in the layout's order.
void add_hatches(const Slipway& slipway);

/// Refuses a hatch that a house's wall or a pillar stands in.
void require_hatches_clear(const Slipway& slipway);

/// One of the file's openings as it is drawn, which is not always as it is meshed.
struct Hole {
  const vessel::Opening* asked = nullptr;
  int surface = 0;
  Vec3 centre, normal;
  std::array<Vec3, 4> corners;
};

std::vector<Hole> add_openings(const Slipway& slipway);

/// Frames an opening with the profile that it cuts, if it cuts any.
void add_framing(const Slipway& slipway, const Opening& opening, const Hole& hole);

/// Once the spaces are known.
void find_flooding_points(const std::vector<Hole>& holes, Structure& structure);

}  // namespace mastori::structure
