#pragma once

/// A floating hull in waves, by linear potential theory in deep water. z is up from the still water, time goes as
/// exp(-iωt), and normals point into the water.
namespace mastori::hydro::seaway {

/// The wave part of a pulsating source's potential is 2K (f + iπ j0), at X = K R and Y = -K (z + ζ).
struct WaveTerm {
  double f = 0, fx = 0;   ///< the principal value of ∫ exp(-tY) J0(tX)/(t - 1) dt, and its slope in X
  double j0 = 0, j1 = 0;  ///< Bessel's functions of X, each times exp(-Y)
};

/// Good to about 1e-5. X and Y are not both 0.
WaveTerm wave_term(double X, double Y);

}  // namespace mastori::hydro::seaway
