// V9 to V14: curved and folded shells.

#include <fmt/format.h>

#include "verification/problems.hpp"
#include "verification/rig.hpp"

namespace mastori::verification {
namespace {

/// Part of a cylinder about x, from its crown, with a diaphragm at x = 0 and planes of symmetry at x = length and y =
/// 0.
void add_cylinder(Rig& rig, int count, double radius, double length, double arc) {
  rig.add_grid(count, count, [=](double u, double v) {
    return Vec3{length * u, radius * std::sin(arc * v), radius * std::cos(arc * v)};
  });
  rig.hold(on_plane(0, 0), "234");
  rig.hold(on_plane(0, length), "156");
  rig.hold(on_plane(1, 0), "246");
}

/// Walls along x through the corners, each parted into its count of elements across.
void add_walls(Rig& rig, int along, double length, const std::vector<Vec3>& corners, const std::vector<int>& across) {
  for (size_t i = 0; i < across.size(); ++i) {
    rig.add_grid(along, across[i], [&](double u, double v) {
      return lerp(corners[i], corners[(i + 1) % corners.size()], v) + Vec3{length * u, 0, 0};
    });
  }
}

Rig box() {
  Rig rig(steel, 10);
  add_walls(rig, 40, 10000, {{0, -500, -250}, {0, 500, -250}, {0, 500, 250}, {0, -500, 250}}, {4, 2, 4, 2});
  return rig;
}

Rig box_that_is_free_to_warp() {
  Rig rig = box();
  for (const auto& [corner, freedoms] :
       {std::pair(Vec3{0, -500, -250}, "123"), {{0, 500, -250}, "13"}, {{0, -500, 250}, "1"}}) {
    rig.hold([at = corner](const Vec3& point) { return point == at; }, freedoms);
  }
  return rig;
}

}  // namespace

Results scordelis_lo_roof() {
  Results results;
  for (const int count : {8, 16}) {
    Rig rig(solver::isotropic(4.32e8, 0), 0.25);
    add_cylinder(rig, count, 25, 25, 40 * degree);
    rig.press(90, {0, 0, -1});
    const int edge = rig.node({25, 25 * std::sin(40 * degree), 25 * std::cos(40 * degree)});
    results.push_back(within(fmt::format("Deflection of the free edge, {0} x {0}", count), -0.3024,
                             rig.solve().linear(edge).z, 0.01));
  }
  return results;
}

Results pinched_cylinder() {
  const auto deflection = [](int count) {
    Rig rig(solver::isotropic(3e6, 0.3), 3);
    add_cylinder(rig, count, 300, 300, 90 * degree);
    rig.hold(on_plane(2, 0), "345");
    rig.push(rig.node({300, 0, 300}), {0, 0, -0.25});
    return 4 * rig.work(rig.solve());
  };
  return {{"Deflection, 16 x 16", 1.8248e-5, deflection(16), 0.92, 1.03},
          within("Deflection, 32 x 32", 1.8248e-5, deflection(32), 0.025)};
}

Results hemisphere() {
  const auto deflection = [](int count) {
    Rig rig(solver::isotropic(6.825e7, 0.3), 0.04);
    rig.add_grid(count, count, [](double u, double v) {
      const double latitude = 72 * degree * v;
      return 10 * Vec3{std::cos(latitude) * std::cos(90 * degree * u), std::cos(latitude) * std::sin(90 * degree * u),
                       std::sin(latitude)};
    });
    rig.hold(on_plane(0, 0), "156");
    rig.hold(on_plane(1, 0), "246");
    const int pulled = rig.node({10, 0, 0});
    rig.held[{pulled, 2}] = 0;
    rig.push(pulled, {1, 0, 0});
    rig.push(rig.node({0, 10, 0}), {0, -1, 0});
    return rig.solve().linear(pulled).x;
  };
  return {within("Deflection, 8 x 8", 0.094, deflection(8), 0.02),
          within("Deflection, 16 x 16", 0.094, deflection(16), 0.015)};
}

Results raasch_hook() {
  const auto on_hook = [](double u) {
    constexpr double joint = 2.0 / 9;
    const auto radial = [](double angle) { return Vec3{std::sin(angle), -std::cos(angle), 0}; };
    if (u <= joint) return 14 * radial(60 * degree * u / joint);
    return 60 * radial(60 * degree) - 46 * radial(60 * degree - 150 * degree * (u - joint) / (1 - joint));
  };
  Results results;
  for (const auto& [across, tolerance] : {std::pair(5, 0.05), {10, 0.03}, {20, 0.01}}) {
    Rig rig(solver::isotropic(3300, 0.35), 2);
    rig.add_grid(36 * across / 5, across, [&](double u, double v) { return on_hook(u) + Vec3{0, 0, 20 * v}; });
    const auto at_end = [&](double u) {
      return [=](const Vec3& p) { return distance({p.x, p.y, 0}, on_hook(u)) < 1e-7; };
    };
    rig.hold(at_end(0), "123456");
    rig.spread(at_end(1), {0, 0, 1});
    results.push_back(
        within(fmt::format("Deflection, {} x {}", across, 36 * across / 5), 5.022, rig.work(rig.solve()), tolerance));
  }
  return results;
}

Results z_section() {
  Results results;
  for (const int across : {1, 4}) {
    Rig rig(solver::isotropic(210e3, 0.3), 0.1);
    add_walls(rig, 8 * across, 10, {{0, -1, -1}, {0, -1, 0}, {0, 1, 0}, {0, 1, 1}}, {across, across, across});
    rig.hold(on_plane(0, 0), "123");
    for (const double y : {-1, 1}) rig.spread([=](const Vec3& p) { return p.x == 10 && p.y == y; }, {0, 0, 0.6 * y});
    results.push_back(within(fmt::format("Axial stress, {} x {}", 8 * across, 3 * across), -108,
                             rig.stress_at({2.5, 1, 1}, rig.solve()).parts[0], 0.03));
  }
  return results;
}

Results box_girder() {
  const Where ends = [](const Vec3& point) { return point.x == 0 || point.x == 10000; };
  // The two ends' edges run opposite ways round the box.
  Rig twisted = box_that_is_free_to_warp();
  twisted.pull_edges(ends, [](const Vec3&, const Vec3& along) { return 100 * along; });
  const solver::NodalField twist = twisted.solve();

  Rig bent = box_that_is_free_to_warp();
  bent.pull_edges(
      ends, [](const Vec3& p, const Vec3&) { return Vec3{(p.x == 0 ? -10 : 10) * 1e8 * p.z / 1.458333333e9, 0, 0}; });

  Rig cantilever = box();
  cantilever.hold(on_plane(0, 0), "123456");
  for (const double y : {-500, 500})
    cantilever.spread([=](const Vec3& p) { return p.x == 10000 && p.y == y; }, {0, 0, 5e4});

  return {within("Twist", 3.78641e-3, twisted.work(twist) / 1e8, 0.005),
          within("Shear stress", 10, std::abs(twisted.stress_at({5000, 0, 250}, twist).parts[3]), 0.005),
          within("Rotation under a moment", 3.32871e-3, bent.work(bent.solve()) / 1e8, 0.002),
          within("Cantilever's deflection", 112.22, cantilever.work(cantilever.solve()) / 1e5, 0.01)};
}

}  // namespace mastori::verification
