#pragma once

#include "mastori/base/dense.hpp"
#include "mastori/vessel/machinery.hpp"

// The diesel's cycle by Vibe's law of burning, after O. Akçakoyunlu in Gemi Mecmuası 50 (1972). In kPa, K, kN and m.
namespace mastori::analysis {

/// One cylinder through its four strokes.
struct Cycle {
  static constexpr int steps = 1440;
  /// In degrees from the firing top centre.
  static double angle(int step) { return -360 + 720.0 * step / steps; }

  double rpm = 0, air_ratio = 0;
  double heat = 0;  ///< kJ for a kg of charge
  double ignition_pressure = 0, peak_temperature = 0;
  std::vector<double> pressures, volumes;  ///< at each step; m³
  double mean_indicated_pressure = 0;
  double indicated_power = 0;  ///< of all the cylinders

  double peak_pressure() const { return std::ranges::max(pressures); }
};

Cycle cycle_of(const vessel::Engine& engine, double rpm, double intake_pressure, double air_ratio);
/// On the propeller's law, with the air ratio that gives its power. An engine that cannot give its rated power is
/// refused.
Cycle cycle_at(const vessel::Engine& engine, double rpm);

/// What the engine does to its block so many times in a turn. Each is the real part of its value times exp(−ikα).
struct EngineOrder {
  double order = 0;
  Complex force;        ///< upward
  Complex roll, pitch;  ///< about x and y, at the middle of the cylinders
};

/// The half orders from 0 up to 12, of one cylinder. Its torque is the `roll`.
std::vector<EngineOrder> cylinder_orders(const vessel::Engine& engine, const Cycle& cycle);
/// The same summed over the cylinders, where many cancel.
std::vector<EngineOrder> engine_orders(const vessel::Engine& engine, const Cycle& cycle);

/// The part of a force at this frequency that its mounts pass on.
double passed_on(const vessel::Engine& engine, double frequency);

}  // namespace mastori::analysis
