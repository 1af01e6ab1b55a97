#pragma once

#include <array>
#include <vector>

#include "mastori/structure/fields.hpp"

namespace mastori::structure {

/// A profile between two supports, in m.
struct Span {
  Member member{};
  Duty duty{};
  const Surface* surface = nullptr;  ///< that it stands on or holds up
  Member plating{};                  ///< at its middle, but for a narrow strake
  Polyline line;                     ///< in the station's plane; one point, if it runs fore and aft
  /// Across the ship for a beam, and else up, as the rules measure. Of one that runs fore and aft, the longer of those
  /// that meet or pass at the station.
  double length = 0;
  double breadth = 0;          ///< of the plating that it carries
  double carried_length = 0;   ///< of the deck that a pillar carries
  std::array<bool, 2> bays{};  ///< it goes on aft and forward
  double lean = 90 * degree;   ///< between its web and its plating, at its middle
  bool is_a_cantilever = false;
  std::array<double, 2> arms{};  ///< of the brackets at its start and its end
};

/// Plating holds what meets it. Girders hold ordinary beams, web beams hold girders, and pillars hold both of those.
std::vector<Span> spans_of(const Structure& structure, const CrossSection& section);

/// What the rules work on, at one station.
struct FieldsAndSpans {
  std::vector<PlateField> fields;
  std::vector<Span> spans;
};

/// For each station. They point into the structure.
std::vector<FieldsAndSpans> fields_and_spans(const Structure& structure);

/// From the nearest web or bulkhead aft of a station to the nearest forward of it, along one surface.
Range between_webs(const Structure& structure, const Surface& surface, int station);

}  // namespace mastori::structure
