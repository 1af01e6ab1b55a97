#pragma once

#include <cmath>
#include <random>

namespace mastori::test {

/// The engine's numbers are the same everywhere; those of the standard distributions are not.
class Chance {
 public:
  explicit Chance(unsigned seed) : random_(seed) {}

  double between(double low, double high) {
    return std::lerp(low, high, static_cast<double>(random_()) / std::mt19937::max());
  }
  bool chance(double odds) { return between(0, 1) < odds; }

 private:
  std::mt19937 random_;
};

}  // namespace mastori::test
