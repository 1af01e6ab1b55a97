#pragma once

#include "mastori/base/dense.hpp"
#include "mastori/hydro/seaway/panels.hpp"

namespace mastori::hydro::seaway {

/// The boundary integral equation on a hull's port half, for flows that are alike on her two sides (0) and for those
/// that are opposite (1).
class Sources {
 public:
  /// The hull must outlive it. What does not depend on the frequency is integrated here, once.
  explicit Sources(const WetHull& hull);

  /// The potentials on the port panels, for each column of their normal velocities, at a frequency above 0.
  std::array<Dense<Complex>, 2> potentials(double omega, const std::array<Dense<Complex>, 2>& velocities) const;

  /// The mass of water that a unit density puts between the normal motions of any two of all her panels. `image` is -1
  /// at an infinite frequency, and 1 under a rigid lid.
  Dense<double> added_masses(double image = -1) const;

 private:
  /// Of each source, in a column, at each centre: ∫ 1/r and its normal slope, for itself and for its image in the
  /// surface.
  struct Steady {
    Dense<double> s, d, image_s, image_d;
  };

  const WetHull& hull_;
  std::vector<Panel> all_;  // the port half, and then the lid
  std::array<Steady, 2> steady_;
};

}  // namespace mastori::hydro::seaway
