#include "mastori/vessel/wall.hpp"

#include <algorithm>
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

std::vector<double> evenly_between(std::vector<double> anchors, double spacing) {
  std::ranges::sort(anchors);
  std::vector<double> lines;
  for (size_t i = 1; i < anchors.size(); ++i) {
    const double gap = anchors[i] - anchors[i - 1];
    const int panels = std::max(1, static_cast<int>(std::ceil(gap / spacing - 0.25)));
    for (int panel = 0; panel < panels; ++panel) lines.push_back(anchors[i - 1] + gap * panel / panels);
  }
  lines.push_back(anchors.back());
  return lines;
}

}  // namespace mastori::vessel
