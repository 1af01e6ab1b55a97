#include "mastori/hydro/seaway/climate.hpp"

#include "mastori/hydro/seaway/spectra.hpp"

namespace mastori::hydro::seaway {
namespace {

using std::numbers::pi;

constexpr double cell = 0.5;

/// Cells of 0.5 m by 0.5 s, from the chance that Hs is higher, and the density of the period at a height.
std::vector<vessel::SeaState> tabled(const std::function<double(double)>& higher,
                                     const std::function<double(double, double)>& density, double highest,
                                     double longest) {
  std::vector<vessel::SeaState> states;
  for (int row = 0; (row + 1) * cell <= highest; ++row) {
    const double height = (row + 0.5) * cell;
    const double share = higher(height - cell / 2) - higher(height + cell / 2);
    std::vector<vessel::SeaState> own;
    double sum = 0;
    for (int column = 4; (column + 1) * cell <= longest; ++column) {
      vessel::SeaState& state = own.emplace_back(height, (column + 0.5) * cell);
      for (const double part : {-0.4, -0.2, 0.0, 0.2, 0.4}) state.share += density(height, state.period + part * cell);
      sum += state.share;
    }
    for (vessel::SeaState& state : own) {
      state.share *= share / sum;
      if (state.share > 1e-13) states.push_back(state);
    }
  }
  return states;
}

}  // namespace

Climate mediterranean() {
  const auto higher = [](double h) { return std::exp(-std::pow(h / 1.76, 1.30)); };
  const auto density = [](double h, double period) {
    const double mean = 0.70 + 0.880 * std::pow(h, 0.218);
    const double deviation = 0.07 + 0.1879 * std::exp(-0.0419 * h);
    return std::exp(-square((std::log(period) - mean) / deviation) / 2) / period;
  };
  return {tabled(higher, density, 16, 16), 2, 2};
}

Climate north_atlantic() {
  const auto higher = [](double h) {
    const double over = std::max(0.0, h - 0.936);
    return 0.9499 * std::exp(-std::pow(over / 1.815, 1.423)) + 0.0501 * std::exp(-std::pow(over / 2.805, 1.394));
  };
  const auto density = [](double h, double period) {
    constexpr double h0 = 2.549443;
    const double t0 = 5.427251 + h - 0.085340 * std::pow(h, 1.5);
    const double below = 1.005918 + 0.018557 * h;
    constexpr double widest = 3.141132;  // NOLINT(modernize-use-std-numbers): it is fitted, and is not π
    const double above = h < h0 ? 0.705177 + 2.435955 * (1 - std::cos(pi * h / h0)) / 2
                                : widest * std::cos(pi / (1 + std::exp(-0.133225 * (h - h0))) - pi / 2);
    return std::exp(period < t0 ? -square((t0 - period) / below) : -std::pow((period - t0) / above, 3));
  };
  Climate climate{tabled(higher, density, 19, 21), 1.5, 3};
  const Spectrum shape(1, 1, climate.gamma);
  const double from_the_mean_period = shape.zero_crossing_period() / shape.mean_period();
  for (vessel::SeaState& state : climate.states) state.period *= from_the_mean_period;
  return climate;
}

Climate climate_of(const vessel::Seaway& seaway) {
  if (seaway.climate == vessel::Seaway::Climate::table) return {seaway.table};
  return seaway.climate == vessel::Seaway::Climate::north_atlantic ? north_atlantic() : mediterranean();
}

Climate capped(Climate climate, std::optional<double> max_height) {
  for (vessel::SeaState& state : climate.states) {
    const double steepness = std::lerp(1.0 / 10, 1.0 / 15, std::clamp((state.period - 6) / 6, 0.0, 1.0));
    state.height =
        std::min({state.height, steepness * gravity * square(state.period) / (2 * pi), max_height.value_or(1e9)});
  }
  return climate;
}

}  // namespace mastori::hydro::seaway
