// A stress belongs to the structure, and not to how its model happens to be written.

#include <algorithm>
#include <numeric>
#include <random>
#include <utility>

#include "support/catch.hpp"
#include "verification/rig.hpp"

using namespace mastori;
using namespace mastori::verification;

namespace {

class Chance {
 public:
  explicit Chance(unsigned seed) : engine(seed) {}

  double between(double low, double high) { return std::uniform_real_distribution(low, high)(engine); }
  Vec3 vector(double size) { return {between(-size, size), between(-size, size), between(-size, size)}; }

  std::mt19937 engine;
};

/// A curved plate with a fold, a stiffener and a rod; distorted, warped, partly in triangles, and loaded everywhere.
Rig random_structure(Chance& chance) {
  Rig rig(steel, chance.between(4, 20));
  rig.add_grid(5, 4, [](double u, double v) { return Vec3{1000 * u, 0, -600 * v}; });
  if (chance.between(0, 1) < 0.5) rig.split_into_triangles();
  rig.add_grid(5, 4, [](double u, double v) { return Vec3{1000 * u, 800 * v, 150 * v * v}; });
  solver::BeamSection stiffener = bar_section(true);
  stiffener.plating_area = 3000;
  stiffener.i12 = 4e5;
  rig.add_beams(5, {0, 400, 37.5}, {1000, 400, 37.5}, stiffener, {0, 0, 1}, {0, 0, 55});
  rig.add_beams(1, {1000, 800, 150}, {1000, 0, -600}, {.material = steel, .area = 300}, {1, 0, 0});
  rig.hold(on_plane(0, 0), "123456");
  for (int node = 0; node < rig.model.node_count(); ++node) {
    rig.model.nodes[node] += chance.vector(25);
    rig.push(node, chance.vector(100), chance.vector(1000));
  }
  rig.loads.gravity.linear = chance.vector(9810);
  return rig;
}

/// For each shell the worst corner's membrane and surface stress, and for each beam its worst.
std::vector<double> stresses_of(const Rig& rig) {
  const solver::NodalField moved = rig.solve();
  std::vector<double> stresses;
  for (int i = 0; i < rig.model.shell_count(); ++i) {
    const solver::ShellStress stress = rig.stress_of(i, moved);
    std::array<double, 2> worst{};
    for (size_t corner = 0; corner < 4; ++corner) {
      const solver::Tensor membrane = to_global(stress.membrane[corner], {});
      worst = {std::max(worst[0], von_mises(membrane)),
               std::max(worst[1], surface_von_mises(membrane, to_global(stress.bending[corner], {})))};
    }
    stresses.insert(stresses.end(), worst.begin(), worst.end());
  }
  for (int i = 0; i < rig.model.beam_count(); ++i) {
    double worst = 0;
    for (const auto& cut : rig.forces_in(i, moved))
      worst = std::max(worst, largest_normal_stress(rig.model.beam_sections[rig.model.beams[i].section], cut));
    stresses.push_back(worst);
  }
  return stresses;
}

void turn(Rig& rig, Chance& chance) {
  const Vec3 x = unit(chance.vector(1));
  const Vec3 y = unit(cross(chance.vector(1), x));
  const Axes axes{x, y, cross(x, y)};
  const solver::NodalField loads = std::exchange(rig.loads.nodal, solver::NodalField(rig.model));
  for (int node = 0; node < rig.model.node_count(); ++node)
    rig.push(node, axes.to_global(loads.linear(node)), axes.to_global(loads.angular(node)));
  rig.loads.gravity.linear = axes.to_global(rig.loads.gravity.linear);
  rig.skew(axes);
}

void shuffle_nodes(Rig& rig, Chance& chance) {
  std::vector<int> number(rig.model.nodes.size());
  std::iota(number.begin(), number.end(), 0);
  std::ranges::shuffle(number, chance.engine);
  const Rig old = rig;
  rig.loads.nodal = solver::NodalField(rig.model);
  rig.held.clear();
  for (int node = 0; node < old.model.node_count(); ++node) {
    rig.model.nodes[number[node]] = old.model.nodes[node];
    rig.push(number[node], old.loads.nodal.linear(node), old.loads.nodal.angular(node));
  }
  for (const auto& [freedom, value] : old.held) rig.held[{number[freedom.node], freedom.component}] = value;
  for (solver::Shell& shell : rig.model.shells) {
    for (size_t i = 0; i < shell.nodes().size(); ++i) shell.corners[i] = number[shell.corners[i]];
  }
  for (solver::Beam& beam : rig.model.beams) beam.nodes = {number[beam.nodes[0]], number[beam.nodes[1]]};
}

void check_unchanged_by(const std::function<void(Rig&, Chance&)>& change) {
  for (unsigned seed = 0; seed < 12; ++seed) {
    INFO("seed " << seed);
    Chance chance(seed);
    Rig rig = random_structure(chance);
    const std::vector<double> before = stresses_of(rig);
    change(rig, chance);
    const std::vector<double> after = stresses_of(rig);
    for (size_t i = 0; i < before.size(); ++i)
      REQUIRE_THAT(after[i], WithinAbs(before[i], 1e-8 * std::ranges::max(before)));
  }
}

}  // namespace

TEST_CASE("turning a model changes no stress") { check_unchanged_by(turn); }

TEST_CASE("renumbering a model changes no stress") { check_unchanged_by(shuffle_nodes); }

TEST_CASE("moving a model changes no stress") {
  check_unchanged_by([](Rig& rig, Chance& chance) {
    const Vec3 shift = chance.vector(1e5);
    for (Vec3& node : rig.model.nodes) node += shift;
  });
}

TEST_CASE("reversing normals changes no stress") {
  check_unchanged_by([](Rig& rig, Chance& chance) {
    for (solver::Shell& shell : rig.model.shells) {
      if (chance.between(0, 1) < 0.5) std::swap(shell.corners[0], shell.corners[2]);
    }
  });
}
