#include "mastori/vessel/wall.hpp"

#include <cmath>

namespace mastori::vessel {

std::vector<double> stiffener_places(const Range& ends, double spacing, double frame_spacing,
                                     double aft_perpendicular) {
  double first = ends.from;
  if (std::abs(std::remainder(spacing, frame_spacing)) < 0.01 * frame_spacing) {
    spacing = frame_spacing * std::round(spacing / frame_spacing);
    first = aft_perpendicular + frame_spacing * std::floor((ends.from - aft_perpendicular) / frame_spacing + 1e-6);
  }
  std::vector<double> places;
  for (int i = 1; first + i * spacing < ends.to - frame_tolerance; ++i) places.push_back(first + i * spacing);
  return places;
}

}  // namespace mastori::vessel
