#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "mastori/rules/working.hpp"
#include "mastori/structure/spans.hpp"
#include "mastori/vessel/layout.hpp"

namespace mastori::rules {

/// The design pressures that size one frame.
struct FrameLoads {
  Working p0, bottom, side, deck;
  std::optional<Working> hold;
};
FrameLoads frame_loads(const vessel::Vessel& vessel, const vessel::Station& station);

/// What the rules ask of one member at one frame.
struct Requirement {
  vessel::Member member{};
  /// A thickness, a section modulus with plating, or a pillar's area, which depends on its section.
  std::function<Working(const vessel::Scantling&)> required;
  bool present = true;  ///< the vessel has the member here

  vessel::Member plating{};                    ///< that a profile stands on
  double plating_breadth = 0;                  ///< m
  double least_web_area = 0;                   ///< cm²
  double least_height = 0;                     ///< mm
  double span = 0;                             ///< m
  double floor_height = 0, floor_spacing = 0;  ///< m, of the floor that a face bar lies on
  std::array<bool, 2> bays{};  ///< it holds in the bay aft and in the bay forward, rather than at the station
  double lean = 90 * degree;   ///< between its web and its plating
  bool is_an_area = false;     ///< of the bare profile, in cm²
};

/// For a requirement that does not depend on what is fitted.
inline auto always(Working required) {
  return [required = std::move(required)](const vessel::Scantling&) { return required; };
}

/// Of the plating that bends with a profile over a span of l, in m.
double plating_breadth(const structure::Span& span, double l);

/// For all that a station has, but the rail and what another requirement outdoes. A face bar has that of its floor.
/// The hull's plates that it lacks are there too, as not present.
std::vector<Requirement> requirements(const vessel::Vessel& vessel, const vessel::Layout& layout, int station,
                                      const structure::FieldsAndSpans& built);

}  // namespace mastori::rules
