#pragma once

#include "mastori/rules/working.hpp"
#include "mastori/vessel/vessel.hpp"

namespace mastori::rules {

/// b where the file gives none, at x/L.
double end_addition(double fraction);

/// The design pressures at one x, in kN/m². Each comes as a bare number, for the many points of a mesh, and as working.
class Loads {
 public:
  Loads(const vessel::Vessel& vessel, double x);

  double p0() const { return p0_; }
  /// At height z; pB at the baseline.
  double side(double z) const;
  /// On the side above water and on the bulwark, which the published side load leaves bare.
  double topsides(double z) const;
  /// z is that of the deck at side.
  double deck(double z) const;
  /// av, in g.
  double acceleration() const { return acceleration_; }
  /// Under cargo of this density and height.
  double cargo(double density, double height) const { return 10 * density * height * (1 + acceleration_); }

  /// The file gives a b of its own, which is less than ours here.
  bool has_lighter_ends() const { return has_lighter_ends_; }

  Working p0_working() const;
  Working bottom_working() const;
  Working side_working(double z) const;
  Working deck_working(double z) const;
  Working cargo_working(double density, double height) const;

 private:
  double length_, depth_, draught_;
  bool conservative_;
  double p0_, b_, ca_, acceleration_;
  Basis b_basis_, acceleration_basis_;
  bool has_lighter_ends_;
};

}  // namespace mastori::rules
