#pragma once

#include "mastori/analysis/vibration/engine.hpp"
#include "mastori/analysis/vibration/wet_mass.hpp"

namespace mastori::analysis {

/// One frequency at which the engine or the propeller shakes her.
struct Order {
  bool is_of_propeller = false;
  double order = 0;      ///< times the engine's turns, or the blade rate
  double in_a_turn = 0;  ///< of the engine
  /// On the loads of `Excitation`: the engine's force, roll and pitch, and the propeller's force.
  std::vector<Complex> factors;

  double frequency(double rpm) const { return in_a_turn * rpm / 60; }
  double force() const { return std::abs(factors[0]) + std::abs(factors[3]); }
  double moment() const { return std::hypot(std::abs(factors[1]), std::abs(factors[2])); }
};

/// A field of plating under the propeller's pressure, and its own first mode by formula.
struct ShakenField {
  vessel::Member member{};
  Vec3 at;
  double frequency = 0;
};

/// The loads of her machinery. The model and the mass must outlive it.
class Excitation {
 public:
  Excitation(const FloatingModel& model, const WetMass& mass, Cycle its_rated, Notices& warnings);

  /// Those that do not cancel, which are the same at every speed. They are before the engine's mounts.
  std::vector<Order> orders(double rpm) const;

  Cycle rated;
  std::vector<solver::NodalField> loads;  ///< each of 1 kN or 1 kN·m
  double peak_blade_pressure = 0;         ///< kN/m², at the rated speed
  std::optional<ShakenField> softest_field;

 private:
  void add_engine(const WetMass& mass);
  void add_propeller(const vessel::Propeller& propeller, const WetMass& mass, Notices& warnings);
  double pressure_at(const vessel::Propeller& propeller, double s, double rpm) const;

  struct Reached {
    double s, area;
  };

  const FloatingModel& model_;
  const vessel::Machinery& machinery_;
  std::vector<size_t> left_;  // among the engine's orders
  std::vector<Reached> reached_;
};

}  // namespace mastori::analysis
