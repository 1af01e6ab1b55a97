#include "mastori/hydro/seaway/sources.hpp"

#include "mastori/base/parallel.hpp"
#include "mastori/hydro/seaway/green.hpp"

namespace mastori::hydro::seaway {
namespace {

using std::numbers::pi;

/// W between two centres, and its slope along the normal at each, but for the part 2K/r' which is integrated exactly.
struct WavePair {
  Complex value, at_first, at_second;
};

/// `side` is -1 for the second's twin.
WavePair wave_between(const Panel& first, const Panel& second, double side, double K) {
  const double dx = second.centre.x - first.centre.x;
  const double dy = side * second.centre.y - first.centre.y;
  const double depth = std::max(0.0, -first.centre.z - second.centre.z);
  const double apart = std::sqrt(dx * dx + dy * dy);
  // A lid's panel is singular at its own centre. This radius gives the mean of a logarithm over it.
  const double R = apart + depth < 1e-6 * first.diagonal ? 0.342 * std::sqrt(first.area) : apart;
  const WaveTerm term = wave_term(K * R, K * depth);
  const Complex value = 2 * K * Complex(term.f, pi * term.j0);
  const Complex outward = apart > 0 ? 2 * K * K / apart * Complex(term.fx, -pi * term.j1) : Complex();
  return {value, -(dx * first.normal.x + dy * first.normal.y) * outward + K * first.normal.z * value,
          (dx * second.normal.x + dy * side * second.normal.y) * outward + K * second.normal.z * value};
}

}  // namespace

Sources::Sources(const WetHull& hull) : hull_(hull), all_(hull.panels.begin(), hull.panels.begin() + hull.half()) {
  all_.insert(all_.end(), hull.lid.begin(), hull.lid.end());
  const auto n = static_cast<int>(all_.size());
  steady_.fill({{n, n}, {n, n}, {n, n}, {n, n}});
  parallel_for(n, [&](int source) {
    for (int i = 0; i < n; ++i) {
      const auto [x, y, z] = all_[i].centre;
      const auto seen = [&](const Vec3& point) { return all_[source].seen_from(point); };
      const std::array from{seen({x, y, z}), seen({x, -y, z}), seen({x, y, -z}), seen({x, -y, -z})};
      for (const int parity : {0, 1}) {
        const double twin = 1 - 2 * parity;
        Steady& own = steady_[parity];
        own.s(i, source) = from[0][0] + twin * from[1][0];
        own.d(i, source) = from[0][1] + twin * from[1][1];
        own.image_s(i, source) = from[2][0] + twin * from[3][0];
        own.image_d(i, source) = from[2][1] + twin * from[3][1];
      }
    }
  });
}

std::array<Dense<Complex>, 2> Sources::potentials(double omega, const std::array<Dense<Complex>, 2>& velocities) const {
  const double K = omega * omega / gravity;
  const auto n = static_cast<int>(all_.size());
  const int wet = hull_.half();
  std::array<Dense<Complex>, 2> left{{{n, n}, {n, n}}};
  std::array<Dense<Complex>, 2> right{{{n, wet}, {n, wet}}};
  const auto put = [&](int parity, int at, int source, const Complex& wave, const Complex& slope) {
    const Steady& own = steady_[parity];
    const Panel& panel = all_[source];
    const Complex s = own.s(at, source) + own.image_s(at, source) + panel.area * wave;
    if (source >= wet) {
      left[parity](at, source) = K * s;
      return;
    }
    right[parity](at, source) = -s;
    left[parity](at, source) =
        -(own.d(at, source) + own.image_d(at, source) + 2 * K * panel.normal.z * own.image_s(at, source)) -
        panel.area * slope;
  };
  // One value of the wave term serves a pair both ways. Tiles keep the rows that are written in the cache.
  constexpr int tile = 16;
  for (int first = 0; first < n; first += tile) {
    for (int i = first; i < n; ++i) {
      for (int k = first; k < first + tile && k <= i; ++k) {
        const WavePair near = wave_between(all_[i], all_[k], 1, K);
        const WavePair twin = wave_between(all_[i], all_[k], -1, K);
        for (const int parity : {0, 1}) {
          const double sign = 1 - 2 * parity;
          put(parity, i, k, near.value + sign * twin.value, near.at_second + sign * twin.at_second);
          put(parity, k, i, near.value + sign * twin.value, near.at_first + sign * twin.at_first);
        }
      }
    }
  }

  std::array<Dense<Complex>, 2> found;
  for (const int parity : {0, 1}) {
    for (int i = 0; i < n; ++i) left[parity](i, i) += i < wet ? 2 * pi : 4 * pi;
    found[parity] = solved(std::move(left[parity]), right[parity] * velocities[parity]);
  }
  return found;
}

Dense<double> Sources::added_masses(double image) const {
  const int wet = hull_.half();
  Dense<double> masses(2 * wet, 2 * wet);
  for (const int parity : {0, 1}) {
    const Steady& own = steady_[parity];
    Dense<double> left(wet, wet);
    Dense<double> right(wet, wet);
    for (int k = 0; k < wet; ++k) {
      for (int i = 0; i < wet; ++i) {
        left(i, k) = (i == k ? 2 * pi : 0) - own.d(i, k) - image * own.image_d(i, k);
        right(i, k) = own.s(i, k) + image * own.image_s(i, k);
      }
    }
    const Dense<double> flow = solved(left, right);
    for (int k = 0; k < 2 * wet; ++k) {
      for (int i = 0; i < 2 * wet; ++i) {
        const double sign = parity == 1 && (i < wet) != (k < wet) ? -1 : 1;
        masses(i, k) +=
            sign * (all_[i % wet].area * flow(i % wet, k % wet) + all_[k % wet].area * flow(k % wet, i % wet)) / 4;
      }
    }
  }
  return masses;
}

}  // namespace mastori::hydro::seaway
