#include "mastori/base/curve.hpp"

#include <algorithm>
#include <cmath>

namespace mastori {
namespace {

struct Interval {
  double width, slope;
};

double inner_slope(const Interval& before, const Interval& after) {
  if (before.slope * after.slope <= 0) return 0;
  const double weight_before = 2 * after.width + before.width;
  const double weight_after = after.width + 2 * before.width;
  return (weight_before + weight_after) / (weight_before / before.slope + weight_after / after.slope);
}

// The parabola through the last three points, limited so that it does not overshoot. Boost's PCHIP takes the last
// chord instead and needs four points, which is too rough for the few offsets between two creases.
double end_slope(const Interval& last, const Interval& next) {
  const double slope =
      ((2 * last.width + next.width) * last.slope - last.width * next.slope) / (last.width + next.width);
  if (slope * last.slope <= 0) return 0;
  return std::abs(slope) > 3 * std::abs(last.slope) ? 3 * last.slope : slope;
}

}  // namespace

Curve Curve::linear(std::vector<double> x, std::vector<double> y) {
  Curve curve;
  curve.x_ = std::move(x);
  curve.y_ = std::move(y);
  return curve;
}

Curve Curve::shape_preserving(std::vector<double> x, std::vector<double> y) {
  Curve curve = linear(std::move(x), std::move(y));
  const size_t count = curve.x_.size();
  if (count < 3) return curve;
  const auto interval = [&](size_t i) {
    const double width = curve.x_[i + 1] - curve.x_[i];
    return Interval{width, (curve.y_[i + 1] - curve.y_[i]) / width};
  };
  curve.slopes_.push_back(end_slope(interval(0), interval(1)));
  for (size_t i = 1; i + 1 < count; ++i) curve.slopes_.push_back(inner_slope(interval(i - 1), interval(i)));
  curve.slopes_.push_back(end_slope(interval(count - 2), interval(count - 3)));
  return curve;
}

double Curve::operator()(double x) const {
  if (x <= x_.front()) return y_.front();
  if (x >= x_.back()) return y_.back();
  const size_t i = std::ranges::upper_bound(x_, x) - x_.begin() - 1;
  const double width = x_[i + 1] - x_[i];
  const double rise = y_[i + 1] - y_[i];
  const double t = (x - x_[i]) / width;
  const double chord = y_[i] + t * rise;
  if (slopes_.empty()) return chord;
  return chord + t * (1 - t) * ((1 - t) * (width * slopes_[i] - rise) - t * (width * slopes_[i + 1] - rise));
}

}  // namespace mastori
