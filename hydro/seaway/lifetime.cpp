#include "mastori/hydro/seaway/lifetime.hpp"

#include <algorithm>
#include <map>

namespace mastori::hydro::seaway {
namespace {

// The table of damages runs over the rms stress in a sea of 1 m, from exp(-8) to exp(8) N/mm².
constexpr double least_log = -8, log_step = 0.025;
constexpr int log_steps = 640;

}  // namespace

double damage_of_a_cycle(double rms, bool corrodes) {
  if (!(rms > 0)) return 0;
  const double root_pi = std::sqrt(std::numbers::pi);
  const double q = 2 * std::numbers::sqrt2 * rms;
  if (corrodes) return std::pow(q, 3) * 0.75 * root_pi / std::pow(10, 11.687);
  // The incomplete gamma functions of half orders have closed forms.
  const double w = square(52.63 / q);
  const double tail = std::sqrt(w) * std::exp(-w);
  const double upper = 0.75 * root_pi * std::erfc(std::sqrt(w)) + (1.5 + w) * tail;
  const double lower = 1.875 * root_pi * std::erf(std::sqrt(w)) - (3.75 + 2.5 * w + w * w) * tail;
  return std::pow(q, 3) * upper / std::pow(10, 12.164) + std::pow(q, 5) * std::max(lower, 0.0) / std::pow(10, 15.606);
}

Lifetime::Lifetime(const WaveGrid& grid, const Climate& climate, double seconds)
    : omegas_(grid.omegas), spreading_(climate.spreading), seconds_(seconds) {
  // Periods within 2 % share a band, which bounds the work for a table of any size.
  std::map<long, std::vector<vessel::SeaState>> by_period;
  for (const vessel::SeaState& state : climate.states)
    by_period[std::lround(std::log(state.period) / 0.02)].push_back(state);
  const double peak_over_zero_crossing = 1 / Spectrum(1, 1, climate.gamma).zero_crossing_period();
  for (const auto& [key, states] : by_period) {
    Band& band = bands_.emplace_back(
        grid.variances({1, peak_over_zero_crossing * states.front().period, climate.gamma}), states);
    for (const vessel::SeaState& state : states) band.share += state.share;
    for (const bool corrodes : {false, true}) {
      for (int i = 0; i <= log_steps; ++i) {
        const double rms = std::exp(least_log + i * log_step);
        double& sum = band.damages[corrodes ? 1 : 0].emplace_back();
        for (const vessel::SeaState& state : states)
          sum += state.share * damage_of_a_cycle(state.height * rms, corrodes) / (rms * rms * rms);
      }
    }
  }
}

ByHeading Lifetime::moments(const Band& band, Squares response) const {
  ByHeading long_crested{};
  for (size_t heading = 0; heading < long_crested.size(); ++heading) {
    const Squares own = response.subspan(heading * omegas_.size());
    double m0 = 0;
    double m2 = 0;
#pragma omp simd reduction(+ : m0, m2)
    for (size_t i = 0; i < omegas_.size(); ++i) {
      m0 += own[i] * band.variances[i];
      m2 += own[i] * band.variances[i] * omegas_[i] * omegas_[i];
    }
    long_crested[heading] = {m0, m2};
  }
  return spread(long_crested, spreading_);
}

double Lifetime::cycles(Squares response) const {
  double rate = 0;
  for (const Band& band : bands_) {
    for (const Moments& own : moments(band, response)) rate += band.share * own.cycles_a_second();
  }
  return seconds_ * rate / WaveGrid::headings;
}

double Lifetime::passed(Squares response, double times) const {
  std::vector<std::array<double, 2>> seas;  // the cycles in each, and twice their variance
  for (const Band& band : bands_) {
    for (const Moments& own : moments(band, response)) {
      for (const vessel::SeaState& state : own.m0 > 0 ? band.states : std::vector<vessel::SeaState>())
        seas.push_back(
            {seconds_ * state.share * own.cycles_a_second() / WaveGrid::headings, 2 * square(state.height) * own.m0});
    }
  }
  // The logarithm of the count is convex in the value's square, so Newton's steps rise to the root.
  double squared = 0;
  for (int step = 0; step < 100 && !seas.empty(); ++step) {
    double count = 0;
    double fall = 0;
    for (const auto& [cycles, spread] : seas) {
      const double own = cycles * std::exp(-squared / spread);
      count += own;
      fall += own / spread;
    }
    if (count < times * (1 + 1e-6)) break;
    squared += std::log(count / times) * count / fall;
  }
  return std::sqrt(squared);
}

double Lifetime::damage(Squares stress, bool corrodes) const {
  double sum = 0;
  for (const Band& band : bands_) {
    const std::vector<double>& table = band.damages[corrodes ? 1 : 0];
    for (const Moments& own : moments(band, stress)) {
      if (!(own.m0 > 0)) continue;
      const double place = std::clamp((std::log(own.m0) / 2 - least_log) / log_step, 0.0, log_steps - 1e-9);
      const auto below = static_cast<size_t>(place);
      sum += own.m0 * std::sqrt(own.m2) *
             (table[below] + (place - static_cast<double>(below)) * (table[below + 1] - table[below]));
    }
  }
  return seconds_ * sum / (2 * std::numbers::pi) / WaveGrid::headings;
}

std::vector<double> Lifetime::importance() const {
  std::vector<double> weights(omegas_.size());
  for (const Band& band : bands_) {
    for (const vessel::SeaState& state : band.states) {
      for (size_t i = 0; i < weights.size(); ++i)
        weights[i] += state.share * std::pow(state.height, 4) * band.variances[i];
    }
  }
  return weights;
}

DesignWave design_wave(const std::vector<RegularWave>& waves, Lifetime::Squares response, double value,
                       double highest) {
  DesignWave best{0, 0, 2};
  for (int i = 0; i < std::ssize(waves); ++i) {
    const double each = std::sqrt(response[i]);
    const double cap = std::min(waves[i].length() / 14, highest);
    const DesignWave own = each * cap >= value ? DesignWave{i, each > 0 ? value / each : 0, 0}
                                               : DesignWave{i, cap, 1 - each * cap / value};
    // Of twins that differ by round-off, the first is taken.
    if (own.shortfall < best.shortfall - 1e-6 || (own.shortfall == 0 && own.amplitude < best.amplitude * (1 - 1e-6)))
      best = own;
  }
  return best;
}

}  // namespace mastori::hydro::seaway
