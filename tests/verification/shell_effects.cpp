// V23, V26 and V29: warp, offsets, pressure that follows, and what is recovered from an element.

#include <algorithm>

#include <fmt/format.h>

#include "mastori/solver/element_results.hpp"
#include "verification/problems.hpp"
#include "verification/rig.hpp"

namespace mastori::verification {
namespace {

using std::numbers::pi;

const solver::Material unshrinking = solver::isotropic(206000, 0);

void press_and_follow(Rig& rig, double pressure) {
  rig.press(pressure);
  rig.loads.following.assign(rig.model.shells.size(), {pressure, pressure, pressure, pressure});
}

std::vector<solver::ShellResult> results_of(const Rig& rig) {
  const solver::NodalField moved = rig.solve();
  std::vector<solver::ShellResult> all;
  for (int i = 0; i < rig.model.shell_count(); ++i)
    all.push_back(shell_results(rig.model, i, {&rig.loads, 1}, {&moved, 1}).front());
  return all;
}

double peak_of(const Rig& rig) { return std::ranges::max(results_of(rig), {}, &solver::ShellResult::peak).peak; }

/// A square of 1000 under a pressure of 0.05.
Rig square_plate(int count, double thickness, bool is_clamped) {
  Rig rig(steel, thickness);
  rig.add_grid(count, count, [](double u, double v) { return Vec3{1000 * u, 1000 * v, 0}; });
  for (const double at : {0, 1000}) {
    rig.hold(on_plane(0, at), is_clamped ? "123456" : "1234");
    rig.hold(on_plane(1, at), is_clamped ? "123456" : "1235");
  }
  press_and_follow(rig, 0.05);
  return rig;
}

/// Navier's, for that plate on simple supports.
double shear_force_at(const Vec3& at) {
  double sum = 0;
  for (int m = 1; m < 400; m += 2) {
    for (int n = 1; n < 400; n += 2)
      sum += std::cos(m * pi * at.x / 1000) * std::sin(n * pi * at.y / 1000) / (n * ((m * m) + (n * n)));
  }
  return 16 * 0.05 * 1000 / std::pow(pi, 3) * sum;
}

}  // namespace

Results warped_and_offset_shells() {
  Results results;
  for (const int count : {1, 4}) {
    Rig twisted(unshrinking, 8);
    twisted.add_grid(count, count,
                     [](double u, double v) { return Vec3{1000 * u, 1000 * v, 10 * (2 * u - 1) * (2 * v - 1)}; });
    twisted.hold(on_plane(1, 0), "123456");
    for (int i = 0; i <= count; ++i) {
      const double side = (2.0 * i / count) - 1;
      twisted.push(twisted.node({500 + 500 * side, 1000, 10 * side}),
                   (i % count == 0 ? 4e5 : 8e5) / count * Vec3{0, 1, 0.02 * side});
    }
    results.push_back(within(fmt::format("A twisted plate pulled along its straight lines, {0} x {0}: stress", count),
                             100, peak_of(twisted), 0.005));
    results.push_back(within("Its deflection, mm", 0, twisted.solve().linear(twisted.node({1000, 1000, 10})).z, 0.05));
  }
  Rig strip(unshrinking, 10);
  strip.model.shell_sections[0].offset = 5;
  strip.add_grid(4, 1, [](double u, double v) { return Vec3{500 * u, 100 * v, 0}; });
  strip.hold(on_plane(0, 0), "123456");
  strip.spread(on_plane(0, 500), {1000, 0, 0});
  results.push_back(within("A strip pulled along one face: deflection", 5000 * square(500) / (2 * 206000 * 1e5 / 12),
                           strip.solve().linear(strip.node({500, 0, 0})).z, 1e-8));
  results.push_back(within("Its stress", 4, peak_of(strip), 1e-8));
  return results;
}

Results following_pressure() {
  Rig ring(unshrinking, 10);
  ring.add_grid(24, 1, [](double u, double v) {
    return Vec3{1000 * std::cos(u * pi / 2), 1000 * std::sin(u * pi / 2), 100 * v};
  });
  ring.hold(everywhere, "345");
  ring.hold(on_plane(0, 0), "16");
  ring.hold(on_plane(1, 0), "26");
  press_and_follow(ring, -1);
  constexpr double unit = 206000 * 1e3 / 12 / 1e9;
  Results results{within("p R³/EI", 3, ring.buckling_factor() / unit, 0.005)};
  results.push_back(within("Its stress", 100, peak_of(ring), 0.002));
  ring.loads.following.clear();
  results.push_back(within("p R³/EI, if it keeps its direction", 4, ring.buckling_factor() / unit, 0.005));
  return results;
}

Results peaks_and_forces() {
  Rig beam;
  beam.add_beams(1, {}, {3000, 0, 0}, bar_section(), {0, 1, 0});
  beam.model.beam_sections[0].corners = {{50, 25}, {-50, -25}};
  beam.hold(on_plane(0, 0), "1234");
  beam.hold(on_plane(0, 3000), "23");
  beam.loads.on_beams[0] = {{.force = {Vec3{}, Vec3{0, 9, 0}}}};
  const solver::NodalField moved = beam.solve();

  Rig strip(unshrinking, 6);
  strip.add_grid(4, 1, [](double u, double v) { return Vec3{500 * u, 125 * v, 0}; });
  for (const double x : {0, 500}) strip.hold(on_plane(0, x), "123456");
  press_and_follow(strip, 0.05);

  const double clamped = 6 * 0.05133 * 0.05 * 1e6 / 100 * std::sqrt(1 - 0.3 + 0.09);
  Results results{within("One beam under a triangular load", square(3000) / std::numbers::sqrt3 * 50 / bar_section().i1,
                         beam_results(beam.model, 0, {&beam.loads, 1}, {&moved, 1}).front().peak, 1e-6),
                  within("A clamped strip of four elements", 0.05 * square(500) / 2 / 36, peak_of(strip), 1e-6),
                  within("A clamped square, 4 x 4", clamped, peak_of(square_plate(4, 10, true)), 0.1),
                  within("8 x 8", clamped, peak_of(square_plate(8, 10, true)), 0.03),
                  within("16 x 16", clamped, peak_of(square_plate(16, 10, true)), 0.01)};
  for (const double thickness : {2, 50, 200}) {
    const Rig plate = square_plate(16, thickness, false);
    int near = 0;
    for (int i = 0; i < plate.model.shell_count(); ++i)
      near = distance(centre(plate.model, plate.model.shells[i]), {156.25, 468.75, 0}) < 1 ? i : near;
    results.push_back(within(fmt::format("The shear force in a supported square, {:g} thick", thickness),
                             shear_force_at({156.25, 468.75, 0}), results_of(plate)[near].forces.shear_x, 0.05));
  }
  return results;
}

}  // namespace mastori::verification
