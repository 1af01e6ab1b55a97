#include "mastori/analysis/vibration/excitation.hpp"

#include "mastori/analysis/strength/patches.hpp"
#include "mastori/analysis/vibration/formulas.hpp"

namespace mastori::analysis {

Excitation::Excitation(const FloatingModel& model, const WetMass& mass, Cycle its_rated, Notices& warnings)
    : rated(std::move(its_rated)), model_(model), machinery_(*model.design.vessel.machinery) {
  if (rated.air_ratio < 1.3 || rated.air_ratio > 4)
    warn(warnings, machinery_.engine.place,
         message("its power needs an air ratio of {:.2f}, and a diesel has about 2: check its boost", rated.air_ratio));
  add_engine(mass);
  loads.emplace_back(model.mesh.model);
  if (const auto& propeller = machinery_.propeller) {
    add_propeller(*propeller, mass, warnings);
  } else {
    warn(warnings, machinery_.engine.place, "there is no [propeller], so the blades' pressure is left out");
  }
}

void Excitation::add_engine(const WetMass& mass) {
  const vessel::Engine& engine = machinery_.engine;
  const std::vector<EngineOrder> all = engine_orders(engine, rated);
  const double least = 1e-3 * std::abs(cylinder_orders(engine, rated)[2].force);
  for (size_t i = 1; i < all.size(); ++i) {
    if (std::abs(all[i].force) + (std::abs(all[i].roll) + std::abs(all[i].pitch)) / engine.stroke > least)
      left_.push_back(i);
  }

  const vessel::Weight& item = model_.design.vessel.equipment[engine.equipment];
  const HullLoads footprint = unit_weight(model_.design, model_.mesh, item);
  std::vector<double> parts(mass.stiff.size());
  for (int node = 0; node < std::ssize(parts); ++node) parts[mass.stiff[node]] -= footprint.nodal.linear(node).z;
  for (const solver::Resultant& load :
       {solver::Resultant{{0, 0, 1}, cross(item.centre, {0, 0, 1})}, {{}, {1, 0, 0}}, {{}, {0, 1, 0}}}) {
    HullLoads spread(model_.mesh);
    spread.spread(parts, load);
    loads.push_back(std::move(spread.nodal));
  }
}

double Excitation::pressure_at(const vessel::Propeller& propeller, double s, double rpm) const {
  const double speed = model_.design.vessel.particulars.speed * seaway::knot * rpm / machinery_.engine.rpm.to;
  const PropellerDuty duty{rpm / propeller.gear_ratio, speed, model_.upright.water.depth(propeller.centre)};
  return blade_pressure(propeller, duty, s).whole() / 1000;
}

void Excitation::add_propeller(const vessel::Propeller& propeller, const WetMass& mass, Notices& warnings) {
  constexpr double nearest = 0.25;  // the formula grows without bound toward the blade
  const vessel::Vessel& vessel = model_.design.vessel;
  const mesh::HullMesh& mesh = model_.mesh;
  if (model_.upright.water.depth(propeller.centre) <= 0)
    throw InputError(propeller.place, message("the propeller's centre is out of the water in \"{}\"", model_.condition),
                     "Check where it is, in m");
  const double radius = propeller.diameter / 2;
  const Vec3 blade = seaway::levelled(model_.upright.water, propeller.centre + Vec3{0, 0, 0.9 * radius});
  solver::NodalField load(mesh.model);
  double force = 0;
  for (const WetShell::Spot& spot : mass.shell.spots) {
    const double s = std::max(nearest, distance(spot.at, blade) / radius);
    if (spot.panel < 0 || spot.shell < 0 || s > 2) continue;
    reached_.push_back({s, norm(spot.area)});
    const double pressure = pressure_at(propeller, s, rated.rpm);
    peak_blade_pressure = std::max(peak_blade_pressure, pressure);
    force += pressure * norm(spot.area);
    load.add(mass.stiff[spot.node], -pressure * spot.area);

    const auto [breadth, length] = shape_of(mesh.model, mesh.panels, mesh.panels.of_shell[spot.shell]);
    const solver::Shell& shell = mesh.model.shells[spot.shell];
    const vessel::Member member = mesh.plates[spot.shell].member;
    const double frequency =
        field_frequency(vessel.steel_of(member), mesh.model.shell_sections[shell.section].thickness, length, breadth,
                        water_on_a_field(vessel.sea.density, length, breadth));
    if (!softest_field || frequency < softest_field->frequency)
      softest_field = {member, centre(mesh.model, shell), frequency};
  }
  if (reached_.empty()) {
    warn(warnings, propeller.place,
         "no wet plating is within a diameter of the upright blade, so the propeller shakes nothing");
    return;
  }
  if (std::ranges::min(reached_, {}, &Reached::s).s <= nearest)
    warn(warnings, propeller.place,
         "the blades all but touch the hull, or cut it: their pressure is cut off, and too low");
  loads.back().add(load, 1 / force);
}

std::vector<Order> Excitation::orders(double rpm) const {
  const std::vector<EngineOrder> all = engine_orders(machinery_.engine, cycle_at(machinery_.engine, rpm));
  std::vector<Order> found;
  found.reserve(left_.size() + 2);
  for (const size_t i : left_)
    found.push_back({false, all[i].order, all[i].order, {all[i].force, all[i].roll, all[i].pitch, 0}});
  if (!machinery_.propeller) return found;
  const vessel::Propeller& propeller = *machinery_.propeller;
  double force = 0;
  for (const auto& [s, area] : reached_) force += pressure_at(propeller, s, rpm) * area;
  for (const double order : {1, 2})
    found.push_back({true, order, order * propeller.blades / propeller.gear_ratio, {0, 0, 0, force / order}});
  return found;
}

}  // namespace mastori::analysis
