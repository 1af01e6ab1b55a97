#pragma once

#include "mastori/vessel/hull.hpp"

namespace mastori::vessel {

/// One line on the port side of the hull.
struct PlanLine {
  double at = 0;  ///< the x of a section, the z of a waterline, or the y of a buttock
  std::vector<Vec3> points;
};

/// A waterline or a buttock that leaves the hull and meets it again comes as several lines.
struct LinesPlan {
  Range x, z;
  double half_breadth = 0;
  std::vector<PlanLine> sections, waterlines, buttocks;
  std::vector<PlanLine> edges;  ///< the keel, each knuckle, and the deck at side
  /// At some of the stations of the hull's file: its own points, and the section that was read there.
  std::vector<PlanLine> given, read;
};

std::vector<PlanLine> waterlines_of(const Hull& hull, const std::vector<double>& heights);

/// With 21 sections between the perpendiculars, and a waterline at the draught.
LinesPlan lines_plan(const Hull& hull, const Range& perpendiculars, double draught);

}  // namespace mastori::vessel
