#include "mastori/analysis/check.hpp"

#include <algorithm>

#include "mastori/analysis/design.hpp"
#include "mastori/analysis/memory_plan.hpp"
#include "mastori/base/aside.hpp"
#include "mastori/rules/formulas.hpp"

namespace mastori::analysis {
namespace {

using structure::duty_of;
using vessel::Member;

/// The largest stress that the shell model has in one part of the plane frame.
std::optional<double> shell_stress_in(const FramePart& part, const mesh::HullMesh& mesh, const CellResults& cells) {
  const solver::Model& model = mesh.model;
  const bool on_deck = is_a_beam(duty_of(part.member));
  const bool is_the_floor = is_plate(part.member);
  const auto in_part = [&](const Vec3& point) {
    if (point.x != part.from.x) return false;
    if (is_the_floor) return true;
    return on_deck ? vessel::Range{part.to.y, part.from.y}.holds(std::abs(point.y))
                   : vessel::Range{part.from.z, part.to.z}.holds(point.z);
  };
  std::optional<double> largest;
  const auto take = [&](double stress) { largest = std::max(largest.value_or(0), stress); };
  for (int i = 0; i < model.shell_count(); ++i) {
    if (mesh.plates[i].member == part.member && in_part(model.nodes[model.shells[i].corners[0]]))
      take(cells[i].membrane);
  }
  for (int i = 0; i < model.beam_count(); ++i) {
    const auto [start, end] = model.beams[i].nodes;
    const mesh::Stiffener& own = mesh.stiffeners[i];
    const bool is_of_it = is_the_floor ? own.member == Member::face_bar : own.member == part.member;
    if (is_of_it && in_part(lerp(model.nodes[start], model.nodes[end], 0.5))) {
      take(cells[model.shell_count() + i].von_mises);
    }
  }
  return largest;
}

}  // namespace

bool Check::details_passed() const { return std::ranges::all_of(details, &Detail::passed); }

bool Check::passed() const {
  return stability.passed() && details_passed() && unsolved_cases.empty() &&
         std::ranges::none_of(grounds.findings, &VesselFinding::fails) &&
         std::ranges::all_of(members, [](const auto& entry) { return entry.second.passes(); });
}

Check check(const vessel::Vessel& vessel, const MeshOptions& options, Progress& progress, Notices& warnings) {
  return check_with_details(vessel, options, {}, progress, warnings);
}

Check check_with_details(const vessel::Vessel& vessel, const MeshOptions& options, const DetailOptions& details,
                         Progress& progress, Notices& warnings) {
  const bool has_details = details.count > 0 || !details.places.empty();
  if (has_details && options.frame_model)
    throw InputError({vessel.file}, "a detail is cut from the shell model", "Leave out --model frame");
  progress.begin("rules");
  Check result{designed(vessel, warnings)};
  result.rules = rules::report_at(result.design, vessel.particulars.amidships());
  result.other_rules = rules::by_other_sets(result.design);
  result.welds = rules::welds(result.design);
  result.corroded = options.corroded;
  result.midship = vessel_frame(options.corroded ? rules::corroded(result.design) : result.design);

  require_room(result.design, options);
  progress.begin("mesh");
  // Meshing keeps to one core, so stability takes another if it need not wait for the weight of the steel.
  Notices of_stability;
  const auto judge_stability = [&](const hydro::Ship& ship) {
    result.hydrostatics = hydrostatic_curves(ship.body);
    result.stability = stability(ship, {}, of_stability);
  };
  std::future<void> afloat;
  if (vessel.lightship && vessel.has_lines)
    afloat = aside([&] { judge_stability({result.design.vessel, result.design.layout, lightship(vessel, {})}); });
  result.mesh = mesh_design(result.design, options, warnings);

  progress.begin("loads");
  const hydro::Ship ship(result.design.vessel, result.design.layout, lightship(vessel, result.mesh));
  const auto all_cases = [&] {
    if (!afloat.valid()) judge_stability(ship);
    CaseSet cases = cases_with_gear(result.design, result.mesh, ship);
    result.unchecked_walls = cases.unchecked_walls;
    result.unsolved_cases = cases.unsolved;
    result.open_tanks = cases.open_tanks;
    return std::move(cases.cases);
  };
  result.solution = load_and_solve(result.mesh, all_cases, progress);
  result.solution.swept = swept_cases(result.design, result.mesh, result.solution, result.unsolved_cases);

  progress.begin("recover");
  if (afloat.valid()) afloat.get();
  warnings.insert(warnings.end(), of_stability.begin(), of_stability.end());
  HullStresses stresses = recover_stresses_and_pulls(result.design, result.mesh, result.solution, options.corroded);
  if (has_details) {
    progress.begin("details");
    result.details =
        solve_details({result.design, options.corroded, result.mesh, result.solution, stresses}, details, warnings);
    progress.begin("recover");
  }
  result.gear_cases = settle_gear_cases(result.mesh, result.solution, stresses);
  result.cells = std::move(stresses.cells);
  result.members = compare(MemberSizes(result.design, options.corroded), stresses.findings);
  result.steel = steel_list(result.design, result.mesh);
  result.girder = hull_girder(result.design, result.mesh, result.solution);
  const vessel::Particulars& size = vessel.particulars;
  const double block =
      hydro::immerse(ship.body.solid, {.level = size.draught}).volume / (size.length * size.breadth * size.draught);
  result.least_modulus =
      rules::least_midship_modulus(size.length, size.breadth, block, rules::material_factor(vessel.steel.yield));
  const auto frame_case = std::ranges::find(result.solution.summaries, sea_and_deck, &CaseSummary::name) -
                          result.solution.summaries.begin();
  for (const FramePart& part : result.midship.parts) {
    result.midship_shell_stresses.push_back(shell_stress_in(part, result.mesh, result.cells[frame_case]));
  }
  result.grounds = {vessel_findings(result), not_checked(result), overrides(vessel), assumptions(result)};
  warn_of_doubts(result, warnings);
  return result;
}

}  // namespace mastori::analysis
