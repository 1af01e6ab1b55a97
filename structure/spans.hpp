#pragma once

#include <array>
#include <vector>

#include "mastori/structure/cross_section.hpp"

namespace mastori::structure {

/// A profile between two supports, in m.
struct Span {
  Member member{};
  Duty duty{};
  const Surface* surface = nullptr;  ///< that it stands on or holds up
  Member plating{};                  ///< the strake at its middle
  Polyline line;                     ///< in the station's plane; one point, if it runs fore and aft
  /// Across the ship for a beam, and else up, as the rules measure. Of one that runs fore and aft, the longer of those
  /// that meet or pass at the station.
  double length = 0;
  double breadth = 0;          ///< of the plating that it carries
  double carried_length = 0;   ///< of the deck that a pillar carries
  std::array<bool, 2> bays{};  ///< it goes on aft and forward
  double lean = 90 * degree;   ///< between its web and its plating, at its middle
};

/// Plating holds what meets it. Girders hold ordinary beams, web beams hold girders, and pillars hold both of those.
std::vector<Span> spans_of(const Structure& structure, const CrossSection& section);

/// From the nearest web or bulkhead aft of a station to the nearest forward of it, along one surface.
Range between_webs(const Structure& structure, const Surface& surface, int station);

}  // namespace mastori::structure
