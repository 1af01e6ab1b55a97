#pragma once

#include "mastori/analysis/hull_modes.hpp"
#include "mastori/analysis/vibration/excitation.hpp"
#include "mastori/vessel/seaway.hpp"

namespace mastori::analysis {

/// A mode is to be kept this far from an order at the rated speed (our choice).
constexpr double resonance_margin = 0.1;
/// Of the critical, in every mode (our choice).
constexpr double modal_damping = 0.02;

/// Where an order meets a mode.
struct Crossing {
  size_t mode = 0, order = 0;
  double rpm = 0;
  bool is_near_service = false;
};

/// What the crew feels at one place, in mm/s rms, weighted, in the worst direction.
struct Shaking {
  vessel::CrewPlace place;
  Vec3 at;                         ///< the stiff point of the deck under it
  std::vector<double> velocities;  ///< at each speed
  double limit = 0;
  size_t worst = 0;            ///< among the speeds
  size_t order = 0;            ///< that gives most there
  std::optional<size_t> mode;  ///< that answers it most, if it is listed

  double greatest() const { return velocities[worst]; }
};

struct VibrationStudy {
  rules::Design design;
  HullModes found;
  Cycle cycle;                ///< at the rated speed
  std::vector<Order> orders;  ///< there too
  double peak_blade_pressure = 0;
  std::optional<ShakenField> softest_field;
  std::vector<Crossing> crossings;
  std::vector<double> speeds;  ///< rpm, from idle to rated
  std::vector<Shaking> places;

  const vessel::Engine& engine() const { return design.vessel.machinery->engine; }
};

/// The engine and the propeller against her wet modes. It warns, and judges nothing.
VibrationStudy vibration_afloat(const vessel::Vessel& vessel, const MeshOptions& options,
                                const std::optional<std::string>& condition, Progress& progress, Notices& warnings);

}  // namespace mastori::analysis
