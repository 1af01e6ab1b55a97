#include "mastori/hydro/seaway/spectra.hpp"

#include <numeric>

namespace mastori::hydro::seaway {

using std::numbers::pi;

Spectrum::Spectrum(double height, double peak_period, double gamma) : peak_(2 * pi / peak_period), gamma_(gamma) {
  scale_ = square(height) / 16 / moment(0);
}

double Spectrum::operator()(double omega) const {
  const double longer = peak_ / omega;
  const double width = omega < peak_ ? 0.07 : 0.09;
  return scale_ * std::pow(longer, 5) * std::exp(-1.25 * std::pow(longer, 4)) *
         std::pow(gamma_, std::exp(-square((omega / peak_ - 1) / width) / 2));
}

double Spectrum::moment(int order) const {
  // Over the period, in which the long tail of high frequencies is short.
  constexpr int steps = 600;
  constexpr double step = 3.0 / steps;
  double sum = 0;
  for (int i = 0; i < steps; ++i) {
    const double omega = peak_ / ((i + 0.5) * step);
    sum += std::pow(omega, order + 2) / peak_ * (*this)(omega)*step;
  }
  return sum;
}

double Spectrum::zero_crossing_period() const { return 2 * pi * std::sqrt(moment(0) / moment(2)); }
double Spectrum::mean_period() const { return 2 * pi * moment(0) / moment(1); }

WaveGrid::WaveGrid(double length) {
  for (int i = 4; i <= 80; ++i) omegas.push_back(0.05 * i * std::sqrt(20 / length));
}

std::vector<RegularWave> WaveGrid::waves(double speed) const {
  std::vector<RegularWave> all;
  for (int heading = 0; heading < headings; ++heading) {
    for (const double omega : omegas) all.push_back({omega, 360.0 / headings * heading, speed});
  }
  return all;
}

std::vector<double> WaveGrid::variances(const Spectrum& spectrum) const {
  // A narrow peak may fall between two frequencies, so each takes all that is nearest to it.
  constexpr int parts = 5;
  const double step = omegas[1] - omegas[0];
  std::vector<double> all(omegas.size());
  for (size_t i = 0; i < omegas.size(); ++i) {
    for (int k = 0; k < parts; ++k) all[i] += spectrum(omegas[i] + step * ((k + 0.5) / parts - 0.5)) * step / parts;
  }
  return all;
}

std::array<double, WaveGrid::headings> spreading(int power) {
  std::array<double, WaveGrid::headings> shares{};
  for (int i = 0; i < WaveGrid::headings; ++i) {
    const double cosine = std::cos(2 * pi * i / WaveGrid::headings);
    shares[i] = cosine > 1e-9 ? std::pow(cosine, power) : 0;
  }
  const double sum = std::reduce(shares.begin(), shares.end());
  for (double& share : shares) share /= sum;
  return shares;
}

ByHeading spread(const ByHeading& long_crested, int power) {
  static const std::array shares{spreading(2), spreading(3)};
  constexpr int count = WaveGrid::headings;
  ByHeading all{};
  for (int off = 1 - count / 4; off < count / 4; ++off) {
    const double share = shares.at(power - 2)[std::abs(off)];
    for (int mean = 0; mean < count; ++mean) {
      const Moments& own = long_crested[(mean + off + count) % count];
      all[mean].m0 += share * own.m0;
      all[mean].m2 += share * own.m2;
    }
  }
  return all;
}

ByHeading moments_of(const Transfer& transfer, const std::vector<RegularWave>& waves,
                     const std::vector<double>& variances, int power) {
  ByHeading long_crested{};
  for (int wave = 0; wave < std::ssize(waves); ++wave) {
    const double variance = std::norm(transfer(wave)) * variances[wave % variances.size()];
    Moments& own = long_crested[wave / variances.size()];
    own.m0 += variance;
    own.m2 += square(waves[wave].encounter()) * variance;
  }
  return spread(long_crested, power);
}

double chance_of_slamming(const Moments& relative, double depth, double length) {
  const double threshold = 0.093 * std::sqrt(gravity * length);
  return relative.chance_over(depth) * Moments{relative.m2}.chance_over(threshold);
}

}  // namespace mastori::hydro::seaway
