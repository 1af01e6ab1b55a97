// V3 to V8: beams made of shells, membranes and plates.

#include <fmt/format.h>

#include "verification/problems.hpp"
#include "verification/rig.hpp"

namespace mastori::verification {
namespace {

constexpr double quarter_turn = 90 * degree;

double unit_tip_load(Rig rig, const Where& tip, const Vec3& direction) {
  rig.spread(tip, direction);
  return rig.work(rig.solve());
}

Rig plate_with_unit_rigidity(int length, bool clamped) {
  Rig rig(solver::isotropic(1.092e13, 0.3), 1e-4);
  rig.add_grid(16, 16 * length, [&](double u, double v) { return Vec3{u, length * v, 0}; });
  rig.hold(everywhere, "126");
  for (const double x : {0, 1}) rig.hold(on_plane(0, x), clamped ? "345" : "34");
  for (const double y : {0, length}) rig.hold(on_plane(1, y), clamped ? "345" : "35");
  return rig;
}

}  // namespace

Results straight_cantilever() {
  Results results;
  for (const std::string shape : {"rectangles", "trapezoids", "parallelograms"}) {
    Rig rig(solver::isotropic(1e7, 0.3), 0.1);
    rig.add_grid(6, 1, [&](double u, double v) {
      const long cut = std::lround(6 * u);
      const double lean = cut % 6 == 0 || shape == "rectangles"   ? 0
                          : shape == "trapezoids" && cut % 2 == 1 ? -0.1
                                                                  : 0.1;
      return Vec3{6 * u + lean * (2 * v - 1), 0.2 * v, 0};
    });
    rig.hold(on_plane(0, 0), "123456");
    const Where tip = on_plane(0, 6);
    results.push_back(within("Extension, " + shape, 3e-5, unit_tip_load(rig, tip, {1, 0, 0}), 0.01));
    // Any four-node membrane that passes the patch test locks on trapezoids.
    const double least = shape == "rectangles" ? 0.99 : shape == "trapezoids" ? -unbounded : 0.6;
    results.push_back({"In-plane shear, " + shape, 0.1081, unit_tip_load(rig, tip, {0, 1, 0}), least,
                       shape == "rectangles" ? 1.01 : unbounded});
    results.push_back({"Out-of-plane shear, " + shape, 0.4321, unit_tip_load(rig, tip, {0, 0, 1}), 0.95, 1.01});
    rig.push(rig.node({6, 0, 0}), {0, 0, -5});
    rig.push(rig.node({6, 0.2, 0}), {0, 0, 5});
    results.push_back({"Twist, " + shape, 0.03208, rig.work(rig.solve()), 0.72, unbounded});
  }
  return results;
}

Results curved_beam() {
  const auto tip_deflection = [](int along, int across, const Vec3& direction) {
    Rig rig(solver::isotropic(1e7, 0.25), 0.1);
    rig.add_grid(along, across, [](double u, double v) {
      return (4.12 + 0.2 * v) * Vec3{std::cos(quarter_turn * u), std::sin(quarter_turn * u), 0};
    });
    rig.hold(on_plane(1, 0), "123456");
    return unit_tip_load(rig, on_plane(0, 0), direction);
  };
  return {{"Radial force, 6 x 1", 0.08734, tip_deflection(6, 1, {0, 1, 0}), 0.87, unbounded},
          within("Radial force, 24 x 2", 0.08734, tip_deflection(24, 2, {0, 1, 0}), 0.02),
          {"Normal force, 6 x 1", 0.5022, tip_deflection(6, 1, {0, 0, 1}), 0.89, unbounded},
          within("Normal force, 96 x 8", 0.5022, tip_deflection(96, 8, {0, 0, 1}), 0.025)};
}

Results twisted_beam() {
  const auto tip_deflection = [](double thickness, const Vec3& direction) {
    Rig rig(solver::isotropic(29e6, 0.22), thickness);
    rig.add_grid(12, 2, [](double u, double v) {
      return Vec3{12 * u, 1.1 * (v - 0.5) * std::cos(quarter_turn * u), 1.1 * (v - 0.5) * std::sin(quarter_turn * u)};
    });
    rig.hold(on_plane(0, 0), "123456");
    return unit_tip_load(rig, on_plane(0, 12), direction);
  };
  return {within("Thick, force along z", 0.005424, tip_deflection(0.32, {0, 0, 1}), 0.015),
          within("Thick, force along y", 0.001754, tip_deflection(0.32, {0, 1, 0}), 0.015),
          within("Thin, force along z", 0.005256, 1e-6 * tip_deflection(0.0032, {0, 0, 1}), 0.015),
          within("Thin, force along y", 0.001294, 1e-6 * tip_deflection(0.0032, {0, 1, 0}), 0.015)};
}

Results cooks_membrane() {
  const auto deflection = [](int count) {
    Rig rig(solver::isotropic(1, 1.0 / 3), 1);
    rig.add_grid(count, count, [](double u, double v) { return Vec3{48 * u, 44 * u + v * (44 - 28 * u), 0}; });
    rig.hold(on_plane(0, 0), "12345");
    rig.spread(on_plane(0, 48), {0, 1, 0});
    return rig.solve().linear(rig.node({48, 52, 0})).y;
  };
  return {{"Deflection, 4 x 4", 23.97, deflection(4), 22.8 / 23.97, unbounded},
          within("Deflection, 16 x 16", 23.97, deflection(16), 0.005)};
}

Results elliptic_membrane() {
  Results results;
  for (const int count : {32, 64}) {
    Rig rig(solver::isotropic(210e3, 0.3), 0.1);
    rig.add_grid(count / 2, count, [](double u, double v) {
      return Vec3{(2 + 1.25 * u) * std::cos(quarter_turn * v), (1 + 1.75 * u) * std::sin(quarter_turn * v), 0};
    });
    rig.hold(everywhere, "345");
    rig.hold(on_plane(0, 0), "156");
    rig.hold(on_plane(1, 0), "246");
    rig.pull_edges([](const Vec3& p) { return square(p.x / 3.25) + square(p.y / 2.75) > 1 - 1e-9; },
                   [](const Vec3&, const Vec3& along) { return 10 * 0.1 * cross(along, {0, 0, 1}); });
    results.push_back(within(fmt::format("Stress at the inner edge, {} x {}", count, count / 2), 92.7,
                             rig.stress_at({2, 0, 0}, rig.solve()).parts[1], 0.01));
  }
  return results;
}

Results plates_under_pressure() {
  struct Plate {
    bool clamped;
    int length;
    double deflection, mx, my, long_edge, short_edge;  // zero where there is no reference
  };
  Results results;
  for (const Plate& plate : {Plate{false, 1, 0.00406235, 0.047886}, Plate{false, 5, 0.0129708, 0.124625, 0.037745},
                             Plate{true, 1, 0.00126532, 0.022905, 0, -0.051334},
                             Plate{true, 5, 0.00260423, 0.041667, 0.01249, -0.08333, -0.05689}}) {
    Rig rig = plate_with_unit_rigidity(plate.length, plate.clamped);
    rig.press(1);
    const solver::NodalField moved = rig.solve();
    const Vec3 middle{0.5, plate.length / 2.0, 0};
    const auto add = [&](const char* quantity, double reference, double ours, double tolerance) {
      const std::string name =
          fmt::format("{}, 1 x {}: {}", plate.clamped ? "Clamped" : "Simply supported", plate.length, quantity);
      if (reference != 0) results.push_back(within(name, reference, ours, tolerance));
    };
    const auto moment = [&](const Vec3& point, int axis) {
      return rig.stress_at(point, moved, true).parts[axis] * 1e-8 / 6;
    };
    const double tolerance = plate.clamped ? 0.02 : 0.01;
    add("deflection", plate.deflection, moved.linear(rig.node(middle)).z, tolerance);
    add("mx at the centre", plate.mx, moment(middle, 0), tolerance);
    add("my at the centre", plate.my, moment(middle, 1), tolerance);
    add("moment at the long edge", plate.long_edge, moment({0, middle.y, 0}, 0), 0.01);
    add("moment at the short edge", plate.short_edge, moment({0.5, 0, 0}, 1), 0.01);
    if (plate.length > 1) continue;
    Rig triangles = plate_with_unit_rigidity(1, plate.clamped);
    triangles.split_into_triangles();
    triangles.press(1);
    add("deflection with triangles", plate.deflection, triangles.solve().linear(triangles.node(middle)).z, tolerance);
  }
  return results;
}

}  // namespace mastori::verification
