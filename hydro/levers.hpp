#pragma once

#include <algorithm>

#include "mastori/base/curve.hpp"
#include "mastori/hydro/criteria.hpp"
#include "mastori/hydro/water.hpp"

namespace mastori::hydro {

/// A curve of levers, as the criteria read it. The points must outlive it.
class Levers {
 public:
  explicit Levers(const LeverCurve& points) : points_(points) {
    std::vector<double> angles;
    std::vector<double> levers;
    for (const auto& [angle, lever] : points) {
      angles.push_back(angle);
      levers.push_back(lever);
    }
    curve_ = Curve::shape_preserving(angles, levers);
  }

  double at(double angle) const { return curve_(angle); }

  /// Between the curve and a constant lever, in m·rad.
  double area(double from, double to, double above = 0) const {
    constexpr int strips = 200;
    double sum = 0;
    for (int i = 0; i < strips; ++i) sum += curve_(std::lerp(from, to, (i + 0.5) / strips)) - above;
    return std::max(0.0, to - from) * degree * sum / strips;
  }

  /// The first angle past `from` at which the curve rises through a lever (`way` 1) or falls through it (-1); else 90.
  double crossing(double lever, double from, int way) const {
    constexpr double step = 0.05;
    const auto past = [&](double angle) { return way * (curve_(angle) - lever); };
    for (int i = 1; from + i * step <= 90; ++i) {
      const double angle = from + i * step;
      if (past(angle) > 0) return angle - step * std::clamp(past(angle) / (past(angle) - past(angle - step)), 0.0, 1.0);
    }
    return 90;
  }

  /// The angle and the lever at the highest point from `from` to `to`, by a parabola between the curve's points.
  std::array<double, 2> peak(double from, double to) const {
    if (to < from) return {to, 0};
    size_t top = 1;
    const auto height = [&](size_t i) { return points_[i][0] >= from && points_[i][0] <= to ? points_[i][1] : -1e9; };
    for (size_t i = 1; i + 1 < points_.size(); ++i) top = height(i) > height(top) ? i : top;
    const auto [angle, lever] = points_[top];
    const double step = points_[top + 1][0] - angle;
    const double rise = (points_[top + 1][1] - points_[top - 1][1]) / 2;
    const double bend = points_[top + 1][1] + points_[top - 1][1] - 2 * lever;
    const double shift =
        bend < 0 ? std::clamp(-rise / bend, std::max(-1.0, (from - angle) / step), std::min(1.0, (to - angle) / step))
                 : 0;
    const double highest = lever + shift * rise + shift * shift * bend / 2;
    return curve_(to) > highest ? std::array{to, curve_(to)} : std::array{angle + shift * step, highest};
  }

 private:
  const LeverCurve& points_;
  Curve curve_;
};

}  // namespace mastori::hydro
