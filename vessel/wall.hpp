#pragma once

#include "mastori/vessel/part.hpp"
#include "mastori/vessel/scantlings.hpp"

namespace mastori::vessel {

/// A longitudinal or partial bulkhead, which the hull cuts.
struct Wall {
  int part = 0;
  bool is_transverse = false;
  double at = 0;  ///< its x if it is transverse, and else its y
  Range along;    ///< the other of those
  Range z;
  bool watertight = true;
  /// The house that it stands in, from its deck to its top. It is then under the main deck only if `z` has a length.
  std::optional<int> house;
};

/// Where the stiffeners of a longitudinal wall stand, between its ends. They are on frames if its spacing allows.
std::vector<double> stiffener_places(const Range& ends, double spacing, double frame_spacing, double aft_perpendicular);

/// The anchors, rising, and lines between each two at about this spacing.
std::vector<double> evenly_between(std::vector<double> anchors, double spacing);

}  // namespace mastori::vessel
