#pragma once

#include "mastori/hydro/seaway/climate.hpp"
#include "mastori/hydro/seaway/spectra.hpp"

namespace mastori::hydro::seaway {

constexpr double seconds_in_a_year = 365.25 * 86400;

/// Miner's sum for one cycle of a narrow-banded stress with this rms, in N/mm², on curve D of DNV-RP-C203
/// (second-hand).
double damage_of_a_cycle(double rms, bool corrodes);

/// Her time at sea in a climate, at rest, and with every heading as likely as any other.
class Lifetime {
 public:
  Lifetime(const WaveGrid& grid, const Climate& climate, double seconds);

  /// The square of a response's amplitude in each wave of the grid.
  using Squares = std::span<const double>;

  double cycles(Squares response) const;
  /// The value that its peaks pass so many times.
  double passed(Squares response, double times = 1) const;
  /// Of a stress in N/mm².
  double damage(Squares stress, bool corrodes) const;
  /// For each frequency of the grid, the sea's variance, weighted toward the high seas as fatigue is.
  std::vector<double> importance() const;

 private:
  /// The sea states that share one period, and so one shape of spectrum.
  struct Band {
    std::vector<double> variances;  // for an Hs of 1 m
    std::vector<vessel::SeaState> states;
    double share = 0;
    std::array<std::vector<double>, 2> damages;  // of a cycle in each state times its share, over rms³, by ln rms
  };
  ByHeading moments(const Band& band, Squares response) const;

  std::vector<double> omegas_;
  int spreading_;
  double seconds_;
  std::vector<Band> bands_;
};

/// The regular wave that gives a response its design value.
struct DesignWave {
  int wave = 0;  ///< of the grid
  double amplitude = 0;
  double shortfall = 0;  ///< the part of the value that no wave within the caps reaches
};

/// The lowest that does, within a steepness of 1 in 7 and within `highest`, which is an amplitude.
DesignWave design_wave(const std::vector<RegularWave>& waves, Lifetime::Squares response, double value, double highest);

}  // namespace mastori::hydro::seaway
