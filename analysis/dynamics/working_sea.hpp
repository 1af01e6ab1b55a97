#pragma once

#include "mastori/analysis/dynamics/wave_loads.hpp"
#include "mastori/hydro/seaway/spectra.hpp"
#include "mastori/vessel/seaway.hpp"

namespace mastori::analysis {

/// NORDFORSK's limits of 1987, second-hand: rms accelerations in g, and roll in degrees. Quarters take those of light
/// work.
struct WorkLimits {
  double vertical = 0, lateral = 0, roll = 0;
};
constexpr WorkLimits light_work{0.20, 0.10, 6}, heavy_work{0.15, 0.07, 4};
constexpr double most_wetness = 0.05, most_slamming = 0.03;

/// The Hs at which work must stop, and why.
struct WorkStop {
  enum class Cause : unsigned char { vertical, lateral, roll, wetness, slamming };

  double height = 1e9;
  Cause cause{};
};
std::string_view name_of(WorkStop::Cause cause);

/// Rms values, in m, degrees, kN·m and g; and chances for each wave that she meets.
struct InASea {
  struct AtAPlace {
    double vertical = 0, lateral = 0;
    WorkStop stop;
  };

  double heave = 0, pitch = 0, roll = 0, bending_moment = 0;
  double deck_wetness = 0, slamming = 0;
  std::vector<AtAPlace> places;
  WorkStop stop;  ///< the first of all
};

struct WorkingSea {
  std::array<InASea, seaway::WaveGrid::headings> by_heading;
  InASea worst;  ///< each figure at its own worst heading
};

/// The edge of her weather deck at some stations along each side, in level axes. A bulwark does not count.
std::vector<Vec3> weather_deck_edge(const FloatingModel& model);

/// `responses` are those in the grid's waves, at her working speed.
WorkingSea working_sea(const FloatingModel& model, const vessel::Seaway& sea, const seaway::WaveGrid& grid,
                       std::span<const seaway::Response> responses);

/// Her own share of the critical, and what her bilge keels add as she lies abeam in the working sea. The grid's waves
/// at rest must be the first of `waves`.
double roll_damping(const WaveLoads& waves, const vessel::Seaway& sea, const seaway::WaveGrid& grid);

}  // namespace mastori::analysis
