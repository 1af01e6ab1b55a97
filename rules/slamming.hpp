#pragma once

#include "mastori/rules/frame.hpp"

// GL's loads on the bottom forward and on the bow, as recalled. They hold under every rule set.
namespace mastori::rules {

/// pSL in kN/m², at a fraction of L. Tb is the least draught forward, and cRW the service range's factor.
Working slamming_pressure(double L, double CB, double Tb, double fraction, double cRW);
/// Her own at x, which is 0 if Tb is not known.
Working slamming_pressure(const vessel::Vessel& vessel, double x);
/// Whether she has any.
bool slams(const vessel::Vessel& vessel);

/// The z up to which the bottom slams, over a keel at `keel`. There is none where the keel is out of the water.
std::optional<double> slammed_height(const vessel::Vessel& vessel, double keel);

/// In mm and cm³.
Working slamming_plating(double a, double pSL, const gl::Metal& metal);
Working slamming_modulus(double a, double l, double pSL, double k);

/// pe in kN/m², at v knots. The flare is in degrees from upright.
double bow_impact(double L, double v, double flare);
/// Her own, on a station's side at height z: 0 aft of the fore 0.1 L, and under the least draught forward.
double bow_impact(const vessel::Vessel& vessel, const vessel::Station& station, double z);

/// The greater of a member's own rule and that for slamming or the bow.
Working with_slamming(const Frame& frame, const structure::PlateField& field, Working own);
Working with_slamming(const Frame& frame, const structure::Span& span, Working own);

}  // namespace mastori::rules
