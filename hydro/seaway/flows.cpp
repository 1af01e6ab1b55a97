#include "mastori/hydro/seaway/flows.hpp"

#include <algorithm>
#include <utility>

namespace mastori::hydro::seaway {
namespace {

constexpr Complex i_unit{0, 1};
constexpr double least_encounter = 0.2;

bool travels_to_port(const RegularWave& wave) { return std::sin(wave.heading * degree) > -1e-9; }

RegularWave to_port(RegularWave wave) {
  wave.heading = std::abs(std::remainder(wave.heading, 360));
  return wave;
}

std::vector<double> frequencies_for(const std::vector<RegularWave>& waves, std::vector<double> grid) {
  const bool is_given = !grid.empty();
  for (const RegularWave& wave : waves) {
    const double omega = std::abs(wave.encounter());
    if (!is_given || omega < grid.front())
      grid.insert(grid.begin(), is_given ? std::min(omega, least_encounter) : omega);
    while (is_given && grid.back() < omega) grid.push_back(1.12 * grid.back());
  }
  std::ranges::sort(grid);
  grid.erase(std::ranges::unique(grid).begin(), grid.end());
  return grid;
}

/// A frequency below 0 has the conjugate flow.
Complex turned_if(bool is_overtaken, const Complex& value) { return is_overtaken ? std::conj(value) : value; }

}  // namespace

double RegularWave::encounter() const {
  const double met = omega - number() * speed * std::cos(to_port(*this).heading * degree);
  return speed == 0 ? omega : std::copysign(std::max(std::abs(met), least_encounter), met);
}

Complex RegularWave::elevation(const Vec3& from_the_centre) const {
  return std::polar(1.0, number() * (from_the_centre.x * std::cos(heading * degree) +
                                     from_the_centre.y * std::sin(heading * degree)));
}

Flows::Flows(const WetHull& wet, const Vec3& its_centre, double density, std::vector<RegularWave> list,
             std::vector<double> grid)
    : hull(wet), centre(its_centre), sea_density(density), waves(std::move(list)) {
  grid = frequencies_for(waves, grid);
  size_t used = 0;
  const auto take = [&](int halves) { return std::exchange(used, used + static_cast<size_t>(halves) * hull.half()); };
  for (const double omega : grid) frequencies_.push_back({omega, take(6)});

  for (const RegularWave& wave : waves) {
    const double omega = std::abs(wave.encounter());
    const auto above = static_cast<int>(std::ranges::lower_bound(grid, omega) - grid.begin());
    const double part = grid[above] == omega ? 1 : (omega - grid[above - 1]) / (grid[above] - grid[above - 1]);
    std::vector<Share>& shares = shares_.emplace_back(1, Share{above, part});
    if (part < 1) shares.push_back({above - 1, 1 - part});
    const RegularWave own = to_port(wave);
    for (Share& share : shares) {
      auto& held = frequencies_[share.frequency].held;
      const auto twin = std::ranges::find_if(held, [&](const auto& each) {
        return each.first.omega == own.omega && each.first.heading == own.heading && each.first.speed == own.speed;
      });
      share.diffraction = twin != held.end() ? twin->second : held.emplace_back(own, take(2)).second;
    }
  }
  potentials_.resize(used);
}

Vec3 Flows::normal_motion(int panel, bool turning) const {
  const Panel& own = hull.panels[panel];
  return turning ? cross(own.centre - centre, own.normal) : own.normal;
}

Pressures Flows::scattering_velocities(const RegularWave& wave) const {
  const double along = std::cos(wave.heading * degree);
  const double across = std::sin(wave.heading * degree);
  Pressures velocities;
  velocities.reserve(hull.panels.size());
  for (const Panel& panel : hull.panels) {
    const Vec3& n = panel.normal;
    velocities.push_back(i_unit * wave.omega * std::exp(wave.number() * panel.centre.z) *
                         wave.elevation(panel.centre - centre) * Complex(n.z, n.x * along + n.y * across));
  }
  return velocities;
}

void Flows::solve(int frequency, const Sources& sources) {
  const auto& [omega, radiation, held] = frequencies_[frequency];
  const int half = hull.half();
  const auto count = static_cast<int>(held.size());
  // Surge, heave and pitch are alike on her two sides, and sway, roll and yaw opposite.
  std::array<Dense<Complex>, 2> velocities{{{half, 3 + count}, {half, 3 + count}}};
  for (int motion = 0; motion < 6; ++motion) {
    for (int i = 0; i < half; ++i) velocities[motion % 2](i, motion / 2) = normal_motion(i, motion >= 3)[motion % 3];
  }
  for (int k = 0; k < count; ++k) {
    const Pressures both = scattering_velocities(held[k].first);
    const bool is_overtaken = held[k].first.encounter() < 0;
    for (int i = 0; i < half; ++i) {
      velocities[0](i, 3 + k) = turned_if(is_overtaken, both[i] + both[half + i]) / 2.0;
      velocities[1](i, 3 + k) = turned_if(is_overtaken, both[i] - both[half + i]) / 2.0;
    }
  }

  const std::array<Dense<Complex>, 2> found = sources.potentials(omega, velocities);
  for (int i = 0; i < half; ++i) {
    for (int motion = 0; motion < 6; ++motion)
      potentials_[radiation + static_cast<size_t>(motion) * half + i] = found[motion % 2](i, motion / 2);
    for (int k = 0; k < count; ++k) {
      potentials_[held[k].second + i] = found[0](i, 3 + k) + found[1](i, 3 + k);
      potentials_[held[k].second + half + i] = found[0](i, 3 + k) - found[1](i, 3 + k);
    }
  }
}

Pressures Flows::pressures_of(const Pressures& potentials, const Pressures& velocities, const RegularWave& wave) const {
  const Complex rate = i_unit * wave.encounter();
  Pressures pressures(potentials.size());
  for (int i = 0; i < std::ssize(potentials); ++i) {
    pressures[i] = sea_density * rate * potentials[i];
    if (wave.speed == 0) continue;
    Complex along = hull.panels[i].normal.x * velocities[i];
    for (const auto& [other, weight] : hull.slopes[i]) along += weight.x * potentials[other];
    pressures[i] += sea_density * wave.speed * along;
  }
  return pressures;
}

std::array<Pressures, 6> Flows::radiated(int wave) const {
  const RegularWave& own = waves[wave];
  const double omega = own.encounter();
  const int half = hull.half();
  std::array<Pressures, 6> pressures;
  for (int motion = 0; motion < 6; ++motion) {
    Pressures potentials(hull.panels.size());
    Pressures velocities(hull.panels.size());
    const auto add = [&](int shape, const Complex& factor) {
      for (int i = 0; i < half; ++i) {
        Complex flow;
        for (const Share& share : shares_[wave])
          flow += share.weight *
                  potentials_[frequencies_[share.frequency].radiation + static_cast<size_t>(shape) * half + i];
        flow = factor * turned_if(omega < 0, flow);
        const Complex velocity = factor * normal_motion(i, shape >= 3)[shape % 3];
        const double twin = shape % 2 == 0 ? 1 : -1;
        potentials[i] += flow;
        potentials[half + i] += twin * flow;
        velocities[i] += velocity;
        velocities[half + i] += twin * velocity;
      }
    };
    add(motion, -i_unit * omega);
    if (motion == 4) add(2, own.speed);  // pitched or yawed, she meets the stream at an angle
    if (motion == 5) add(1, -own.speed);
    pressures[motion] = pressures_of(potentials, velocities, own);
  }
  return pressures;
}

Pressures Flows::exciting(int wave) const {
  const RegularWave& own = waves[wave];
  const size_t count = hull.panels.size();
  const size_t shift = travels_to_port(own) ? 0 : count / 2;
  const bool is_overtaken = own.encounter() < 0;
  Pressures potentials(count);
  for (const Share& share : shares_[wave]) {
    for (size_t i = 0; i < count; ++i)
      potentials[i] += share.weight * turned_if(is_overtaken, potentials_[share.diffraction + (i + shift) % count]);
  }
  Pressures pressures = pressures_of(potentials, own.speed != 0 ? scattering_velocities(own) : Pressures(), own);
  for (size_t i = 0; i < count; ++i) {
    const Vec3& at = hull.panels[i].centre;
    pressures[i] += sea_density * gravity * std::exp(own.number() * at.z) * own.elevation(at - centre);
  }
  return pressures;
}

}  // namespace mastori::hydro::seaway
