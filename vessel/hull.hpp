#pragma once

#include <optional>
#include <string>
#include <vector>

#include "mastori/base/curve.hpp"
#include "mastori/vessel/offsets.hpp"
#include "mastori/vessel/scantlings.hpp"

namespace mastori::vessel {

/// The moulded surface: shape-preserving curves along the hull, through like points of the stations.
class Hull {
 public:
  Hull() = default;
  /// `sheer` is the height of the deck at side, for offsets that do not reach it. The deck is the parabola that is
  /// `camber` high over the full `breadth`.
  Hull(const Offsets& offsets, const Curve& sheer, double camber, double breadth);

  /// A box, to stand in where a vessel has no lines.
  static Hull box(const Range& x, double breadth, double depth, double camber);

  const Range& extent() const { return extent_; }
  /// The x of each station of the offsets.
  const std::vector<double>& stations() const { return stations_; }
  /// From the keel to the deck edge.
  Section section(double x) const;
  /// From the centreline to the deck edge of a section.
  Polyline deck_line(const Vec3& deck_edge) const;
  double deck_height(const Vec3& deck_edge, double y) const;
  /// Of both sides, below the height z.
  double area_below(double x, double z) const;
  double volume_below(double z) const;
  /// Null for a hull that came from no file.
  const Original* original() const { return original_.get(); }

 private:
  struct Line {
    Curve y, z;
  };
  struct Crease {
    std::string name;
    size_t line = 0;
  };

  Range extent_;
  std::vector<double> stations_;
  std::vector<Line> lines_;
  std::vector<Crease> creases_;
  std::optional<Curve> sheer_;
  double deck_curvature_ = 0;
  std::shared_ptr<const Original> original_;
};

/// Warns if a hull that was read from a surface differs from its facets by over 0.5 %, in volume or in waterplane.
void compare_with_facets(const Hull& hull, const std::vector<double>& draughts, const Place& place, Notices& warnings);

/// The standard sheer of the Load Line Convention, as the height of the deck at side.
Curve standard_sheer(double aft_perpendicular, double length, double depth);

}  // namespace mastori::vessel
