#pragma once

#include <vector>

#include "mastori/hydro/water.hpp"
#include "mastori/vessel/hull.hpp"

namespace mastori::hydro::seaway {

/// A flat quadrilateral, of which two corners may be one. They run anticlockwise round its normal.
struct Panel {
  /// A twisted one is flattened onto its mean plane.
  explicit Panel(const std::array<Vec3, 4>& twisted);

  Panel mirrored() const;
  /// ∫ 1/r dS from a point, and the same for its slope along the normal, which is the solid angle.
  std::array<double, 2> seen_from(const Vec3& point) const;

  std::array<Vec3, 4> corners;
  Vec3 centre, normal;
  double area = 0, diagonal = 0;
};

/// The wet surface of a hull that is alike on her two sides.
class WetHull {
 public:
  /// Both are of the port side.
  WetHull(const std::vector<Panel>& half, std::vector<Panel> its_lid);

  int half() const { return static_cast<int>(panels.size()) / 2; }
  /// Of a value that is given on each panel: its slope along the surface.
  template <class Value>
  std::array<Value, 3> gradient(int panel, const std::vector<Value>& values) const {
    std::array<Value, 3> sum{};
    for (const auto& [other, weight] : slopes[panel]) {
      for (int axis = 0; axis < 3; ++axis) sum[axis] += weight[axis] * values[other];
    }
    return sum;
  }
  /// The nearest that faces about the same way, so never one beyond a knuckle.
  int panel_at(const Vec3& point, const Vec3& normal) const;

  std::vector<Panel> panels;  ///< to port, and then their twins in the same order
  std::vector<Panel> lid;     ///< on the waterplane within her, to port; it keeps the irregular frequencies out
  std::vector<std::vector<std::pair<int, Vec3>>> slopes;
};

/// A point of the ship in level axes, with z from the water. She is upright.
inline Vec3 levelled(const Water& water, const Vec3& point) {
  return water.earth.to_local(point) - Vec3{0, 0, water.level};
}

/// About `count` panels on her two sides, or more if a panel would be over an eighth of the shortest wave. They have
/// edges on the knuckles, and are finer toward those and the waterline. A fin with no thickness has none.
WetHull wet_hull(const vessel::Hull& hull, const Water& water, int count = 1000);

}  // namespace mastori::hydro::seaway
