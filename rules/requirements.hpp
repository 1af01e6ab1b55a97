#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "mastori/rules/working.hpp"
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
};

/// For every plate, and for the profiles that the station has. The rail has no rule, and a face bar has that of its
/// floor.
std::vector<Requirement> requirements(const vessel::Vessel& vessel, const vessel::Layout& layout,
                                      const vessel::Station& station);

}  // namespace mastori::rules
