#include "mastori/analysis/vibration/wet_modes.hpp"

#include <fmt/format.h>

#include "mastori/analysis/design.hpp"
#include "mastori/analysis/strength/floating_solution.hpp"
#include "mastori/analysis/vibration.hpp"
#include "mastori/analysis/vibration/formulas.hpp"
#include "mastori/solver/assembly.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;
using namespace mastori::analysis;
using std::numbers::pi;

namespace {

/// A box barge, and the tables given.
vessel::Vessel barge(const test::Scratch& folder, const Vec3& size, double draught, const std::string& more) {
  folder.write("box.csv",
               fmt::format("x,y,z,knuckle\n0,0,0\n0,{1},0,bilge\n0,{1},{2}\n{0},0,0\n{0},{1},0,bilge\n{0},{1},{2}\n",
                           size.x, size.y / 2, size.z));
  Notices warnings;
  return vessel::read_vessel(
      folder.write("box.toml",
                   fmt::format("particulars = {{ length = {}, breadth = {}, depth = {}, draught = {}, speed = 7 }}\n"
                               "hull = {{ offsets = \"box.csv\", camber = 0 }}\n"
                               "lightship = {{ mass = {}, centre = [{}, 0, {}] }}\n{}",
                               size.x, size.y, size.z, draught, 1.025 * size.x * size.y * draught, size.x / 2,
                               size.z / 2, more)),
      warnings);
}

}  // namespace

TEST_CASE("the water on the mesh's own motion is Capytaine's, on any mesh") {
  const test::Scratch folder;
  Notices warnings;
  const rules::Design design =
      designed(barge(folder, {40, 10, 4}, 2, "structure = { frame_spacing = 1, deck_girders = [2.5] }"), warnings);
  for (const double size : {1.0, 0.33}) {
    const mesh::HullMesh mesh = mesh_for_vibration(design, {size}, warnings);
    const FloatingModel model(design, mesh, {}, warnings);
    const WetMass mass(model);
    Dense<double> motions(3 * mesh.model.node_count(), 2);
    for (int node = 0; node < mesh.model.node_count(); ++node) {
      motions(3 * node + 2, 0) = 1;
      motions(3 * node + 2, 1) = square(mesh.model.nodes[node].x / 20 - 1) - 1.0 / 3;
    }
    const Dense<double> wet = mass.wet_motion(motions);
    const Dense<double> water = transposed_times(wet, mass.water_times(wet));
    CHECK(water(0, 0) == Approx(1821).epsilon(0.03));
    CHECK(water(1, 1) == Approx(101.3).epsilon(0.03));
    CHECK(transposed_times(motions, mass.times(motions))(0, 0) == Approx(820 + water(0, 0)));
  }
}

TEST_CASE("a mast on a stiff base is a cantilever, and is named", "[long]") {
  const test::Scratch folder;
  const vessel::Vessel vessel = barge(folder, {12, 5, 2.5}, 1.5, R"(
      structure = { frame_spacing = 0.5, bulkheads = [6], deck_girders = [1.2] }
      scantlings = { deck = 20, bulkhead = 20 }
      wall = [{ x = [3, 9], y = 0, scantlings = { plate = 20 } }]
      spar = [{ name = "mast", points = [[6, 0, 2.5], [6, 0, 8.5]], profile = "PIPE 60.3x4" }])");
  Notices warnings;
  Progress progress;
  const HullModes found = wet_modes(vessel, {}, {}, 4, progress, warnings);
  const double gyration = std::hypot(0.0603, 0.0523) / 4;
  for (const HullMode& mode : std::span(found.modes).first(2)) {
    CHECK(mode.frequency == Approx(3.516 / (2 * pi * 36) * gyration * std::sqrt(206e6 / 7.85)).epsilon(0.03));
    CHECK(mode.dry_frequency.value_or(0) == Approx(mode.frequency).epsilon(0.001));
    CHECK(full_name(found.mesh.parts, mode.member) == "mast.profile");
    CHECK(mode.kind == ModeKind::local);
  }
  for (const ModeKind kind : {ModeKind::vertical, ModeKind::horizontal, ModeKind::torsion})
    CHECK(std::ranges::count(found.modes, kind, &HullMode::kind) > 0);
}

TEST_CASE("the velocity from the modes is that of a direct harmonic solve", "[long]") {
  const test::Scratch folder;
  const vessel::Vessel vessel = barge(folder, {8, 3, 1.5}, 0.8, R"(
      structure = { frame_spacing = 1 }
      equipment = [{ name = "diesel", mass = 1, centre = [3, 0, 0.8], on = "bottom" }]
      engine = { equipment = "diesel", power = 110, rpm = [500, 2000], firing_order = [1, 3, 2], bore = 0.12, stroke = 0.14, mounts = 12 }
      propeller = { blades = 3, diameter = 0.8, centre = [1, 0.3, -0.6], gear_ratio = 3 }
      seaway = { places = [{ centre = [5, 0.7, 1.5] }] })");
  Notices warnings;
  Progress progress;
  const VibrationStudy study = vibration_afloat(vessel, {}, {}, progress, warnings);
  const solver::Model& model = study.found.mesh.model;
  const FloatingModel floating(study.design, study.found.mesh, {}, warnings);
  const WetMass mass(floating);
  const Excitation excitation(floating, mass, study.cycle, warnings);

  const int size = model.freedom_count();
  Dense<double> units(size / 2, size / 2);
  for (int i = 0; i < units.rows; ++i) units(i, i) = 1;
  const Dense<double> inertia = mass.times(units);
  const solver::BlockMatrix stiffness = solver::assemble_stiffness(model, solver::FreedomMap(model));
  std::vector<std::vector<double>> columns(size, std::vector<double>(size));
  for (int i = 0; i < size; ++i) columns[i][i] = 1;
  columns = stiffness.times(columns);

  const Shaking& place = study.places.front();
  const auto node = static_cast<int>(std::ranges::find(model.nodes, place.at) - model.nodes.begin());
  for (const size_t speed : {size_t{100}, place.worst, study.speeds.size() - 1}) {
    std::array<double, 3> squares{};
    for (const Order& order : excitation.orders(study.speeds[speed])) {
      const double frequency = order.frequency(study.speeds[speed]);
      if (felt_part(frequency) == 0) continue;
      // Its damping is in the steel, which is the modes' own at each resonance.
      Dense<Complex> matrix(size, size);
      Dense<Complex> forces(size, 1);
      for (int k = 0; k < size; ++k) {
        for (int i = 0; i < size; ++i) {
          matrix(i, k) = Complex(1, -2 * modal_damping) * columns[k][i];
          if (i % 6 < 3 && k % 6 < 3)
            matrix(i, k) -= square(2 * pi * frequency) * inertia(i / 6 * 3 + i % 6, k / 6 * 3 + k % 6);
        }
        for (size_t load = 0; load < order.factors.size(); ++load)
          forces(k, 0) += order.factors[load] * excitation.loads[load].values[k];
      }
      const Dense<Complex> moved = solved(matrix, forces);
      const double scale = 2000 * pi * frequency * felt_part(frequency) *
                           (order.is_of_propeller ? 1 : passed_on(study.engine(), frequency));
      for (int axis = 0; axis < 3; ++axis) squares[axis] += std::norm(scale * moved(6 * node + axis, 0));
    }
    CHECK(place.velocities[speed] == Approx(std::sqrt(std::ranges::max(squares))).epsilon(0.05));
  }

  // Without the water, the same masses have those frequencies that were called dry.
  const solver::HeldStructure structure(model, drift_supports(study.found.mesh), progress);
  const auto dry_mass = [&](Dense<double> motions) {
    for (size_t i = 0; i < motions.values.size(); ++i) motions.values[i] *= mass.masses[i % motions.rows / 3];
    return motions;
  };
  const solver::RitzModes dry(model, structure, dry_mass, excitation.loads, {300, 0, 300});
  for (const HullMode& mode : std::span(study.found.modes).first(3)) {
    const double own = mode.dry_frequency.value_or(0);
    CHECK(own > mode.frequency);
    CHECK(std::ranges::min(dry.frequencies, {}, [&](double other) { return std::abs(other - own); }) ==
          Approx(own).epsilon(0.002));
  }
}
