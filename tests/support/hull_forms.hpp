#pragma once

#include <string>
#include <vector>

namespace mastori::test {

struct HullForm {
  std::string name, file, bytes;
  std::string keys;  ///< that it needs under [hull]
};

/// A hull of 20 x 6 x 3 m with straight sections and straight waterlines, which every form can hold exactly.
struct RuledHull {
  explicit RuledHull(unsigned seed);
  double half_breadth(double x, double z) const { return (bottom + flare * z) * (1 - taper * x / 20); }

  double bottom, flare, taper;
};

/// That hull in each form that mastori reads.
std::vector<HullForm> hull_forms(unsigned seed);

}  // namespace mastori::test
