// V19 to V22: natural frequencies and linear buckling.

#include <fmt/format.h>

#include "mastori/solver/modes.hpp"
#include "verification/problems.hpp"
#include "verification/rig.hpp"

namespace mastori::verification {
namespace {

using std::numbers::pi;

std::vector<solver::Mode> lowest_modes(const Rig& rig, int count) {
  Progress progress;
  return solver::Vibration(rig.model, rig.supports(), progress).modes({count});
}

void support_simply(Rig& rig, double side) {
  for (const double at : {0.0, side}) {
    rig.hold(on_plane(0, at), "34");
    rig.hold(on_plane(1, at), "35");
  }
}

Rig plate_to_buckle(int count) {
  Rig rig(steel, 10);
  rig.add_grid(count, count, [](double u, double v) { return Vec3{1000 * u, 1000 * v, 0}; });
  support_simply(rig, 1000);
  rig.hold([](const Vec3& point) { return point == Vec3{}; }, "12");
  rig.hold([](const Vec3& point) { return point == Vec3{1000, 0, 0}; }, "2");
  return rig;
}

}  // namespace

Results cantilever_frequencies() {
  Rig rig;
  rig.add_beams(10, {}, {2000, 0, 0}, bar_section(), {0, 1, 0});
  rig.hold(on_plane(0, 0), "123456");
  auto modes = lowest_modes(rig, 7);
  modes.erase(modes.begin() + 5);  // the fourth in the weak plane
  Results results;
  const std::array roots{1.87510, 4.69409, 7.85476};
  for (size_t i = 0; i < 6; ++i) {
    const double inertia = i % 2 == 0 ? bar_section().i2 : bar_section().i1;
    const double exact =
        square(roots[i / 2]) * std::sqrt(206000 * inertia / (7.85e-9 * 5000)) / (2 * pi * square(2000));
    results.push_back(within(fmt::format("Mode {} in the {} plane, Hz", i / 2 + 1, i % 2 == 0 ? "weak" : "strong"),
                             exact, modes.at(i).value, 0.001));
  }
  return results;
}

Results plate_frequencies() {
  struct Plate {
    const char* name;
    std::function<void(Rig&)> support;
    int rigid_motions;
    std::array<double, 6> exact;
  };
  Results results;
  for (const Plate& plate : {Plate{"Simply supported",
                                   [](Rig& rig) { support_simply(rig, 10); },
                                   0,
                                   {2.3767, 5.9418, 5.9418, 9.5069, 11.884, 11.884}},
                             Plate{"Free (FV12)", [](Rig&) {}, 3, {1.6217, 2.3595, 2.9223, 4.1902, 4.1902, 7.3560}},
                             Plate{"One edge clamped (FV16)",
                                   [](Rig& rig) { rig.hold(on_plane(0, 0), "345"); },
                                   0,
                                   {0.4179, 1.0242, 2.5628, 3.2749, 3.7272, 6.5243}}}) {
    Rig rig(solver::isotropic(200e9, 0.3, 8000), 0.05);
    rig.add_grid(32, 32, [](double u, double v) { return Vec3{10 * u, 10 * v, 0}; });
    rig.hold(everywhere, "126");
    plate.support(rig);
    const auto modes = lowest_modes(rig, plate.rigid_motions + 6);
    for (int i = 0; i < 6; ++i)
      results.push_back(within(fmt::format("{}: mode {}, Hz", plate.name, i + 1), plate.exact[i],
                               modes.at(plate.rigid_motions + i).value, 0.01));
  }
  return results;
}

Results euler_column() {
  const auto column = [](std::string_view foot, std::string_view head) {
    Rig rig;
    rig.add_beams(10, {}, {2000, 0, 0}, bar_section(), {0, 1, 0});
    rig.hold(on_plane(0, 0), foot);
    rig.hold(on_plane(0, 2000), head);
    return rig;
  };
  const auto critical_load = [&](std::string_view foot, std::string_view head) {
    Rig rig = column(foot, head);
    rig.push(10, {-1, 0, 0});
    return rig.buckling_factor();
  };
  Rig bent = column("1234", "234");
  bent.push(0, {}, {0, 0, 1});
  bent.push(10, {}, {0, 0, -1});
  const solver::BeamSection bar = bar_section();
  return {
      within("Pinned", 529463, critical_load("1234", "23"), 0.001),
      within("Cantilever", 132366, critical_load("123456", ""), 0.001),
      within("Clamped at both ends", 2117853, critical_load("123456", "23456"), 0.001),
      within("Lateral-torsional, under an even moment",
             pi / 2000 * std::sqrt(steel.young * bar.i2 * steel.shear * bar.torsion), bent.buckling_factor(), 0.005)};
}

Results plate_buckling() {
  constexpr double unit_stress = 18.6185;
  Rig compressed = plate_to_buckle(16);
  for (const double x : {0, 1000}) compressed.spread(on_plane(0, x), {x == 0 ? 1e4 : -1e4, 0, 0});
  Rig sheared = plate_to_buckle(32);
  for (const double at : {0, 1000}) {
    sheared.spread(on_plane(0, at), {0, at == 0 ? -1e4 : 1e4, 0});
    sheared.spread(on_plane(1, at), {at == 0 ? -1e4 : 1e4, 0, 0});
  }
  return {within("Coefficient in compression, 16 x 16", 4, compressed.buckling_factor() / unit_stress, 0.01),
          within("Coefficient in shear, 32 x 32", 9.3245, sheared.buckling_factor() / unit_stress, 0.01)};
}

}  // namespace mastori::verification
