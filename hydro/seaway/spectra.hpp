#pragma once

#include <functional>

#include "mastori/hydro/seaway/motions.hpp"

// A random sea that is stationary, ergodic and Gaussian. Spectra are one-sided.
namespace mastori::hydro::seaway {

/// JONSWAP's, in m²·s, with Hs²/16 under it. A gamma of 1 is Pierson and Moskowitz's.
class Spectrum {
 public:
  Spectrum(double height, double peak_period, double gamma);

  double operator()(double omega) const;
  /// Over all frequencies, for an order of 0, 1 or 2.
  double moment(int order) const;
  double zero_crossing_period() const;
  double mean_period() const;

 private:
  double peak_, gamma_, scale_ = 1;
};

/// The waves that stand for a sea: each frequency at each heading.
struct WaveGrid {
  static constexpr int headings = 24;

  /// From 0.2 to 4 rad/s for a length of 20 m, and scaled by Froude's law for another.
  explicit WaveGrid(double length);

  int size() const { return headings * static_cast<int>(omegas.size()); }
  int index(int heading, int frequency) const { return heading * static_cast<int>(omegas.size()) + frequency; }
  std::vector<RegularWave> waves(double speed) const;
  /// The variance of the sea that each frequency stands for.
  std::vector<double> variances(const Spectrum& spectrum) const;

  std::vector<double> omegas;
};

/// The share of each heading, by its steps from the mean one: a cosine to this power within 90°.
std::array<double, WaveGrid::headings> spreading(int power);

/// Of a response.
struct Moments {
  double m0 = 0, m2 = 0;

  double rms() const { return std::sqrt(m0); }
  double cycles_a_second() const { return m0 > 0 ? std::sqrt(m2 / m0) / (2 * std::numbers::pi) : 0; }
  /// Rayleigh's chance for one peak.
  double chance_over(double value) const { return m0 > 0 ? std::exp(-square(value) / (2 * m0)) : 0; }
  double likeliest_largest(double seconds) const { return std::sqrt(2 * m0 * std::log(cycles_a_second() * seconds)); }
};
using ByHeading = std::array<Moments, WaveGrid::headings>;

/// A response in each wave of a grid.
using Transfer = std::function<Complex(int wave)>;
/// For each mean heading.
ByHeading moments_of(const Transfer& transfer, const std::vector<RegularWave>& waves,
                     const std::vector<double>& variances, int power);
/// From those of long crests.
ByHeading spread(const ByHeading& long_crested, int power);

/// Of the keel coming out, and going back in fast enough to slam (Ochi; recalled). The moments are of its relative
/// motion.
double chance_of_slamming(const Moments& relative, double depth, double length);

}  // namespace mastori::hydro::seaway
