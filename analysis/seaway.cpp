#include "mastori/analysis/seaway.hpp"

#include <numeric>

#include "mastori/analysis/design.hpp"
#include "mastori/analysis/memory_plan.hpp"

namespace mastori::analysis {
namespace {

using seaway::RegularWave;
using seaway::WaveGrid;

void warn_of_limits(const FloatingModel& model, double speed, Notices& warnings) {
  const vessel::Vessel& vessel = model.design.vessel;
  if (const double froude = speed / std::sqrt(gravity * vessel.particulars.length); froude > 0.2)
    warn(warnings, {vessel.file},
         message("at a Froude number of {:.2f} her motions are rough: over 0.2 her own waves and a dry transom matter, "
                 "and both are left out",
                 froude));
  if (const double lost = model.upright.free_surface; lost > 0.1 * (model.upright.gm() + lost))
    warn(warnings, {vessel.file},
         message(
             "free surfaces take {:.2f} m of her GM in \"{}\", but her liquids count as frozen, so her roll is rough",
             lost, model.condition));
}

SeaGoing going_of(const WaveLoads& loads, const std::vector<int>& listed) {
  const seaway::Motions& motions = loads.motions();
  const auto [frequency, critical] = motions.roll_resonance();
  SeaGoing going{loads.model.condition,
                 loads.model.upright,
                 {},
                 loads.shell.hull.panels.size(),
                 2 * std::numbers::pi / frequency,
                 loads.roll_damping / critical};
  for (int axis = 0; axis < 3; ++axis)
    going.radii[axis] = std::sqrt(motions.mass(3 + axis, 3 + axis) / motions.mass(2, 2));
  for (const int wave : listed) {
    InAWave& own = going.waves.emplace_back(loads.response(wave));
    for (int row = 0; row < 6; ++row) {
      own.force[row] = motions.force(wave, row);
      for (int k = 0; k < 6; ++k)
        std::tie(own.added_mass[row][k], own.damping[row][k]) =
            std::pair(motions.added_mass(wave, row, k), motions.damping(wave, row, k));
    }
  }
  return going;
}

void note_stresses(const Findings& findings, const FloatingSolution& solution, SeaStress::Worst SeaStress::* which,
                   Seaway& study) {
  for (const auto& [member, checks] : findings.by_member()) {
    const Finding& largest = findings.largest_stress(member);
    SeaStress& own = study.members[member];
    own.yield = study.design.vessel.steel_of(member).yield;
    own.*which = {largest.value,
                  checks.contains(CheckKind::buckling) ? checks.at(CheckKind::buckling).utilisation() : 0,
                  solution.summaries[largest.load_case].name, largest.at};
  }
}

/// Solves the cases that `check` has at sea, and returns the one in still water.
HullCase add_the_rules_cases(const FloatingModel& model, const solver::HeldStructure& structure, Progress& progress,
                             Seaway& study) {
  std::vector<HullCase> cases = load_cases(study.design, study.mesh, model.ship).cases;
  std::erase_if(cases, [](const HullCase& each) { return each.flooded || each.pressed_up; });
  const auto found =
      std::ranges::find(cases, model.condition + " still", [](const HullCase& each) { return each.loads.name; });
  if (found == cases.end())
    throw InputError({study.design.vessel.file},
                     message("she does not float upright with her deck dry in \"{}\"", model.condition),
                     "Mend her stability first: run mastori stability");
  HullCase still = *found;
  still.loads.name = "still";
  const FloatingSolution solution = solve_floating(study.mesh, structure, std::move(cases), progress);
  progress.begin("recover");
  note_stresses(recover_stresses(study.design, study.mesh, solution, study.corroded).findings, solution,
                &SeaStress::by_rule, study);
  return still;
}

void set_against_yield(const Seaway& study, CellResults& cells) {
  const size_t shells = study.mesh.plates.size();
  for (size_t i = 0; i < cells.size(); ++i) {
    const vessel::Member member = i < shells ? study.mesh.plates[i].member : study.mesh.stiffeners[i - shells].member;
    cells[i].utilisation = cells[i].von_mises / static_cast<float>(study.design.vessel.steel_of(member).yield);
  }
}

void add_design_waves(const WaveLoads& loads, const HullCase& still, const solver::HeldStructure& structure,
                      Progress& progress, Seaway& study) {
  std::vector<HullCase> cases = design_cases(loads, still, study.design_seas);
  cases.insert(cases.begin(), still);
  study.solution = solve_floating(study.mesh, structure, std::move(cases), progress);
  progress.begin("recover");
  HullStresses stresses = recover_stresses(study.design, study.mesh, study.solution, study.corroded);
  note_stresses(stresses.findings, study.solution, &SeaStress::at_sea, study);
  study.cells = std::move(stresses.cells);
  for (CellResults& cells : study.cells) set_against_yield(study, cells);

  // The wave of the bending moment is played no steeper than 1 in 30, where linear theory is fair.
  const DesignSea& sea = study.design_seas.front();
  const double amplitude = std::min(sea.choice.amplitude, sea.wave.length() / 60);
  const FloatingSolution linear =
      solve_floating(study.mesh, structure,
                     {case_of("now", loads.loads(sea.choice.wave, amplitude, false)),
                      case_of("later", loads.loads(sea.choice.wave, Complex(0, -amplitude), false))},
                     progress);
  study.played = {loads.response(sea.choice.wave),
                  amplitude,
                  {study.solution.displacements.front(), linear.displacements[0], linear.displacements[1]}};
}

void warn_of_what_is_left_out(const Seaway& study, Notices& warnings) {
  const vessel::Vessel& vessel = study.design.vessel;
  for (const vessel::Part& part : vessel.parts) {
    if (part.material && !part.material->corrodes())
      warn(warnings, part.place,
           message("\"{}\" is of aluminium, for which there is no fatigue curve here: its damage is not worked out",
                   part.name));
  }
  if (vessel.structure.skeg)
    warn(warnings, vessel.place_of("structure.skeg"),
         "the skeg has no panels: it damps no sway or roll, and takes no load from the waves");
  if (!vessel.lightship)
    warn(warnings, {vessel.file}, "there is no [lightship], so her motions are those of her bare steel and equipment");
}

}  // namespace

Seaway in_a_seaway(const vessel::Vessel& vessel, const MeshOptions& options,
                   const std::optional<std::string>& condition, Progress& progress, Notices& warnings) {
  if (options.frame_model)
    throw InputError({vessel.file}, "the waves' pressures go on the shell model", "Leave out --model frame");
  progress.begin("rules");
  Seaway study{designed(vessel, warnings), seaway_of(vessel), {}, options.corroded};
  require_room(study.design, options);
  progress.begin("mesh");
  study.mesh = mesh_design(study.design, options, warnings);
  const FloatingModel model(study.design, study.mesh, condition, warnings);
  const double speed = study.sea.working_speed * seaway::knot;
  warn_of_limits(model, speed, warnings);
  warn_of_what_is_left_out(study, warnings);

  progress.begin("panels");
  const WaveGrid grid(vessel.particulars.length);
  std::vector<RegularWave> waves = grid.waves(0);
  std::ranges::copy(grid.waves(speed), std::back_inserter(waves));
  WaveLoads loads(model, waves, grid.omegas);
  progress.begin("motions");
  loads.roll_damping = roll_damping(loads, study.sea, grid);
  std::vector<seaway::Response> responses;
  std::vector<int> listed;
  std::vector<double> bending;
  for (int wave = 0; wave < std::ssize(waves); ++wave) {
    responses.push_back(loads.response(wave));
    if (wave >= grid.size()) continue;
    bending.push_back(std::norm(responses.back().sums[seaway::bending]));
    if (waves[wave].heading <= 180 && std::fmod(waves[wave].heading, 45) == 0) listed.push_back(wave);
  }
  study.going = going_of(loads, listed);
  study.working = working_sea(model, study.sea, grid, std::span(responses).last(grid.size()));
  const seaway::Lifetime life(grid, seaway::capped(seaway::climate_of(study.sea), study.sea.max_height),
                              study.sea.years * study.sea.at_sea * seaway::seconds_in_a_year);
  study.cycles = life.cycles(bending);
  study.design_seas = design_seas(loads, life, std::span(responses).first(grid.size()));

  const solver::HeldStructure structure(study.mesh.model, drift_supports(study.mesh), progress);
  progress.begin("loads");
  const HullCase still = add_the_rules_cases(model, structure, progress, study);
  study.fatigue = fatigue_of(loads, life, structure, options.corroded, progress);
  progress.begin("loads");
  add_design_waves(loads, still, structure, progress, study);
  return study;
}

SeaGoing in_regular_waves(const vessel::Vessel& vessel, const MeshOptions& options,
                          const std::optional<std::string>& condition, const std::vector<RegularWave>& waves,
                          Progress& progress, Notices& warnings) {
  const rules::Design design = designed(vessel, warnings);
  progress.begin("mesh");
  const mesh::HullMesh mesh = mesh_design(design, options, warnings);
  const FloatingModel model(design, mesh, condition, warnings);
  warn_of_limits(model, waves.front().speed, warnings);
  const WaveGrid grid(vessel.particulars.length);
  if (const double omega = std::ranges::max(waves, {}, &RegularWave::omega).omega; omega > 1.01 * grid.omegas.back())
    warn(warnings, {vessel.file}, message("the panels are too coarse for waves over {:.2f} rad/s", grid.omegas.back()));

  // Her damping in roll goes by her resonance, and with bilge keels by a whole sea, so those waves come first.
  progress.begin("panels");
  std::vector<RegularWave> all = vessel.bilge_keel_area > 0 ? grid.waves(0) : std::vector<RegularWave>();
  const double rough =
      std::sqrt(gravity * (model.upright.gm() + model.upright.free_surface)) / (0.4 * vessel.particulars.breadth);
  for (const double factor : {0.7, 0.8, 0.9, 1.0, 1.12, 1.25, 1.4}) all.push_back({factor * rough, 90});
  std::vector<int> listed(waves.size());
  std::iota(listed.begin(), listed.end(), static_cast<int>(all.size()));
  all.insert(all.end(), waves.begin(), waves.end());
  WaveLoads loads(model, all, {});
  loads.roll_damping = roll_damping(loads, seaway_of(vessel), grid);
  return going_of(loads, listed);
}

std::pair<solver::NodalField, CellResults> moment_of(const Seaway& study, double phase) {
  const solver::Model& model = study.mesh.model;
  const auto& [response, amplitude, displacements] = study.played;
  solver::NodalField moved = displacements[0];
  moved.add(displacements[1], std::cos(phase));
  moved.add(displacements[2], std::sin(phase));
  CellResults cells;
  for (const solver::Shell& shell : model.shells)
    cells.push_back(
        shell_result(shell_stresses(model, shell, {&moved, 1}).front(), axes_of(model, shell), mesh::megapascal));
  const solver::LoadCase unloaded;
  for (int i = 0; i < model.beam_count(); ++i)
    cells.push_back(beam_result(model, model.beams[i], beam_forces(model, i, {&unloaded, 1}, {&moved, 1}).front(),
                                mesh::megapascal));

  const hydro::Water& water = study.going.upright.water;
  const Complex now = std::polar(amplitude, -phase);
  for (int node = 0; node < model.node_count(); ++node) {
    const auto [x, y, z] = response.displacement(seaway::levelled(water, model.nodes[node]));
    moved.add(node, water.earth.to_global({(now * x).real(), (now * y).real(), (now * z).real()}));
  }
  return {moved, cells};
}

}  // namespace mastori::analysis
