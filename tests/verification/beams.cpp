// V16 to V18: beams, stiffeners and inertia relief.

#include <fmt/format.h>

#include "mastori/solver/free_body.hpp"
#include "verification/problems.hpp"
#include "verification/rig.hpp"

namespace mastori::verification {
namespace {

constexpr double bar_rigidity = 206000 * 50 * 1e6 / 12;
constexpr double strip_inertia = 2632000;

Rig strip(int count, bool with_plating) {
  const solver::Material material = solver::isotropic(206000, 0);
  Rig rig(material, 8);
  rig.add_grid(count, 4, [](double u, double v) { return Vec3{4000 * u, 500 * v - 250, 0}; });
  const solver::BeamSection flat_bar{.material = material,
                                     .area = 800,
                                     .i1 = 8 * 1e6 / 12,
                                     .i2 = 100 * 512.0 / 12,
                                     .torsion = 16206,
                                     .plating_area = with_plating ? 4000.0 : 0};
  rig.add_beams(count, {}, {4000, 0, 0}, flat_bar, {0, 0, 1}, {0, 0, 54});
  rig.hold(on_plane(0, 0), "123456");
  return rig;
}

double free_edge_stress(const Rig& rig, const solver::BeamForces& forces) {
  return normal_stress(rig.model.beam_sections[0], forces, {50, 0});
}

void add_pure_moment(Results& results) {
  Rig rig = strip(2, true);
  // The stress of the combined section, whose neutral axis is 9 above the plate, puts the bar in compression.
  const double curvature_stress = 1e6 / strip_inertia;
  const double couple = curvature_stress * 9 * 4000;
  rig.spread(on_plane(0, 4000), {couple, 0, 0});
  for (int i = 0; i <= 4; ++i) {
    rig.push(rig.node({4000, 125.0 * i - 250, 0}), {},
             {0, -curvature_stress * 500 * 512 / 12 / (i % 4 == 0 ? 8 : 4), 0});
  }
  rig.push(rig.node({4000, 0, 0}), {-couple, 0, 0}, {0, -couple * 54 - curvature_stress * 8e6 / 12, 0});
  const solver::NodalField moved = rig.solve();
  results.push_back(within("Pure moment: deflection", 14.7549, moved.linear(rig.node({4000, 0, 0})).z, 1e-5));
  results.push_back(within("Pure moment: stress in the bar", -95 * curvature_stress,
                           free_edge_stress(rig, rig.forces_in(0, moved)[0]), 1e-5));
  results.push_back(within("Pure moment: stress in the plate", 9 * curvature_stress,
                           rig.stress_at({2000, 125, 0}, moved).parts[0], 1e-5));
}

struct Relieved {
  Rig rig;
  solver::NodalField moved;
  double largest_reaction = 0;
};

Relieved relieved_bar(double loaded_at, const std::vector<int>& support_nodes) {
  Relieved bar;
  Rig& rig = bar.rig;
  rig.add_beams(6, {}, {2000, 0, 0}, bar_section(), {0, 1, 0});
  rig.push(rig.node({loaded_at, 0, 0}), {0, 1e4, 0});
  const solver::Weights weights(rig.model);
  relieve_inertia(rig.model, weights, rig.loads);
  Progress progress;
  const solver::HeldStructure structure(rig.model, determinate_supports(rig.model, support_nodes), progress);
  const solver::Statics statics = structure.solve(std::array{nodal_loads(rig.model, weights, rig.loads)});
  bar.moved = statics.displacements[0];
  for (const double reaction : statics.reactions[0])
    bar.largest_reaction = std::max(bar.largest_reaction, std::abs(reaction));
  return bar;
}

}  // namespace

Results timoshenko_cantilever() {
  Results results;
  for (const auto& [length, flexible] : {std::pair(200.0, true), {2000.0, true}, {200.0, false}}) {
    Rig rig;
    rig.add_beams(1, {}, {length, 0, 0}, bar_section(flexible), {0, 1, 0});
    rig.hold(on_plane(0, 0), "123456");
    rig.push(1, {0, 1e4, 0});
    const solver::NodalField moved = rig.solve();
    const double in_shear = flexible ? 1e4 * length / (5.0 / 6 * steel.shear * 5000) : 0;
    const std::string name = fmt::format("L = {}{}", length, flexible ? "" : ", rigid in shear");
    results.push_back(within("Deflection, " + name, 1e4 * std::pow(length, 3) / (3 * bar_rigidity) + in_shear,
                             moved.linear(1).y, 1e-9));
    results.push_back(within("Rotation, " + name, 1e4 * square(length) / (2 * bar_rigidity), moved.angular(1).z, 1e-9));
  }
  return results;
}

Results stiffened_strip() {
  Results results;
  add_pure_moment(results);
  struct Trial {
    int count;
    bool with_plating;
    double tolerance;
  };
  for (const auto& [count, with_plating, tolerance] :
       {Trial{8, false, 0.015}, {16, false, 0.005}, {1, true, 0.005}, {4, true, 0.005}, {16, true, 0.005}}) {
    Rig rig = strip(count, with_plating);
    const int tip = rig.node({4000, 0, 0});
    rig.push(tip, {0, 0, 1000});
    const solver::NodalField moved = rig.solve();
    const solver::BeamCuts root = rig.forces_in(0, moved);
    const std::string name =
        fmt::format("Tip force, n = {}, {}: ", count, with_plating ? "as in a hull" : "plain offset beam");
    const auto exact_stress = [](double x) { return -1000 * (4000 - x) * 95 / strip_inertia; };
    results.push_back(within(name + "deflection", 39.3465, moved.linear(tip).z, tolerance));
    results.push_back(
        within(name + "stress in mid-element", exact_stress(2000.0 / count), free_edge_stress(rig, root[1]), 0.003));
    if (with_plating)
      results.push_back(within(name + "stress at the root", exact_stress(0), free_edge_stress(rig, root[0]), 0.005));
  }
  return results;
}

Results inertia_relief() {
  constexpr double force = 1e4;
  constexpr double mass = 0.0785;
  const Relieved middle = relieved_bar(1000, {0, 6});
  const Relieved end = relieved_bar(0, {0, 6});
  const Relieved elsewhere = relieved_bar(0, {3, 4});
  const auto moment = [](const Relieved& bar, int beam) {
    return std::abs(bar.rig.forces_in(beam, bar.moved)[2].moment1);
  };
  const double sag = middle.moved.linear(3).y - (middle.moved.linear(0).y + middle.moved.linear(6).y) / 2;
  return {
      within("Force in the middle: acceleration", force / mass, -middle.rig.loads.gravity.at({1000, 0, 0}).y, 1e-8),
      within("Force in the middle: moment", force * 2000 / 8, moment(middle, 2), 1e-8),
      within("Force in the middle: deflection", force * 8e9 / (128 * bar_rigidity), sag, 1e-8),
      within("Force at an end: angular acceleration", 6 * force / (mass * 2000), end.rig.loads.gravity.angular.z, 1e-8),
      within("Force at an end: moment at L/3", 4 * force * 2000 / 27, moment(end, 1), 1e-8),
      within("The same on other supports", 4 * force * 2000 / 27, moment(elsewhere, 1), 1e-8),
      within("Largest reaction over the force", 0,
             std::max({middle.largest_reaction, end.largest_reaction, elsewhere.largest_reaction}) / force, 1e-8)};
}

}  // namespace mastori::verification
