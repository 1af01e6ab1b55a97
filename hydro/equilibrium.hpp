#pragma once

#include <optional>
#include <vector>

#include "mastori/hydro/hydrostatics.hpp"
#include "mastori/hydro/spaces.hpp"

namespace mastori::hydro {

struct Mass {
  double mass = 0;
  Vec3 centre;

  void add(const Mass& other);
};

/// A liquid that runs to the low side. The space must outlive this.
struct SlackTank {
  const Space* space = nullptr;
  double mass = 0;

  /// Its surface and what lies below that, when `earth` says where up is.
  std::pair<Water, Immersion> settled(const Axes& earth) const;
};

/// A slack tank that will be drawn on, and so will pass through lower levels where its liquid shifts more.
struct DrawnTank {
  SlackTank now;
  std::vector<SlackTank> later;
  double surface_to_come = 0;  ///< t·m, beyond the free surface that it has
};

struct Loading {
  Mass fixed;
  std::vector<SlackTank> slack;
  double surface_to_come = 0;  ///< t·m: the free surface of full tanks that will be drawn on
  std::vector<DrawnTank> drawn;

  /// With the liquids settled.
  Mass total(const Axes& earth = {}) const;
};

/// The ship at one heel, sunk and trimmed to balance.
struct Afloat {
  Attitude attitude;
  Water water;
  Immersion buoyancy;
  Mass weight;
  double free_surface = 0;   ///< the liquids' loss of GM
  double lever_to_come = 0;  ///< the loss of GZ that is allowed for, as the tanks are drawn on

  /// The righting lever, positive when it turns her to port.
  double gz() const { return dot(weight.centre - buoyancy.centre, water.earth.y) - lever_to_come; }
  /// Less the free surfaces.
  double gm() const;
};

/// Holds the heel and lets her trim freely. `from` is a state nearby, or just the wave. There is none if she is too
/// heavy to float, or goes down by the head or the stern.
std::optional<Afloat> heeled(const Body& body, const Loading& loading, double heel, const Afloat& from);

/// Where she comes to rest from upright: at an angle of loll, to starboard, if she is unstable and has no list.
/// There is none if she capsizes.
std::optional<Afloat> at_rest(const Body& body, const Loading& loading, const Afloat& upright);

/// The state in which the water's pressure, and not only an upright buoyancy, balances the weights. The slope of a
/// wave also pushes her along, which tilts the gravity that she feels.
struct WaveBalance {
  Water water;
  Vec3 gravity;  ///< in m/s², with her acceleration
};
std::optional<WaveBalance> balance_on_wave(const Body& body, const Loading& loading, const Afloat& near);

/// Axes whose z is against this gravity.
Axes axes_under(const Vec3& felt_gravity);

}  // namespace mastori::hydro
