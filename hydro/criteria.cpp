#include "mastori/hydro/criteria.hpp"

#include <algorithm>

#include "mastori/hydro/levers.hpp"

namespace mastori::hydro {
namespace {

double roll_angle(const StabilityData& data, double period) {
  static const Curve x1 = Curve::linear({2.4, 2.5, 2.6, 2.7, 2.8, 2.9, 3.0, 3.1, 3.2, 3.3, 3.4, 3.5},
                                        {1.00, 0.98, 0.96, 0.95, 0.93, 0.91, 0.90, 0.88, 0.86, 0.84, 0.82, 0.80});
  static const Curve x2 = Curve::linear({0.45, 0.50, 0.55, 0.60, 0.65, 0.70}, {0.75, 0.82, 0.89, 0.95, 0.97, 1.00});
  static const Curve keels =
      Curve::linear({0, 1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0}, {1.00, 0.98, 0.95, 0.88, 0.79, 0.74, 0.72, 0.70});
  static const Curve s =
      Curve::linear({6, 7, 8, 12, 14, 16, 18, 20}, {0.100, 0.098, 0.093, 0.065, 0.053, 0.044, 0.038, 0.035});
  const Exposure& ship = data.exposure;
  const double k = ship.sharp_bilge ? 0.7 : keels(100 * ship.bilge_keel_area / (ship.length * ship.breadth));
  const double r = std::max(0.0, 0.73 + 0.6 * (data.kg - ship.draught) / ship.draught);
  return 109 * k * x1(ship.breadth / ship.draught) * x2(ship.block_coefficient) * std::sqrt(r * s(period));
}

}  // namespace

StabilityData with_kg(StabilityData data, double kg) {
  for (auto& [angle, lever] : data.gz) lever -= (kg - data.kg) * std::sin(angle * degree);
  data.gm -= kg - data.kg;
  data.kg = kg;
  return data;
}

Weather weather(const StabilityData& data) { return weather(data, 1.5, 0); }

Weather weather(const StabilityData& data, double gust_factor, double other_lever) {
  static const Curve small_ship_pressure = Curve::linear({1, 2, 3, 4, 5, 6}, {316, 386, 429, 460, 485, 504});
  const Exposure& ship = data.exposure;
  Weather found{std::max(ship.length, ship.rule_length) >= 45 ? 504 : small_ship_pressure(ship.lateral_height)};
  found.steady_lever = found.pressure * ship.lateral_area * (ship.lateral_height + ship.draught / 2) /
                       (1000 * gravity * ship.displacement);
  const double c = 0.373 + 0.023 * ship.breadth / ship.draught - 0.043 * ship.length / 100;
  found.roll_period = 2 * c * ship.breadth / std::sqrt(std::max(data.gm, 1e-3));
  found.roll_angle = roll_angle(data, found.roll_period);

  const Levers levers(data.gz);
  const double gust = gust_factor * found.steady_lever + other_lever;
  found.steady_heel = levers.crossing(found.steady_lever, 0, 1);
  const double first = levers.crossing(gust, 0, 1);
  found.area_a = -levers.area(found.steady_heel - found.roll_angle, first, gust);
  found.area_b =
      levers.area(first, std::min({data.flooding_angle.value_or(50), 50.0, levers.crossing(gust, first, -1)}), gust);
  return found;
}

std::vector<Criterion> curve_criteria(const StabilityData& data) {
  const Levers levers(data.gz);
  const double flooding = std::min(90.0, data.flooding_angle.value_or(90));
  const double last = std::min(40.0, flooding);
  return {{"area to 30°", "m·rad", levers.area(0, std::min(30.0, flooding)), 0.055},
          {"area to 40° or flooding", "m·rad", levers.area(0, last), 0.090},
          {"area from 30° to 40° or flooding", "m·rad", levers.area(30, last), 0.030},
          {"greatest GZ at 30° or more", "m", levers.peak(30, flooding)[1], 0.20},
          {"angle of greatest GZ", "°", levers.peak(0, flooding)[0], 25},
          {"GM", "m", data.gm, 0.35}};
}

std::vector<Criterion> criteria(const StabilityData& data) {
  const Weather wind = weather(data);
  std::vector<Criterion> all = curve_criteria(data);
  all.insert(all.end(), {{"heel in a steady wind", "°", wind.steady_heel,
                          std::min(16.0, 0.8 * data.exposure.deck_edge_angle), true},
                         {"weather: area b against area a", "m·rad", wind.area_b, wind.area_a}});
  return all;
}

bool all_passed(const std::vector<Criterion>& criteria) { return std::ranges::all_of(criteria, &Criterion::passed); }

std::optional<double> highest_kg(const StabilityData& data) {
  return highest_kg(data, [](double) { return true; });
}

std::optional<double> highest_kg(const StabilityData& data, const std::function<bool(double rise)>& passes_the_rest) {
  const auto passes = [&](double kg) {
    return all_passed(criteria(with_kg(data, kg))) && passes_the_rest(kg - data.kg);
  };
  // Down from the metacentre, since the heights that pass need not be one range.
  const double metacentre = data.kg + data.gm;
  constexpr int steps = 100;
  for (int step = steps - 1; step >= 0 && metacentre > 0; --step) {
    double low = metacentre * step / steps;
    if (!passes(low)) continue;
    double high = low + metacentre / steps;
    for (int halving = 0; halving < 16; ++halving) (passes((low + high) / 2) ? low : high) = (low + high) / 2;
    return low;
  }
  return std::nullopt;
}

}  // namespace mastori::hydro
