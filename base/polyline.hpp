#pragma once

#include <vector>

#include "mastori/base/vec3.hpp"

namespace mastori {

/// A line through points, measured by girth: the distance along it from its first point.
class Polyline {
 public:
  Polyline() = default;
  explicit Polyline(std::vector<Vec3> points);

  const std::vector<Vec3>& points() const { return points_; }
  const std::vector<double>& girths() const { return girths_; }
  double length() const { return girths_.back(); }
  const Vec3& front() const { return points_.front(); }
  const Vec3& back() const { return points_.back(); }
  double greatest_y() const;

  Vec3 at(double girth) const;
  /// The girth where a coordinate first reaches `value`, or the length if it never does.
  double reach(int axis, double value) const;
  double reach_y(double y) const { return reach(1, y); }
  double reach_z(double z) const { return reach(2, z); }
  /// The angle by which it turns at a girth.
  double fold_at(double girth) const;
  /// The points between two girths, with both ends.
  std::vector<Vec3> between(double from, double to) const;

 private:
  std::vector<Vec3> points_;
  std::vector<double> girths_;
};

}  // namespace mastori
