#include "mastori/hydro/seaway/green.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "mastori/base/vec3.hpp"

namespace mastori::hydro::seaway {
namespace {

using std::numbers::pi;

constexpr double far = 20;
constexpr int points = 200;

/// Gauss's points and weights on 0 to 1, by Newton's method on Legendre's polynomial.
std::vector<std::array<double, 2>> gauss_rule(unsigned count) {
  std::vector<std::array<double, 2>> rule;
  for (unsigned i = 0; i < count; ++i) {
    double x = std::cos(pi * (i + 0.75) / (count + 0.5));
    double slope = 1;
    for (int step = 0; step < 5; ++step) {
      slope = count * (x * std::legendre(count, x) - std::legendre(count - 1, x)) / (x * x - 1);
      x -= std::legendre(count, x) / slope;
    }
    rule.push_back({(1 + x) / 2, 1 / ((1 - x * x) * slope * slope)});
  }
  return rule;
}

/// Q = F + exp(-Y) (ln(d + Y) + d) and its slope in X, which are smooth, at even steps of √X and √Y.
class Table {
 public:
  Table() : smooth_(static_cast<size_t>(points) * points) {
    const auto rule = gauss_rule(64);
    for (int i = 0; i < points; ++i) {
      const double X = square(i / density_);
      bessel_[i] = {::j0(X), ::j1(X)};
      std::array<double, 2> surface{X > 0 ? ::y0(X) : 0, X > 0 ? -::y1(X) : 0};  // Neumann's function and Struve's
      for (const auto& [t, weight] : rule) {
        surface[0] += weight * std::sin(X * std::cos(pi / 2 * t));
        surface[1] += weight * std::cos(X * std::cos(pi / 2 * t)) * std::cos(pi / 2 * t);
      }
      for (int k = 0; k < points; ++k) smooth_[i * points + k] = smooth_at(X, square(k / density_), surface, rule);
    }
  }

  WaveTerm at(double X, double Y, double d) const {
    const auto [i, along] = stencil(X);
    const auto [k, down] = stencil(Y);
    std::array<double, 4> sums{};
    for (int a = 0; a < 4; ++a) {
      const std::array<double, 2>* row = &smooth_[(i + a) * points + k];
      for (int part = 0; part < 2; ++part) {
        sums[part] += along[a] * (down[0] * row[0][part] + down[1] * row[1][part] + down[2] * row[2][part] +
                                  down[3] * row[3][part]);
        sums[2 + part] += along[a] * bessel_[i + a][part];
      }
    }
    const double decay = std::exp(-Y);
    return {sums[0] - decay * (std::log(d + Y) + d), sums[1] - decay * X / d * (1 / (d + Y) + 1), decay * sums[2],
            decay * sums[3]};
  }

 private:
  static std::array<double, 2> smooth_at(double X, double Y, const std::array<double, 2>& surface,
                                         const std::vector<std::array<double, 2>>& rule) {
    const double decay = std::exp(-Y);
    if (X == 0)
      return {Y == 0 ? std::numbers::ln2 - std::numbers::egamma : decay * (std::log(2 * Y) + Y - std::expint(Y)), 0};
    const double end = std::asinh(Y / X);
    double f = -pi / 2 * decay * surface[0];
    double fx = -pi / 2 * decay * surface[1];
    for (const auto& [t, weight] : rule) {
      const double rise = std::exp(end * t);
      const double term = end * weight * std::exp(X * (rise - 1 / rise) / 2 - Y);
      f -= term;
      fx += term / X / square((rise + 1 / rise) / 2);
    }
    const double d = std::hypot(X, Y);
    return {f + decay * (std::log(d + Y) + d), fx + decay * X / d * (1 / (d + Y) + 1)};
  }

  /// The first of four points, and Lagrange's weights on them.
  std::pair<int, std::array<double, 4>> stencil(double value) const {
    const double place = density_ * std::sqrt(value);
    const int first = std::clamp(static_cast<int>(place) - 1, 0, points - 4);
    const double t = place - first;
    constexpr double sixth = 1.0 / 6;
    return {first,
            {-sixth * (t - 1) * (t - 2) * (t - 3), t * (t - 2) * (t - 3) / 2, -t * (t - 1) * (t - 3) / 2,
             sixth * t * (t - 1) * (t - 2)}};
  }

  double density_ = (points - 1) / std::sqrt(far);
  std::vector<std::array<double, 2>> smooth_;
  std::array<std::array<double, 2>, points> bessel_{};
};

/// By the series in Legendre's polynomials of Y/d.
WaveTerm far_term(double X, double Y, double d) {
  WaveTerm term;
  if (Y < far) {
    const double decay = std::exp(-Y);
    term = {X < 1 ? 0 : -pi * decay * ::y0(X), X < 1 ? 0 : pi * decay * ::y1(X), decay * ::j0(X), decay * ::j1(X)};
  }
  const double c = Y / d;
  double before = 0;
  double legendre = 1;
  double next_slope = 0;
  double factor = 1 / d;
  for (int n = 0; n < 10; ++n) {
    next_slope = c * next_slope + (n + 1) * legendre;
    term.f -= factor * legendre;
    term.fx += X / (d * d) * factor * next_slope;
    before = std::exchange(legendre, ((2 * n + 1) * c * legendre - n * before) / (n + 1));
    factor *= (n + 1) / d;
  }
  return term;
}

}  // namespace

WaveTerm wave_term(double X, double Y) {
  static const Table table;
  const double d = std::sqrt(X * X + Y * Y);
  return d < far ? table.at(X, Y, d) : far_term(X, Y, d);
}

}  // namespace mastori::hydro::seaway
