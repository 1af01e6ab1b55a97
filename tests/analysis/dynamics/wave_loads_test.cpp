#include "mastori/analysis/design.hpp"
#include "mastori/analysis/dynamics/load_shapes.hpp"
#include "mastori/analysis/seaway.hpp"
#include "mastori/analysis/sections/hull_girder.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;
using namespace mastori::analysis;

namespace {

double largest_stress(const CellResults& cells) {
  return std::ranges::max(cells, {}, &CellResult::von_mises).von_mises;
}

}  // namespace

TEST_CASE("a wave's loads on the mesh balance, vanish in a long wave, and bend her as they sum", "[long]") {
  Notices warnings;
  Progress progress;
  const rules::Design design = designed(vessel::read_vessel(test::model("trawler22.toml"), warnings), warnings);
  const mesh::HullMesh mesh = mesh_design(design, {0.25}, warnings);
  const FloatingModel model(design, mesh, {}, warnings);
  WaveLoads waves(model, {{1.6, 180}, {1.7, 60}, {1.2, 225, 2}, {0.1, 135}, {0.05, 135}}, {});
  waves.roll_damping = 100;
  const double weight = gravity * model.upright.weight.mass;
  CHECK(waves.motions().mass(2, 2) == Approx(model.upright.weight.mass));
  CHECK(waves.motions().stiffness(2, 2) ==
        Approx(1.025 * gravity * model.upright.buoyancy.waterplane_area).epsilon(0.005));
  CHECK(waves.motions().stiffness(3, 3) ==
        Approx(weight * (model.upright.gm() + model.upright.free_surface)).epsilon(0.02));

  std::vector<HullCase> cases;
  for (int wave = 0; wave < 5; ++wave) {
    const Complex crest = std::polar(1.0, -std::arg(waves.response(wave).sums[seaway::bending]));
    cases.push_back(case_of("", waves.loads(wave, crest, false)));
  }
  const solver::HeldStructure structure(mesh.model, drift_supports(mesh), progress);
  for (const HullCase& each : cases) {
    const solver::Statics statics = structure.solve({&each.loads.nodal, 1});
    for (const double reaction : statics.reactions.front()) CHECK(std::abs(reaction) < 1e-8 * weight);
  }

  cases.push_back(floating_cases(design, mesh, model.ship).cases.front());
  const FloatingSolution solution = solve_floating(mesh, structure, cases, progress);
  const HullStresses stresses = recover_stresses(design, mesh, solution);
  // She rides a long wave as she does still water: what it adds is small, and goes with its curvature.
  CHECK(largest_stress(stresses.cells[3]) < 0.005 * largest_stress(stresses.cells[5]));
  CHECK(largest_stress(stresses.cells[4]) == Approx(largest_stress(stresses.cells[3]) / 4).epsilon(0.1));

  const HullGirder girder = hull_girder(design, mesh, solution);
  const auto at_her_centre = [&](const std::vector<double>& values) {
    return Curve::linear(girder.x, values)(model.upright.weight.centre.x);
  };
  CHECK(at_her_centre(girder.cases[0].fe_moment) == Approx(at_her_centre(girder.cases[0].moment)).epsilon(0.03));
  // Mw is about her centre of gravity, and the girder's moment about the neutral axis.
  double pull = 0;
  for (int node = 0; node < mesh.model.node_count() && mesh.model.nodes[node].x < model.upright.weight.centre.x; ++node)
    pull += solution.nodal_loads[0].linear(node).x;
  const double shift = pull * (model.upright.weight.centre.z - girder.midship.neutral_axis);
  CHECK(at_her_centre(girder.cases[0].fe_moment) + shift ==
        Approx(std::abs(waves.response(0).sums[seaway::bending])).epsilon(0.03));

  {  // The shapes give each wave's stresses.
    const LoadShapes shapes(waves, {1, 1, 1}, structure, {}, 1e-9);
    CHECK(shapes.count() <= 7);
    const solver::NodalField direct =
        structure.solve(std::vector{waves.loads(1, 1, false).nodal}).displacements.front();
    solver::NodalField summed(mesh.model);
    for (int k = 0; k < shapes.count(); ++k) summed.add(shapes.displacements[k], shapes.factors(2, k));
    double most = 0;
    double miss = 0;
    const std::vector fields{direct, summed};
    for (const solver::Shell& shell : mesh.model.shells) {
      const auto both = shell_stresses(mesh.model, shell, fields);
      most = std::max(most, std::abs(both[0].membrane[0].xx));
      miss = std::max(miss, std::abs(both[0].membrane[0].xx - both[1].membrane[0].xx));
    }
    CHECK(miss < 1e-4 * most);
  }
}

TEST_CASE("in the splash zone the sea never pulls, and stands as high as its pressure") {
  Notices warnings;
  const rules::Design design = designed(vessel::read_vessel(test::model("starter.toml"), warnings), warnings);
  const mesh::HullMesh mesh = mesh_design(design, {0.5}, warnings);
  const FloatingModel model(design, mesh, {}, warnings);
  const WetShell shell(model, 300);
  const double weight = 1.025 * gravity;
  for (const double rise : {-0.4, 0.5}) {
    const HullLoads loads = shell.pressed(std::vector(shell.hull.panels.size(), weight * rise), splash_zone(weight));
    hydro::Water higher = model.upright.water;
    higher.level += rise;
    const double gained = hydro::immerse(model.ship.body.solid, higher).volume - model.upright.buoyancy.volume;
    CHECK(dot(loads.force(), higher.earth.z) == Approx(weight * gained).epsilon(0.02));
  }
}
