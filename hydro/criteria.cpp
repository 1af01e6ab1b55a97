#include "mastori/hydro/criteria.hpp"

#include <algorithm>

#include "mastori/base/curve.hpp"
#include "mastori/hydro/water.hpp"

namespace mastori::hydro {
namespace {

class Levers {
 public:
  explicit Levers(const LeverCurve& points) : points_(points) {
    std::vector<double> angles;
    std::vector<double> levers;
    for (const auto& [angle, lever] : points) {
      angles.push_back(angle);
      levers.push_back(lever);
    }
    curve_ = Curve::shape_preserving(angles, levers);
  }

  /// Between the curve and a constant lever, in m·rad.
  double area(double from, double to, double above = 0) const {
    constexpr int strips = 200;
    double sum = 0;
    for (int i = 0; i < strips; ++i) sum += curve_(std::lerp(from, to, (i + 0.5) / strips)) - above;
    return std::max(0.0, to - from) * degree * sum / strips;
  }

  /// The first angle past `from` at which the curve rises through a lever (`way` 1) or falls through it (-1); else 90.
  double crossing(double lever, double from, int way) const {
    constexpr double step = 0.05;
    const auto past = [&](double angle) { return way * (curve_(angle) - lever); };
    for (int i = 1; from + i * step <= 90; ++i) {
      const double angle = from + i * step;
      if (past(angle) > 0) return angle - step * std::clamp(past(angle) / (past(angle) - past(angle - step)), 0.0, 1.0);
    }
    return 90;
  }

  /// The angle and the lever at the highest point from `from` to `to`, by a parabola between the curve's points.
  std::array<double, 2> peak(double from, double to) const {
    if (to < from) return {to, 0};
    size_t top = 1;
    const auto height = [&](size_t i) { return points_[i][0] >= from && points_[i][0] <= to ? points_[i][1] : -1e9; };
    for (size_t i = 1; i + 1 < points_.size(); ++i) top = height(i) > height(top) ? i : top;
    const auto [angle, lever] = points_[top];
    const double step = points_[top + 1][0] - angle;
    const double rise = (points_[top + 1][1] - points_[top - 1][1]) / 2;
    const double bend = points_[top + 1][1] + points_[top - 1][1] - 2 * lever;
    const double shift =
        bend < 0 ? std::clamp(-rise / bend, std::max(-1.0, (from - angle) / step), std::min(1.0, (to - angle) / step))
                 : 0;
    const double highest = lever + shift * rise + shift * shift * bend / 2;
    return curve_(to) > highest ? std::array{to, curve_(to)} : std::array{angle + shift * step, highest};
  }

 private:
  const LeverCurve& points_;
  Curve curve_;
};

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

StabilityData with_kg(StabilityData data, double kg) {
  for (auto& [angle, lever] : data.gz) lever -= (kg - data.kg) * std::sin(angle * degree);
  data.gm -= kg - data.kg;
  data.kg = kg;
  return data;
}

}  // namespace

Weather weather(const StabilityData& data) {
  static const Curve small_ship_pressure = Curve::linear({1, 2, 3, 4, 5, 6}, {316, 386, 429, 460, 485, 504});
  const Exposure& ship = data.exposure;
  Weather found{std::max(ship.length, ship.rule_length) >= 45 ? 504 : small_ship_pressure(ship.lateral_height)};
  found.steady_lever = found.pressure * ship.lateral_area * (ship.lateral_height + ship.draught / 2) /
                       (1000 * gravity * ship.displacement);
  const double c = 0.373 + 0.023 * ship.breadth / ship.draught - 0.043 * ship.length / 100;
  found.roll_period = 2 * c * ship.breadth / std::sqrt(std::max(data.gm, 1e-3));
  found.roll_angle = roll_angle(data, found.roll_period);

  const Levers levers(data.gz);
  const double gust = 1.5 * found.steady_lever;
  found.steady_heel = levers.crossing(found.steady_lever, 0, 1);
  const double first = levers.crossing(gust, 0, 1);
  found.area_a = -levers.area(found.steady_heel - found.roll_angle, first, gust);
  found.area_b =
      levers.area(first, std::min({data.flooding_angle.value_or(50), 50.0, levers.crossing(gust, first, -1)}), gust);
  return found;
}

std::vector<Criterion> criteria(const StabilityData& data) {
  const Levers levers(data.gz);
  const double flooding = std::min(90.0, data.flooding_angle.value_or(90));
  const double last = std::min(40.0, flooding);
  const Weather wind = weather(data);
  return {{"area to 30°", "m·rad", levers.area(0, std::min(30.0, flooding)), 0.055},
          {"area to 40° or flooding", "m·rad", levers.area(0, last), 0.090},
          {"area from 30° to 40° or flooding", "m·rad", levers.area(30, last), 0.030},
          {"greatest GZ at 30° or more", "m", levers.peak(30, flooding)[1], 0.20},
          {"angle of greatest GZ", "°", levers.peak(0, flooding)[0], 25},
          {"GM", "m", data.gm, 0.35},
          {"heel in a steady wind", "°", wind.steady_heel, std::min(16.0, 0.8 * data.exposure.deck_edge_angle), true},
          {"weather: area b against area a", "m·rad", wind.area_b, wind.area_a}};
}

bool all_passed(const std::vector<Criterion>& criteria) { return std::ranges::all_of(criteria, &Criterion::passed); }

std::optional<double> highest_kg(const StabilityData& data) {
  const auto passes = [&](double kg) { return all_passed(criteria(with_kg(data, kg))); };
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
