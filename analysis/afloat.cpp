#include "mastori/analysis/afloat.hpp"

#include <algorithm>

#include "mastori/analysis/bare_hull.hpp"
#include "mastori/analysis/design.hpp"
#include "mastori/analysis/hull_model.hpp"
#include "mastori/analysis/verdict/grounds.hpp"
#include "mastori/base/parallel.hpp"
#include "mastori/hydro/fishing/at_work.hpp"

namespace mastori::analysis {
namespace {

/// Round draughts, `count` or so, from above the keel up to the deck amidships.
std::vector<double> usual_draughts(const hydro::Body& body, int count) {
  const Polyline midship = body.hull.section(body.perpendiculars.middle()).line;
  const double rough = (midship.back().z - midship.front().z) / count;
  const double decade = std::pow(10.0, std::floor(std::log10(rough)));
  const double step = decade * std::ranges::min({1.0, 2.0, 2.5, 5.0, 10.0}, {},
                                                [&](double each) { return std::abs(std::log(each * decade / rough)); });
  std::vector<double> draughts;
  for (auto i = std::lround(midship.front().z / step) + 1; static_cast<double>(i) * step < midship.back().z + 1e-9;
       ++i) {
    draughts.push_back(std::round(1e6 * static_cast<double>(i) * step) / 1e6);
  }
  return draughts;
}

std::vector<GreatestPull> pulls_that_she_can_stand(const hydro::Ship& ship) {
  std::vector<GreatestPull> pulls;
  for (const vessel::Gear& gear : ship.vessel.gear) {
    const bool is_a_lift = gear.kind == vessel::Gear::Kind::lift;
    pulls.push_back({gear.name, is_a_lift, is_a_lift ? gear.pull / gravity : gear.pull});
  }
  if (ship.vessel.conditions.empty()) return pulls;
  const std::vector<vessel::Haul> hauls = hauls_of(ship.vessel);
  std::vector<hydro::HaulLimit> limits(hauls.size());
  parallel_for(static_cast<int>(hauls.size()), [&](int i) { limits[i] = greatest_haul(ship, hauls[i]); });
  for (size_t i = 0; i < hauls.size(); ++i) {
    for (const int gear : hauls[i]) {
      const GreatestPull::Limit own{limits[i].factor * pulls[gear].given, limits[i].condition.empty(),
                                    limits[i].condition};
      if (own.value <= pulls[gear].stability.value_or(own).value) pulls[gear].stability = own;
    }
  }
  return pulls;
}

}  // namespace

HydroTable hydro_table(const std::filesystem::path& file, const HydroOptions& options, Notices& warnings) {
  HydroTable table{file.stem().string()};
  hydro::Body body;
  std::vector<double> draughts = options.draughts;
  if (is_a_vessel_file(file)) {
    require_no_reading_options(file, options);
    const vessel::Vessel vessel = vessel::read_vessel(file, warnings);
    table.name = vessel.name;
    body = hydro::body_of(vessel);
    if (draughts.empty()) {
      draughts = usual_draughts(body, 10);
      const double design = vessel.particulars.draught;
      if (std::ranges::count(draughts, design) == 0)
        draughts.insert(std::ranges::upper_bound(draughts, design), design);
    }
  } else {
    body = bare_hull(file, options, warnings);
    if (draughts.empty()) draughts = usual_draughts(body, 10);
    // Of a whole range, the one near the deck shows the most.
    const bool are_few = draughts.size() <= 3;
    compare_with_facets(body.hull, are_few ? draughts : std::vector{draughts[3 * draughts.size() / 4]}, {file.string()},
                        warnings);
  }
  const vessel::Range heights = hydro::extent(body.solid, {0, 0, 1});
  if (std::abs(options.trim) > body.perpendiculars.length() / 2) {
    throw InputError({file.string()}, message("a trim of {:g} m is over half the length", options.trim),
                     "Give it in m, positive by the stern");
  }
  table.sea_density = body.sea_density;
  table.rows.resize(draughts.size());
  parallel_for(static_cast<int>(draughts.size()), [&](int i) {
    table.rows[i] = hydrostatics(body, draughts[i], options.trim);
    if (table.rows[i].displacement > 0 && draughts[i] < heights.to + 10 * heights.length()) return;
    throw InputError({file.string()}, message("a draught of {:g} m does not meet the hull", draughts[i]),
                     message("Give it in m: the hull reaches from z = {:.4g} to {:.4g}", heights.from, heights.to));
  });
  return table;
}

HydroTable hydrostatic_curves(const hydro::Body& body) {
  HydroTable table{.sea_density = body.sea_density};
  for (const double draught : usual_draughts(body, 10)) {
    if (hydro::Hydrostatics row = hydrostatics(body, draught); row.form) table.rows.push_back(std::move(row));
  }
  return table;
}

bool Stability::passed() const { return std::ranges::all_of(conditions, &hydro::ConditionStability::passed); }

Stability stability(const hydro::Ship& ship, const StabilityOptions& options, Notices& warnings) {
  Stability found{ship.body.perpendiculars};
  if (options.wave_phase) found.wave = hydro::design_wave(ship.vessel, *options.wave_phase);
  const std::vector<vessel::Condition>& conditions = ship.vessel.conditions;
  if (!ship.vessel.lightship && !conditions.empty()) {
    warn(warnings, {ship.vessel.file},
         message("there is no [lightship], so she weighs only her modelled steel and equipment, {:.1f} t",
                 ship.lightship.mass));
  }
  found.conditions.resize(conditions.size());
  std::vector<Notices> own(conditions.size());
  parallel_for(static_cast<int>(conditions.size()),
               [&](int i) { found.conditions[i] = hydro::stability(ship, conditions[i], found.wave, own[i]); });
  for (const Notices& each : own) {
    for (const Notice& warning : each) warn(warnings, warning.place, warning.message);
  }
  found.pulls = pulls_that_she_can_stand(ship);
  if (options.cross_curves) {
    std::vector<double> draughts = usual_draughts(ship.body, 10);
    draughts.pop_back();  // with the deck awash she cannot heel
    found.cross_curves.resize(draughts.size());
    parallel_for(static_cast<int>(draughts.size()),
                 [&](int i) { found.cross_curves[i] = cross_curve(ship.body, draughts[i], found.wave); });
  }
  for (const hydro::Space& space : ship.spaces) {
    if (options.tanks) found.spaces.push_back({space.name, space.volume, space.capacity, sounding_table(space)});
  }
  return found;
}

Stability stability(const vessel::Vessel& vessel, const StabilityOptions& options, Notices& warnings) {
  if (vessel.conditions.empty() && !options.cross_curves && !options.tanks) {
    throw InputError({vessel.file}, "the vessel has no loading condition",
                     "Add a [[condition]], or ask for --kn or --tanks");
  }
  Notices of_the_structure;
  const bool needs_steel = !vessel.lightship && !vessel.conditions.empty();
  if (needs_steel && vessel.particulars.length >= rules::greatest_length)
    throw InputError(vessel.particulars.length_place,
                     "she has no [lightship], and is too long for the rules to size her steel", "Give her lightship");
  const rules::Design design =
      needs_steel ? designed(vessel, of_the_structure) : rules::arranged(vessel, of_the_structure);
  const mesh::HullMesh mesh =
      needs_steel ? mesh_design(design, {.frame_model = true}, of_the_structure) : mesh::HullMesh();
  std::vector<vessel::Tank> as_given = vessel.tanks;
  end_tanks_on_walls(*design.structure, as_given, warnings);  // the design has moved them, and this says so
  const hydro::Ship ship(design.vessel, design.layout, lightship(vessel, mesh));
  Stability found = stability(ship, options, warnings);
  if (!vessel.conditions.empty()) warn_of_doubts_afloat(vessel, warnings);
  if (found.wave) return found;
  for (const VesselFinding& deep : deep_draughts(vessel.particulars, found))
    warn(warnings, vessel.place_of("particulars.draught"), deep.message);
  return found;
}

}  // namespace mastori::analysis
