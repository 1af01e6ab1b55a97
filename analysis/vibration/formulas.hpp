#pragma once

#include "mastori/vessel/machinery.hpp"
#include "mastori/vessel/seaway.hpp"

namespace mastori::analysis {

/// How a propeller works: its own rpm, the boat's speed in m/s, and its shaft's depth.
struct PropellerDuty {
  double rpm = 0, speed = 0, depth = 0;
};

/// Amplitudes at the blade rate, in Pa.
struct BladePressure {
  double steady = 0, cavitating = 0;

  double whole() const { return std::hypot(steady, cavitating); }
};
/// Holden's (recalled). `s` is the distance from 0.9 of the upright blade, over the radius.
BladePressure blade_pressure(const vessel::Propeller& propeller, const PropellerDuty& duty, double s);

/// For each m² and wet side of a simply supported field of plating, in its first mode.
double water_on_a_field(double density, double length, double breadth);
/// That mode, in Hz, for a thickness in m. The water is in t/m².
double field_frequency(const vessel::Steel& steel, double thickness, double length, double breadth, double water);

/// What turns a velocity's amplitude into the rms that a person feels (ISO 6954, recalled). It is 0 outside 1 to 80 Hz.
double felt_part(double frequency);
constexpr double highest_felt_frequency = 80;

/// Lloyd's Register's, in mm/s (confirmed).
inline double velocity_limit(vessel::CrewPlace::Kind kind) {
  return kind == vessel::CrewPlace::Kind::quarters ? 3.5 : 5;
}

}  // namespace mastori::analysis
