#include "mastori/analysis/vibration/engine.hpp"

#include <numeric>

#include "mastori/hydro/roots.hpp"

namespace mastori::analysis {
namespace {

using std::numbers::pi;
using vessel::Engine;

// All are our choice, for gas oil in a medium-speed engine.
constexpr double atmosphere = 101.3, intake_temperature = 340;
constexpr double compression_exponent = 1.37, expansion_exponent = 1.28;
constexpr double heat_used = 0.88, residual_gas = 0.03, mechanical_efficiency = 0.85;
constexpr double heating_value = 42700, air_needed = 14.3, hydrogen = 0.126, oxygen = 0.004;
constexpr double air_molar_mass = 28.96, gas_constant = 8.314;

/// The piston's way down from the top, over the crank's radius, and its two derivatives.
std::array<double, 3> travel(const Engine& engine, double degrees) {
  const double l = engine.stroke / 2 / engine.rod;
  const double s = std::sin(degrees * degree);
  const double c = std::cos(degrees * degree);
  const double root = std::sqrt(1 - square(l * s));
  return {1 - c + (1 - root) / l, s + l * s * c / root,
          c + l * (c * c - s * s) / root + std::pow(l / root, 3) * square(s * c)};
}

double piston_area(const Engine& engine) { return pi / 4 * square(engine.bore); }

/// A kg of the gas in the shut cylinder.
class Charge {
 public:
  Charge(const Engine& engine, double intake_pressure, double air_ratio)
      : heat(heat_used * heating_value / ((1 + residual_gas) * air_ratio * air_needed + 1)),
        engine_(engine),
        air_ratio_(air_ratio),
        intake_pressure_(intake_pressure),
        intake_volume_(gas_constant * intake_temperature / (air_molar_mass * intake_pressure)),
        more_moles_((hydrogen / 4.031 + oxygen / 32) * air_molar_mass / (air_ratio * air_needed) / (1 + residual_gas)),
        angle_(-engine.vibe.start) {
    pressure = compressed(angle_);
    temperature = temperature_at(pressure, angle_);
  }

  double compressed(double angle) const {
    return intake_pressure_ * std::pow(intake_volume_ / volume(angle), compression_exponent);
  }

  /// One step on from the start of burning.
  void go_to(double angle) {
    const double burnt_out = engine_.vibe.duration - engine_.vibe.start;
    if (angle_ < burnt_out) burn_to(std::min(angle, burnt_out));
    pressure *= std::pow(volume(angle_) / volume(angle), expansion_exponent);
    angle_ = angle;
  }

  double heat, pressure = 0, temperature = 0;

 private:
  double volume(double angle) const {
    return intake_volume_ / engine_.compression * (1 + (engine_.compression - 1) * travel(engine_, angle)[0] / 2);
  }
  double burnt(double angle) const {
    const auto& [start, duration, m] = engine_.vibe;
    return 1 - std::exp(-6.908 * std::pow((angle + start) / duration, m + 1));
  }
  double temperature_at(double its_pressure, double angle) const {
    return its_pressure * volume(angle) * air_molar_mass / gas_constant / (1 + more_moles_ * burnt(angle));
  }

  void burn_to(double angle) {
    const double before = pressure;
    const double cooler = temperature;
    for (int pass = 0; pass < 3; ++pass) {
      const double kappa = 1.259 + 76.7 / std::midpoint(cooler, temperature) -
                           (0.005 + 0.0372 / air_ratio_) * std::midpoint(burnt(angle_), burnt(angle));
      const double k = (kappa + 1) / (kappa - 1);
      pressure = (2 * heat * (burnt(angle) - burnt(angle_)) + before * (k * volume(angle_) - volume(angle))) /
                 (k * volume(angle) - volume(angle_));
      temperature = temperature_at(pressure, angle);
    }
    angle_ = angle;
  }

  const Engine& engine_;
  double air_ratio_, intake_pressure_, intake_volume_, more_moles_, angle_;
};

}  // namespace

Cycle cycle_of(const Engine& engine, double rpm, double intake_pressure, double air_ratio) {
  Charge charge(engine, intake_pressure, air_ratio);
  Cycle cycle{rpm, air_ratio, charge.heat, charge.pressure};
  const double swept = piston_area(engine) * engine.stroke;
  for (int step = 0; step < Cycle::steps; ++step) {
    const double angle = Cycle::angle(step);
    double pressure = intake_pressure;
    if (angle > -180 && angle <= -engine.vibe.start) {
      pressure = charge.compressed(angle);
    } else if (std::abs(angle) < 180) {
      charge.go_to(angle);
      pressure = charge.pressure;
    }
    const auto [way, rate, curve] = travel(engine, angle);
    cycle.pressures.push_back(pressure);
    cycle.volumes.push_back(swept * (1 / (engine.compression - 1) + way / 2));
    cycle.peak_temperature = std::max(cycle.peak_temperature, charge.temperature);
    cycle.mean_indicated_pressure += pressure * rate / 2 * 4 * pi / Cycle::steps;
  }
  cycle.indicated_power = cycle.mean_indicated_pressure * swept * engine.cylinders() * rpm / 120;
  return cycle;
}

Cycle cycle_at(const Engine& engine, double rpm) {
  constexpr double leanest = 30;
  const double load = std::pow(rpm / engine.rpm.to, 3);
  Cycle cycle;
  // The power is nearly linear in the fuel, so a secant to no fuel serves as the slope.
  const auto excess = [&](double fuel) {
    cycle = cycle_of(engine, rpm, std::lerp(atmosphere, engine.boost, load), 1 / fuel);
    const double power = mechanical_efficiency * cycle.indicated_power;
    return hydro::Slope{power - load * engine.power, power / fuel};
  };
  if (hydro::find_rising_root(0.5, {1 / leanest, 1}, 1e-7 * engine.power, excess) || load < 1) return cycle;
  const double least = engine.power + excess(1 / leanest).value;
  throw InputError(
      engine.place,
      message("no air ratio gives {:g} kW: these cylinders give {:.0f} to {:.0f} kW at a boost of {:g} kPa",
              engine.power, least, engine.power + excess(1).value, engine.boost),
      "Check the power, the bore, the stroke and the firing order, and give its boost");
}

std::vector<EngineOrder> cylinder_orders(const Engine& engine, const Cycle& cycle) {
  const double radius = engine.stroke / 2;
  const double inertia = engine.reciprocating_mass * radius * square(cycle.rpm * pi / 30);
  std::vector<EngineOrder> orders(25);
  for (size_t i = 0; i < orders.size(); ++i) orders[i].order = static_cast<double>(i) / 2;
  for (int step = 0; step < Cycle::steps; ++step) {
    const auto [way, rate, curve] = travel(engine, Cycle::angle(step));
    const double torque =
        ((cycle.pressures[step] - atmosphere) * piston_area(engine) - inertia * curve) * radius * rate;
    for (EngineOrder& own : orders) {
      const Complex weight =
          std::polar((own.order == 0 ? 1.0 : 2.0) / Cycle::steps, own.order * Cycle::angle(step) * degree);
      own.roll += weight * torque;
      own.force += weight * inertia * curve;
    }
  }
  return orders;
}

std::vector<EngineOrder> engine_orders(const Engine& engine, const Cycle& cycle) {
  std::vector<EngineOrder> orders = cylinder_orders(engine, cycle);
  for (EngineOrder& own : orders) {
    Complex sum;
    Complex moment;
    for (int j = 0; j < engine.cylinders(); ++j) {
      const Complex lag = std::polar(1.0, own.order * 4 * pi * j / engine.cylinders());
      sum += lag;
      moment += lag * (engine.firing_order[j] - (engine.cylinders() + 1) / 2.0) * engine.cylinder_spacing;
    }
    own = {own.order, sum * own.force, sum * own.roll, moment * own.force};
  }
  return orders;
}

double passed_on(const Engine& engine, double frequency) {
  const double s = engine.mounts ? frequency / *engine.mounts : 0;
  return std::abs(Complex(1, 0.1 * s) / Complex(1 - s * s, 0.1 * s));
}

}  // namespace mastori::analysis
