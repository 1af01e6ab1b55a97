#pragma once

#include "mastori/rules/working.hpp"
#include "mastori/vessel/vessel.hpp"

namespace mastori::rules {

/// The design pressures of GL and BKI at one x, in kN/m². They are heavier than Türk Loydu's published ones at the
/// waterline, at the ends and on deck.
class GlLoads {
 public:
  /// GL's f: a member that carries more area meets less of the wave's peak.
  static constexpr double on_plating = 1, on_stiffeners = 0.75, on_girders = 0.6;

  GlLoads(const vessel::Vessel& vessel, double x, double f);

  /// At height z; pB at the baseline.
  double side(double z) const;
  double bulwark(double z) const;
  /// z is that of the deck at side.
  double deck(double z) const;

  Working p0_working() const;
  Working side_working(double z) const;
  Working deck_working(double z) const;

 private:
  double length_, depth_, draught_, block_, range_, f_;
  double p0_, cF_, cD_;
};

/// cF - 1: how GL's side load grows toward the ends, at a fraction of L.
double side_factor_rise(double fraction, double CB);

/// No member of a weather deck is loaded more lightly than this, by the Korean Register's rules for small ships.
constexpr double least_heavy_deck_load = 12.8;

}  // namespace mastori::rules
