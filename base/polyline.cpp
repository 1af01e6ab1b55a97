#include "mastori/base/polyline.hpp"

#include <algorithm>

namespace mastori {

Polyline::Polyline(std::vector<Vec3> points) : points_(std::move(points)), girths_{0} {
  for (size_t i = 1; i < points_.size(); ++i) girths_.push_back(girths_.back() + distance(points_[i - 1], points_[i]));
}

double Polyline::greatest_y() const { return std::ranges::max(points_, {}, &Vec3::y).y; }

Vec3 Polyline::at(double girth) const {
  if (girth <= 0) return front();
  if (girth >= length()) return back();
  const size_t i = std::ranges::upper_bound(girths_, girth) - girths_.begin() - 1;
  return lerp(points_[i], points_[i + 1], (girth - girths_[i]) / (girths_[i + 1] - girths_[i]));
}

double Polyline::reach(int axis, double value) const {
  if (front()[axis] >= value) return 0;
  for (size_t i = 1; i < points_.size(); ++i) {
    const double before = points_[i - 1][axis];
    const double after = points_[i][axis];
    if (after >= value) return std::lerp(girths_[i - 1], girths_[i], (value - before) / (after - before));
  }
  return length();
}

double Polyline::fold_at(double girth) const {
  const double step = 1e-3 * length();
  return angle_between(at(girth) - at(girth - step), at(girth + step) - at(girth));
}

std::vector<Vec3> Polyline::between(double from, double to) const {
  std::vector<Vec3> part{at(from)};
  for (size_t i = 0; i < points_.size(); ++i) {
    if (girths_[i] > from && girths_[i] < to) part.push_back(points_[i]);
  }
  part.push_back(at(to));
  return part;
}

}  // namespace mastori
