// The printed coefficients of each curve, as far as their digits go.

#include "mastori/vessel/form/curves.hpp"
#include "support/catch.hpp"

using namespace mastori::vessel;

TEST_CASE("the curves of mathematical lines have their published values") {
  const auto [t, w] = GENERATE(std::pair(1.0, 0.6), std::pair(2.5, 0.72));
  const double alpha = -0.7 * t;
  const double b = 0.9;
  const double f = 0.2 * t;
  const double m = 0.35 * w;
  CHECK_THAT(taylor_curve(t, alpha, w)(0.4), WithinAbs(-0.71936 - 0.01728 * t + 2.0736 * w - 0.00576 * alpha, 1e-9));
  CHECK_THAT(benson_curvature(1, 0.6), WithinAbs(-1.743, 1e-12));
  CHECK_THAT(watanabe_curve(b, f, t, w)(0.5), WithinAbs(-0.10547 * b - 0.01611 * t + 1.38428 * w - 0.27881 * f, 3e-5));

  const FormCurve trigonometric = trigonometric_curve(b, w, m);
  const double at_half = trigonometric(0.5);
  const double at_third = trigonometric(2.0 / 3);  // A 3/4 + B/2 + C/4, with B + C = b
  const double A = (at_half - b / 2 - (4 * at_third - b) * (std::sqrt(0.5) - 0.5)) / (1 - 3 * (std::sqrt(0.5) - 0.5));
  CHECK_THAT(A, WithinAbs(-2.930 * b + 11.523 * w - 19.046 * m, 2e-3));
}

TEST_CASE("Jinnake's additions move the moment and leave the area") {
  const FormCurve plain = watanabe_curve(1, 0.1, 1.5, 0.7);
  for (const double shift : {0.004, -0.004}) {
    const double m = moment_of(plain, 1) + shift;
    const FormCurve curve = jinnake_curve(1, 0.1, 1.5, 0.7, m);
    const auto multiple = [&](double x) {
      const double s = x * x;
      return (curve(x) - plain(x)) /
             (shift > 0 ? s * (1 + s * (-5 + s * (7 - 3 * s))) : s * s * (5 + s * (-21 + s * (27 - 11 * s))));
    };
    CHECK_THAT(multiple(0.3), WithinRel(multiple(0.8), 1e-8));
    CHECK_THAT(moment_of(curve, 0), WithinAbs(0.7, 1e-7));
    CHECK_THAT(moment_of(curve, 1), WithinAbs(m, 1e-7));
  }
}

TEST_CASE("Taggart's curve gives back a sextic from its moments") {
  // 1 - (1 - x)⁶, whose moments are 1/(n + 1) less a beta function.
  const FormCurve curve = taggart_curve({1 - 1 / 7.0, 1 / 2.0 - 1 / 56.0, 1 / 3.0 - 1 / 252.0, 1 / 4.0 - 1 / 840.0});
  CHECK_THAT(curve(0.3), WithinAbs(1 - std::pow(0.7, 6), 1e-9));
}
