#pragma once

#include <span>

#include "mastori/hydro/seaway/sources.hpp"

namespace mastori::hydro::seaway {

constexpr double knot = 1852.0 / 3600;

/// Of 1 m amplitude, with a crest at her centre at the time 0.
struct RegularWave {
  double omega = 1;      ///< rad/s
  double heading = 180;  ///< degrees: 180 is a head sea, and 90 travels to port
  double speed = 0;      ///< hers, in m/s

  double number() const { return omega * omega / gravity; }
  double length() const { return 2 * std::numbers::pi / number(); }
  /// Under way it is kept from 0, where nothing holds her in surge, sway or yaw.
  double encounter() const;
  /// At a point that is given from her centre.
  Complex elevation(const Vec3& from_the_centre) const;
};

/// On each panel, in kN/m².
using Pressures = std::vector<Complex>;

/// The flows round a hull in a list of waves.
class Flows {
 public:
  /// She turns about `centre`, which is on the centreline. The equations are solved at each wave's frequency of
  /// encounter; or at those of a rising `grid` and a few beyond it, between which the waves are interpolated.
  Flows(const WetHull& wet, const Vec3& its_centre, double density, std::vector<RegularWave> list,
        std::vector<double> grid = {});

  int frequency_count() const { return static_cast<int>(frequencies_.size()); }
  /// Each must be solved once, on any thread.
  void solve(int frequency, const Sources& sources);
  /// All that `solve` fills in, which is 0 until then: the sum over processes that share the frequencies is the whole.
  std::span<double> storage() { return {reinterpret_cast<double*>(potentials_.data()), 2 * potentials_.size()}; }

  /// For a unit of each of her six motions.
  std::array<Pressures, 6> radiated(int wave) const;
  /// Of the wave, with her held still in it.
  Pressures exciting(int wave) const;

  const WetHull& hull;
  Vec3 centre;
  double sea_density;
  std::vector<RegularWave> waves;

 private:
  struct Frequency {
    double omega = 0;
    size_t radiation = 0;                              // where its six potentials start
    std::vector<std::pair<RegularWave, size_t>> held;  // and that of each wave which travels to port
  };
  struct Share {
    int frequency = 0;
    double weight = 1;
    size_t diffraction = 0;
  };

  Vec3 normal_motion(int panel, bool turning) const;
  Pressures scattering_velocities(const RegularWave& wave) const;
  Pressures pressures_of(const Pressures& potentials, const Pressures& velocities, const RegularWave& wave) const;

  std::vector<Frequency> frequencies_;
  std::vector<std::vector<Share>> shares_;  // by wave
  std::vector<Complex> potentials_;
};

}  // namespace mastori::hydro::seaway
