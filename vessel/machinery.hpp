#pragma once

#include "mastori/vessel/vessel.hpp"

namespace mastori::vessel {

/// A four-stroke in-line diesel, from its data sheet. In m, t, kW and kPa.
struct Engine {
  /// Vibe's law of burning, in degrees of crank.
  struct Burning {
    double start = 10;  ///< before the top centre
    double duration = 80, m = 0.8;
  };

  int equipment = 0;  ///< that it is
  double power = 0;
  Range rpm;                      ///< from idle to rated
  std::vector<int> firing_order;  ///< the cylinders count from 1, at the fore end
  double bore = 0, stroke = 0, rod = 0, cylinder_spacing = 0;
  double reciprocating_mass = 0;  ///< of one cylinder
  double compression = 15;
  double boost = 200;  ///< absolute, at the rated power
  Burning vibe;
  std::optional<double> mounts;  ///< their frequency in Hz, if they are resilient
  Place place;

  int cylinders() const { return static_cast<int>(firing_order.size()); }
};

struct Propeller {
  int blades = 0;
  double diameter = 0;
  Vec3 centre;
  double gear_ratio = 1;
  double wake_peak = 0.4;  ///< over the effective wake
  Place place;
};

struct Machinery {
  Engine engine;
  std::optional<Propeller> propeller;
};

}  // namespace mastori::vessel
