#include "mastori/analysis/memory_plan.hpp"
#include "mastori/analysis/strength/floating_solution.hpp"
#include "mastori/base/memory.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;
using namespace mastori::analysis;

namespace {

rules::Design design_of(const std::string& name) {
  Notices warnings;
  return rules::design(vessel::read_vessel(test::model(name), warnings), warnings);
}

}  // namespace

TEST_CASE("two halves answer a lopsided load as the whole hull does") {
  Notices warnings;
  Progress progress;
  const mesh::HullMesh mesh = mesh_design(design_of("starter.toml"), {0.5}, warnings);
  solver::NodalField loads(mesh.model);
  for (size_t i = 0; i < loads.values.size(); ++i) loads.values[i] = std::sin(static_cast<double>(i * i));
  // Moved to one side it has no mirror plane at y = 0, and is the same structure.
  solver::Model moved = mesh.model;
  for (Vec3& node : moved.nodes) node.y += 0.25;
  const solver::HeldStructure halves(mesh.model, drift_supports(mesh), progress);
  const solver::HeldStructure whole(moved, drift_supports(mesh), progress);
  CHECK(halves.parts() == 2);
  CHECK(whole.parts() == 1);
  const std::vector<double> found = halves.solve({&loads, 1}).displacements[0].values;
  const std::vector<double> expected = whole.solve({&loads, 1}).displacements[0].values;
  double difference = 0;
  for (size_t i = 0; i < found.size(); ++i) difference = std::max(difference, std::abs(found[i] - expected[i]));
  CHECK(difference < 1e-8 * std::ranges::max(expected));

  // Neither one thicker element nor one support to port may pass for symmetric.
  const auto to_port =
      std::ranges::find_if(mesh.model.shells, [&](const auto& shell) { return centre(mesh.model, shell).y > 1; });
  solver::Model patched = mesh.model;
  patched.shells[to_port - mesh.model.shells.begin()].section = static_cast<int>(patched.shell_sections.size());
  patched.shell_sections.push_back(patched.shell_sections[to_port->section]);
  patched.shell_sections.back().thickness *= 1.000001;
  CHECK(solver::HeldStructure(patched, drift_supports(mesh), progress).parts() == 1);
  std::vector<solver::Support> supports = drift_supports(mesh);
  supports.push_back({{to_port->corners[0], 2}});
  CHECK(solver::HeldStructure(mesh.model, supports, progress).parts() == 1);
}

TEST_CASE("the freedoms are foreseen from the layout, and a refusal names what would fit") {
  Notices warnings;
  const rules::Design design = design_of(GENERATE("barge.toml", "starter.toml"));
  CHECK_THAT(estimate_check(design, 0.125, 1).freedoms,
             WithinRel(mesh_design(design, {0.125}, warnings).model.freedom_count(), 0.15));
  const double needed = estimate_check(design, 0.03, 1).bytes;
  CHECK_NOTHROW(require_room(design, 0.03, needed));
  CHECK_THROWS_AS(require_room(design, 0.03, 0.9 * needed), TooLarge);
  CHECK_THROWS_WITH(require_room(design, 0.03, 0.9 * needed), has("--mesh-size 0.035, or 2 ranks"));
}
