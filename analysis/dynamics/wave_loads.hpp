#pragma once

#include <memory>

#include "mastori/analysis/dynamics/wet_shell.hpp"

namespace mastori::analysis {

/// A floating model in some regular waves. Her motions are solved from the sums of the very loads that go on the mesh,
/// so each wave's loads balance to rounding. The model must outlive it.
class WaveLoads {
 public:
  /// `grid` is as for the flows.
  WaveLoads(const FloatingModel& floating, const std::vector<seaway::RegularWave>& waves,
            const std::vector<double>& grid, int panel_count = 1000);

  const seaway::Motions& motions() const { return *motions_; }
  seaway::Response response(int wave) const { return motions_->response(wave, roll_damping); }

  /// The real part of a wave's loads times `amplitude`. With `splash`, the sea cannot pull and wets what it rises
  /// over, and what that adds is left to be balanced.
  HullLoads loads(int wave, const Complex& amplitude, bool splash) const;
  Complex viscous_moment(const seaway::Response& own) const {
    return Complex(0, own.wave.encounter() * roll_damping) * own.motions[3];
  }
  /// The loads of a unit of that.
  const HullLoads& damper() const { return damper_; }
  /// Adds the inertia of the rigid acceleration that balances the loads, and returns that, about her centre.
  std::array<double, 6> balance(HullLoads& loads) const;
  seaway::Sums sums_of(const solver::NodalField& loads) const;

  const FloatingModel& model;
  WetShell shell;
  seaway::Cuts cuts;
  double roll_damping = 0;  ///< kN·m·s

 private:
  void add_sums(seaway::Sums& sums, int node, const Vec3& force, const Vec3& couple) const;
  seaway::Body body() const;

  seaway::Flows flows_;
  std::vector<HullLoads> inertias_;
  HullLoads damper_;
  std::unique_ptr<seaway::Motions> motions_;
};

}  // namespace mastori::analysis
