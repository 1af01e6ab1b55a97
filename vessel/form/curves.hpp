#pragma once

#include <array>
#include <functional>

// The classical curves of mathematical lines, on x from 0 to 1. Each is solved from its conditions, since the printed
// coefficients have slips. w is the area under the curve, m its first moment, and t the slope at the hull's end.
namespace mastori::vessel {

using FormCurve = std::function<double(double)>;

/// A quintic from the hull's end, where it is f, to the largest section, where it is 1 with the curvature alpha.
FormCurve taylor_curve(double t, double alpha, double w, double f = 0);
/// Benson's alpha for Taylor's curve. It holds for w from 0.525 to 0.65.
double benson_curvature(double t, double w);
/// A sextic from the hull's end. `moments` are the integrals of y, xy, x²y and x³y.
FormCurve taggart_curve(const std::array<double, 4>& moments, double f = 0);

// These run from the largest section, where they are b, to the hull's end.
FormCurve watanabe_curve(double b, double f, double t, double w);
FormCurve jinnake_curve(double b, double f, double t, double w, double m);
/// It ends at 0, and holds for m/w over 0.27.
FormCurve trigonometric_curve(double b, double w, double m);

/// The integral of xⁿ y from 0 to 1.
double moment_of(const FormCurve& curve, int n);

}  // namespace mastori::vessel
