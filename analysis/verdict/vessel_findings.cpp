#include <algorithm>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "mastori/analysis/check.hpp"
#include "mastori/rules/fishing.hpp"
#include "mastori/rules/gl_loads.hpp"

namespace mastori::analysis {
namespace {

using vessel::Station;
using Found = std::vector<VesselFinding>;

constexpr double allowed_draught = 1.02;  // of T
constexpr double notable_list = 2;        // degrees

void find_too_much_steel(const Check& check, Found& found) {
  const vessel::Vessel& vessel = check.design.vessel;
  const double T = vessel.particulars.draught;
  if (!vessel.conditions.empty()) return;
  const double mass = steel_and_equipment(vessel, check.mesh).mass;
  if (mass <= vessel.sea.density * vessel.hull.volume_below(allowed_draught * T)) return;
  found.push_back(
      {"draught",
       true,
       message("her steel and equipment alone weigh {:.1f} t, and sink her past the rule draught of {:g} m. "
               "Give her deepest draught under [particulars]",
               mass, T),
       {vessel.particulars.amidships(), 0, T}});
}

/// The criteria allow for a list, but one is more often a weight on the wrong side than her design.
void find_a_list(const Check& check, Found& found) {
  const auto list_of = [](const hydro::ConditionStability& each) {
    return each.behaviour.rest ? each.behaviour.rest->attitude.heel / degree : 0;
  };
  const auto& conditions = check.stability.conditions;
  const auto worst =
      std::ranges::max_element(conditions, {}, [&](const auto& each) { return std::abs(list_of(each)); });
  if (worst == conditions.end() || std::abs(list_of(*worst)) < notable_list) return;
  const double list = list_of(*worst);
  found.push_back({"list", false,
                   list > 0 ? message("she rests {:.1f}° to starboard in \"{}\"", list, worst->name)
                            : message("she rests {:.1f}° to port in \"{}\"", -list, worst->name),
                   worst->weight.centre});
}

void find_no_collision_bulkhead(const rules::Design& design, Found& found) {
  const vessel::Particulars& ship = design.vessel.particulars;
  const double limit = ship.aft_perpendicular + 0.85 * ship.length;
  const auto is_one = [&](const Station& station) { return station.collision && station.x >= limit - 1e-9; };
  if (std::ranges::any_of(design.layout.stations, is_one)) return;
  found.push_back(
      {"collision_bulkhead",
       false,
       message("she has no collision bulkhead: none stands in the fore 0.15 L, forward of x = {:.2f}", limit),
       {limit, 0, ship.draught}});
}

void find_high_speed(const vessel::Particulars& ship, Found& found) {
  constexpr double knot = 1852.0 / 3600;
  const double froude = knot * ship.speed / std::sqrt(gravity * ship.length);
  if (froude <= 0.5) return;
  found.push_back(
      {"speed",
       false,
       message("{:g} knots is a Froude number of {:.2f}, and the rule loads are for displacement speeds, up to 0.5",
               ship.speed, froude),
       {ship.amidships(), 0, ship.draught}});
}

void find_small_freeing_ports(const vessel::Vessel& vessel, Found& found) {
  const double needed = rules::freeing_port_area(vessel).value_or(rules::Working{}).value;
  if (vessel.freeing_ports.value_or(needed) >= needed - 5e-4) return;
  found.push_back(
      {"freeing_ports",
       true,
       message("she has {:g} m² of freeing ports a side, and needs {:.3f}", vessel.freeing_ports.value_or(0), needed),
       {vessel.particulars.amidships(), vessel.particulars.breadth / 2, vessel.particulars.depth}});
}

void find_members_left_out(const Check& check, Found& found) {
  for (const auto& [member, rule] : rules::governing_assessments(check.design)) {
    if (check.members.contains(member)) continue;
    const bool fails = !rules::within_limit(rule.utilisation());
    found.push_back(
        {"not_modelled",
         fails,
         fails ? message("{} {} fails its rule at x = {:g}, and is not in the FE model: it is too small, or other "
                         "plating takes its place",
                         title_of(check.design.vessel.parts, member), rule.fitted, rule.x)
               : message(
                     "{} meets its rule, but is not in the FE model: it is too small, or other plating takes its place",
                     title_of(check.design.vessel.parts, member)),
         {rule.x, 0, 0}});
  }
}

/// The model is then weaker than she is, so this fails nothing.
void find_pieces_left_out(const mesh::HullMesh& mesh, Found& found) {
  std::map<vessel::Member, std::vector<Vec3>> places;
  for (const mesh::Omission& piece : mesh.left_out) places[piece.member].push_back(piece.at);
  for (const auto& [member, points] : places) {
    std::set<std::string> xs;
    for (const Vec3& point : points) xs.insert(fmt::format("{:.2f}", point.x));
    found.push_back(
        {"not_modelled", false,
         message("the FE model lacks a piece of {} at x = {}, which is so small that it merges with the lines round it",
                 title_of(mesh.parts, member), fmt::format("{}", fmt::join(xs, ", "))),
         points.front()});
  }
}

}  // namespace

std::vector<VesselFinding> deep_draughts(const vessel::Particulars& ship, const Stability& stability) {
  Found found;
  for (const hydro::ConditionStability& condition : stability.conditions) {
    const auto& upright = condition.behaviour.upright;
    const double draught = upright ? upright->water.draught(ship.amidships()) : 0;
    if (draught <= allowed_draught * ship.draught) continue;
    found.push_back(
        {"draught",
         true,
         message("she floats at {:.2f} m in \"{}\", deeper than the rule draught of {:g} m that her loads go by. "
                 "Give her deepest draught under [particulars]",
                 draught, condition.name, ship.draught),
         {ship.amidships(), 0, draught}});
  }
  return found;
}

std::vector<VesselFinding> vessel_findings(const Check& check) {
  const vessel::Vessel& vessel = check.design.vessel;
  Found found = deep_draughts(vessel.particulars, check.stability);
  find_too_much_steel(check, found);
  find_a_list(check, found);
  find_no_collision_bulkhead(check.design, found);
  find_high_speed(vessel.particulars, found);
  std::ranges::move(unsupported(check.design), std::back_inserter(found));
  find_small_freeing_ports(vessel, found);
  std::ranges::move(gear_findings(check), std::back_inserter(found));
  find_members_left_out(check, found);
  find_pieces_left_out(check.mesh, found);
  return found;
}

}  // namespace mastori::analysis
