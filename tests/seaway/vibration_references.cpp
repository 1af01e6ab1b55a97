#include "mastori/hydro/seaway/sources.hpp"
#include "seaway/references.hpp"

namespace mastori::test {
namespace {

using namespace hydro::seaway;
using std::numbers::pi;
using Rise = std::function<double(const Vec3&)>;

/// For a unit density, between each two of these vertical motions.
Dense<double> added_masses(const WetHull& hull, const std::vector<Rise>& shapes, double image = -1) {
  Dense<double> motions(2 * hull.half(), static_cast<int>(shapes.size()));
  for (int k = 0; k < motions.columns; ++k) {
    for (int i = 0; i < motions.rows; ++i) motions(i, k) = shapes[k](hull.panels[i].centre) * hull.panels[i].normal.z;
  }
  return transposed_times(motions, Sources(hull).added_masses(image) * motions);
}

void add_heave_and_bend(const std::string& name, const WetHull& hull, const Rise& bend, const Vec3& expected,
                        References& all) {
  const Dense<double> masses = added_masses(hull, {[](const Vec3&) { return 1.0; }, bend});
  for (const int k : {0, 1})
    all.push_back({name + ", vibrating", k == 0 ? "heave" : "bending", 1.025 * masses(k, k), expected[k],
                   expected.z * expected[k]});
}

/// By Rayleigh and Ritz, in her rigid motions and her first six dry modes.
void add_free_beam(const WetHull& hull, References& all) {
  const std::array roots{0.0, 0.0, 4.730041, 7.853205, 10.995608, 14.137165, 17.278760, 20.420352};
  std::vector<Rise> shapes{[](const Vec3&) { return 1.0; },
                           [](const Vec3& at) { return std::numbers::sqrt3 * at.x / 20; }};
  for (const double root : std::span(roots).subspan(2))
    shapes.emplace_back([root](const Vec3& at) {
      const double s = root * (at.x / 40 + 0.5);
      return std::cosh(s) + std::cos(s) -
             (std::cosh(root) - std::cos(root)) / (std::sinh(root) - std::sin(root)) * (std::sinh(s) + std::sin(s));
    });
  Dense<double> flexibility = added_masses(hull, shapes);
  const auto stiffness = [&](int k) { return square(std::max(roots[k], 0.1)); };  // the rigid motions have next to none
  for (int k = 0; k < flexibility.columns; ++k) {
    for (int i = 0; i < flexibility.rows; ++i)
      flexibility(i, k) = (flexibility(i, k) / 800 + (i == k ? 1 : 0)) / stiffness(i) / stiffness(k);
  }
  const std::vector<double> values = eigensystem(flexibility).values;
  for (const auto& [nodes, ratio] : {std::pair(2, 0.643), {3, 0.667}, {4, 0.692}})
    all.push_back({"Barge as a free beam", "wet over dry, " + std::to_string(nodes) + " nodes",
                   1 / std::sqrt(values[nodes]) / stiffness(nodes), ratio, 0.01 * ratio});
}

Reference lambs_disc() {
  constexpr int rings = 20;
  constexpr int sectors = 24;
  const auto at = [](int ring, int sector) {
    return Vec3{std::cos(pi * sector / sectors) * ring / rings, std::sin(pi * sector / sectors) * ring / rings, 0};
  };
  std::vector<Panel> half;
  for (int i = 0; i < rings * sectors; ++i) {
    const auto [ring, sector] = std::div(i, sectors);
    half.emplace_back(
        std::array{at(ring, sector), at(ring, sector + 1), at(ring + 1, sector + 1), at(ring + 1, sector)});
    for (Vec3& corner : half.back().corners) corner.z = half.back().centre.z = -1e-6;
  }
  const Rise shape = [](const Vec3& point) { return square(1 - dot(point, point)); };
  return {"Lamb's disc", "added mass over ρa, for its area", added_masses({half, {}}, {shape}, 1)(0, 0) / (pi / 5),
          0.6689, 0.02 * 0.6689};
}

}  // namespace

References water_in_vibration() {
  References all;
  const WetHull barge = wet_hull(vessel::Hull::box({-20, 20}, 10, 4, 0), {.level = 2});
  add_heave_and_bend(
      "Barge", barge, [](const Vec3& at) { return square(at.x / 20) - 1.0 / 3; }, {1821, 101.3, 0.03}, all);
  add_heave_and_bend(
      "Trawler", wet_hull(hull_of("trawler22"), {.level = 2}),
      [](const Vec3& at) { return square(at.x / 10 - 1) - 1.0 / 3; }, {243.9, 12.93, 0.02}, all);
  add_free_beam(barge, all);
  all.push_back(lambs_disc());
  return all;
}

}  // namespace mastori::test
