#pragma once

#include "mastori/hydro/seaway/flows.hpp"

namespace mastori::hydro::seaway {

/// What loads are summed to: the force and the moment on all of her, and then what four cuts carry.
enum Sum : unsigned char { bending = 6, shear_aft, shear_forward, torsion, sum_count };
using Sums = std::array<double, sum_count>;

/// Where the cuts are. Bending and torsion are at the centre's station, and about it. Hogging is positive.
struct Cuts {
  Vec3 centre;
  std::array<double, 2> quarters{};

  /// Of a force and a couple, in level axes. `reach` is half the length over which they are spread.
  void add(Sums& sums, const Vec3& at, const Vec3& force, const Vec3& couple = {}, double reach = 1e-9) const;
};

/// A floating body, as the sums of the loads on it. Motions that are solved from these balance those very loads.
struct Body {
  std::vector<Sums> of_pressure;     ///< of a unit on each panel
  std::array<Sums, 6> of_inertia{};  ///< of her masses times a unit of each acceleration about the centre
  Sums of_damping{};                 ///< of a unit moment in roll
};

/// Gathers `of_pressure` from places on the shell, each of which has its panel's pressure and slope.
class PressureSums {
 public:
  /// The hull must outlive it.
  explicit PressureSums(const WetHull& hull) : hull_(hull), moments_(hull.panels.size()) {}

  /// `sums` are those of a unit pressure there.
  void add(int panel, const Vec3& at, const Sums& sums);
  std::vector<Sums> by_panel() const;

 private:
  const WetHull& hull_;
  std::vector<std::array<Sums, 4>> moments_;  // for a unit slope along each axis, and for a unit value
};

/// With the pressures on the panels themselves, and no masses yet.
Body body_of(const WetHull& hull, const Cuts& cuts);

using Six = std::array<Complex, 6>;

struct Response {
  RegularWave wave;
  Six motions;                          ///< m and rad
  std::array<Complex, sum_count> sums;  ///< of all her loads: the first six are 0
  Vec3 centre;

  std::array<Complex, 3> displacement(const Vec3& at) const;
  /// Less the undisturbed wave.
  Complex relative_rise(const Vec3& at) const { return displacement(at)[2] - wave.elevation(at - centre); }
  /// What a mass feels beside its weight, as a rigid motion: her acceleration reversed, and gravity tilted.
  Six felt() const;
  Complex vertical_acceleration(const Vec3& at) const;
  /// With the share of gravity that the roll puts along the deck.
  Complex lateral_acceleration(const Vec3& at) const;
};

/// Her equations of motion in each wave of some flows, which must outlive this.
class Motions {
 public:
  Motions(const Flows& flows, Body body);

  /// `roll_damping` is what the water's viscosity adds, in kN·m·s.
  Response response(int wave, double roll_damping) const;
  /// The whole change of pressure on her moving hull.
  Pressures pressures(int wave, const Response& response) const;

  double added_mass(int wave, int row, int column) const;
  double damping(int wave, int row, int column) const;
  Complex force(int wave, int row) const { return sums_[wave][6][row]; }
  double stiffness(int row, int column) const { return -at_rest_[column][row]; }
  double mass(int row, int column) const { return body_.of_inertia[column][row]; }

  /// Of roll alone, with the added mass of the wave at rest that is nearest to it: the frequency, and the critical
  /// damping.
  std::array<double, 2> roll_resonance() const;

 private:
  using WaveSums = std::array<Complex, sum_count>;
  WaveSums summed(const Pressures& pressures) const;

  const Flows& flows_;
  Body body_;
  std::array<Sums, 6> at_rest_{};              // of buoyancy and weight, for a unit of each motion
  std::vector<std::array<WaveSums, 7>> sums_;  // by wave: of each radiated pressure, and of the exciting one
};

/// What bilge keels add to the damping of roll, from their whole area, their distance from the centre, and the rms
/// rate.
double bilge_keel_damping(double density, double area, double radius, double roll_rate);

}  // namespace mastori::hydro::seaway
