#pragma once

#include <vector>

namespace mastori {

/// A function given by points with rising x. Past its ends it keeps the end values.
class Curve {
 public:
  static Curve linear(std::vector<double> x, std::vector<double> y);
  /// The monotone cubic of Fritsch and Butland (PCHIP): smooth, and never beyond its neighbouring points.
  static Curve shape_preserving(std::vector<double> x, std::vector<double> y);

  double operator()(double x) const;

 private:
  std::vector<double> x_, y_;
  std::vector<double> slopes_;  // none on a linear curve
};

}  // namespace mastori
