#include "mastori/vessel/form/curves.hpp"

#include <cmath>
#include <numbers>
#include <vector>

#include <Eigen/LU>

#include "mastori/base/vec3.hpp"

namespace mastori::vessel {
namespace {

/// What a condition makes of the term xᵖ, and what the whole curve must come to.
struct Demand {
  std::function<double(double p)> of_term;
  double value = 0;
};

Demand at_start(int derivative, double value) {
  return {[=](double p) { return p == derivative ? 1 : 0; }, value};
}

Demand at_finish(int derivative, double value) {
  return {[=](double p) { return derivative == 0 ? 1 : derivative == 1 ? p : p * (p - 1); }, value};
}

Demand integral(int n, double value) {
  return {[=](double p) { return 1 / (p + n + 1); }, value};
}

FormCurve polynomial(const std::vector<double>& powers, const std::vector<Demand>& demands) {
  const auto count = std::ssize(powers);
  Eigen::MatrixXd terms(count, count);
  Eigen::VectorXd values(count);
  for (int i = 0; i < count; ++i) {
    for (int j = 0; j < count; ++j) terms(i, j) = demands[i].of_term(powers[j]);
    values(i) = demands[i].value;
  }
  const Eigen::VectorXd solved = terms.fullPivLu().solve(values);
  return [powers, factors = std::vector(solved.begin(), solved.end())](double x) {
    double y = 0;
    for (size_t i = 0; i < powers.size(); ++i) y += factors[i] * std::pow(x, powers[i]);
    return y;
  };
}

}  // namespace

FormCurve taylor_curve(double t, double alpha, double w, double f) {
  return polynomial({0, 1, 2, 3, 4, 5}, {at_start(0, f), at_start(1, t), at_finish(0, 1), at_finish(1, 0),
                                         at_finish(2, alpha), integral(0, w)});
}

double benson_curvature(double t, double w) { return -(8.07 - 11.5 * w + 0.573 * t); }

FormCurve taggart_curve(const std::array<double, 4>& moments, double f) {
  return polynomial({0, 1, 2, 3, 4, 5, 6}, {at_start(0, f), at_finish(0, 1), at_finish(1, 0), integral(0, moments[0]),
                                            integral(1, moments[1]), integral(2, moments[2]), integral(3, moments[3])});
}

FormCurve watanabe_curve(double b, double f, double t, double w) {
  return polynomial({0, 4, 6, 8}, {at_start(0, b), at_finish(0, f), at_finish(1, -t), integral(0, w)});
}

FormCurve jinnake_curve(double b, double f, double t, double w, double m) {
  // The addition with x² would lift the curve above b, if it were to bring the area nearer to the largest section.
  const bool may_have_square = m >= moment_of(watanabe_curve(b, f, t, w), 1);
  return polynomial({0, may_have_square ? 2.0 : 10.0, 4, 6, 8},
                    {at_start(0, b), at_finish(0, f), at_finish(1, -t), integral(0, w), integral(1, m)});
}

FormCurve trigonometric_curve(double b, double w, double m) {
  const auto terms = [](double x) {
    const double cosine = std::cos(std::numbers::pi * x / 2);
    return Vec3{square(std::sin(std::numbers::pi * x)), cosine, square(cosine)};
  };
  std::array<Vec3, 3> conditions;
  for (int i = 0; i < 3; ++i) {
    const FormCurve term = [&](double x) { return terms(x)[i]; };
    conditions[i] = {term(0), moment_of(term, 0), moment_of(term, 1)};
  }
  return [terms, factors = solve_columns(conditions, {b, w, m})](double x) { return dot(factors, terms(x)); };
}

double moment_of(const FormCurve& curve, int n) {
  constexpr int panels = 64;  // of two Gauss points each
  double sum = 0;
  for (int i = 0; i < panels; ++i) {
    for (const double side : {-1, 1}) {
      const double x = (i + (1 + side * std::numbers::inv_sqrt3) / 2) / panels;
      sum += std::pow(x, n) * curve(x) / (2 * panels);
    }
  }
  return sum;
}

}  // namespace mastori::vessel
