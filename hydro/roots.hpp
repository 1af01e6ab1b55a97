#pragma once

#include <algorithm>
#include <cmath>

#include "mastori/vessel/scantlings.hpp"

namespace mastori::hydro {

struct Slope {
  double value = 0, slope = 0;
};

/// Where a rising function is zero: by Newton's method, or by halving the bracket when that strays or stalls.
/// The function's last call is at the answer. Returns whether it came within the tolerance.
template <class Function>
bool find_rising_root(double guess, vessel::Range bracket, double tolerance, const Function& function) {
  double at = bracket.holds(guess) ? guess : bracket.middle();
  const double resolution = 1e-14 * std::max(bracket.length(), std::abs(bracket.middle()));
  for (int step = 1; step <= 200; ++step) {
    const auto [value, slope] = function(at);
    if (std::abs(value) <= tolerance) return true;
    (value < 0 ? bracket.from : bracket.to) = at;
    if (bracket.length() <= resolution) break;
    const double newton = slope > 0 && step % 8 != 0 ? at - value / slope : bracket.to;
    at = newton > bracket.from && newton < bracket.to ? newton : bracket.middle();
  }
  return false;
}

}  // namespace mastori::hydro
