#include "mastori/analysis/vibration/formulas.hpp"

#include "mastori/mesh/hull_mesh.hpp"

namespace mastori::analysis {

using std::numbers::pi;

BladePressure blade_pressure(const vessel::Propeller& propeller, const PropellerDuty& duty, double s) {
  const double tips = square(duty.rpm * propeller.diameter);
  return {tips / (70 * std::pow(propeller.blades, 1.5)) * std::pow(s, -(1.8 + 0.4 * s)),
          tips / 160 * duty.speed * propeller.wake_peak / std::sqrt(duty.depth + 10.4) *
              std::pow(s, -std::max(1.7 - 0.7 * s, 1.0))};
}

double water_on_a_field(double density, double length, double breadth) {
  return density / (pi * std::hypot(1 / length, 1 / breadth));
}

double field_frequency(const vessel::Steel& steel, double thickness, double length, double breadth, double water) {
  const double rigidity = steel.young * mesh::megapascal * std::pow(thickness, 3) / (12 * (1 - square(steel.poisson)));
  return pi / 2 * (1 / square(length) + 1 / square(breadth)) *
         std::sqrt(rigidity / (steel.density * thickness + water));
}

double felt_part(double frequency) {
  if (frequency < 1 || frequency > highest_felt_frequency) return 0;
  return frequency / std::sqrt(2 * (square(frequency) + square(5.684)) * (1 + std::pow(frequency / 100, 4)) *
                               (1 + std::pow(0.794 / frequency, 4)));
}

}  // namespace mastori::analysis
