#include <algorithm>

#include "mastori/analysis/gear/gear_cases.hpp"
#include "mastori/analysis/loads/floating_cases.hpp"
#include "mastori/rules/fishing.hpp"
#include "mastori/vessel/fishing.hpp"

namespace mastori::analysis {
namespace {

using structure::Duty;
using vessel::Gear;

/// The nodes that take a block's force: one of a spar, or the nearest few of the plating.
std::vector<int> nodes_at(const mesh::HullMesh& mesh, const structure::Structure& structure, const Vec3& block) {
  constexpr double reach = 0.1;
  const solver::Model& model = mesh.model;
  const auto gap = [&](int node) { return distance(model.nodes[node], block); };
  std::vector<int> nodes;
  for (int i = 0; i < model.beam_count(); ++i) {
    if (mesh.stiffeners[i].duty != Duty::spar) continue;
    for (const int node : model.beams[i].nodes) {
      const auto is_it = [&](const structure::SparJoint& joint) {
        return distance(joint.at, model.nodes[node]) < 0.003;
      };
      if (gap(node) < 1.55 * reach && std::ranges::any_of(structure.joints, is_it)) nodes.push_back(node);
    }
  }
  if (!nodes.empty()) return {std::ranges::min(nodes, {}, gap)};
  const std::vector<bool> plated = mesh::plated_nodes(model);
  for (double radius = reach; nodes.size() < 4; radius *= 1.1) {
    nodes.clear();
    for (int node = 0; node < model.node_count(); ++node) {
      if (plated[node] && gap(node) <= radius) nodes.push_back(node);
    }
  }
  return nodes;
}

/// In m², at the rule draught.
std::vector<double> wetted_areas(const rules::Design& design, const mesh::HullMesh& mesh) {
  std::vector<double> areas(mesh.model.nodes.size());
  for (int i = 0; i < mesh.model.shell_count(); ++i) {
    const solver::Shell& shell = mesh.model.shells[i];
    if (!is_wetted(mesh.plates[i].part)) continue;
    // A hull whose every element reaches above the water must still have something to stand on.
    const double share = centre(mesh.model, shell).z < design.vessel.particulars.draught ? 1 : 1e-9;
    for (const int node : shell.nodes())
      areas[node] += share * norm(area_vector(mesh.model, shell)) / static_cast<double>(shell.nodes().size());
  }
  return areas;
}

std::vector<int> wire_beams(const mesh::HullMesh& mesh) {
  std::vector<int> beams;
  for (int i = 0; i < mesh.model.beam_count(); ++i) {
    if (mesh.stiffeners[i].duty == Duty::wire) beams.push_back(i);
  }
  return beams;
}

Wires wires_of(const mesh::HullMesh& mesh, const FloatingSolution& solution) {
  Wires wires{.beams = wire_beams(mesh), .forces = std::vector<std::vector<double>>(solution.loads.size())};
  wires.first_unit = static_cast<int>(solution.loads.size() - wires.beams.size());
  std::vector<double> under_pairs;
  for (const int beam : wires.beams) {
    const auto cuts = solver::beam_forces(mesh.model, beam, solution.loads, solution.displacements);
    for (int i = 0; i < std::ssize(cuts); ++i) {
      wires.forces[i].push_back(cuts[i][1].axial);
      if (i >= wires.first_unit) under_pairs.push_back(cuts[i][1].axial);
    }
  }
  wires.slack = {static_cast<int>(wires.beams.size()), under_pairs};
  return wires;
}

std::vector<SweptLine> lines_of(const rules::Design& design, const mesh::HullMesh& mesh,
                                const FloatingSolution& solution) {
  std::vector<SweptLine> lines;
  int unit = plain_cases(solution);
  for (const Gear& gear : design.vessel.gear) {
    const std::vector<vessel::Lead> leads = gear.leads();
    const int node = std::ranges::min(nodes_at(mesh, *design.structure, gear.at), {},
                                      [&](int own) { return distance(mesh.model.nodes[own], gear.at); });
    lines.push_back({static_cast<int>(lines.size()),
                     node,
                     rules::line_load(design.vessel, gear).value,
                     unit,
                     gear.winch.has_value(),
                     {leads.begin(), leads.end()}});
    unit += gear.winch ? 4 : 3;
  }
  return lines;
}

std::vector<int> still_cases(const vessel::Vessel& vessel, const vessel::Haul& haul, const FloatingSolution& solution) {
  constexpr std::string_view still = " still";
  std::vector<int> cases;
  for (int i = 0; i < std::ssize(solution.summaries); ++i) {
    const CaseSummary& own = solution.summaries[i];
    if (own.flotation && own.name.ends_with(still) &&
        works_in(vessel, haul, own.name.substr(0, own.name.size() - still.size())))
      cases.push_back(i);
  }
  return cases;
}

std::vector<HullCase> unit_cases(const rules::Design& design, const mesh::HullMesh& mesh) {
  if (design.vessel.gear.empty()) return {};
  const solver::Model& model = mesh.model;
  const std::vector<double> wetted = wetted_areas(design, mesh);
  std::vector<HullCase> cases;
  const auto add = [&](const std::string& name, const HullLoads& loads) {
    cases.emplace_back(case_of(name, loads)).is_a_unit = true;
  };
  for (const Gear& gear : design.vessel.gear) {
    const std::vector<int> nodes = nodes_at(mesh, *design.structure, gear.at);
    const Vec3 block = nodes.size() == 1 ? model.nodes[nodes.front()] : gear.at;
    std::vector<double> parts(model.nodes.size());
    for (const int node : nodes) parts[node] = 1;
    const auto on_the_block = [&](const Vec3& force) {
      HullLoads loads(mesh);
      loads.spread(parts, {force, cross(block, force)});
      return loads;
    };
    for (const Vec3& force : {Vec3{1, 0, 0}, Vec3{0, 1, 0}, Vec3{0, 0, 1}}) {
      HullLoads loads = on_the_block(force);
      loads.spread(wetted, {-force, -cross(block, force)});
      add(gear.name, loads);
    }
    const auto winch_index = gear.winch;
    if (!winch_index) continue;
    const vessel::Weight& winch = design.vessel.equipment[*winch_index];
    const Vec3 inboard = unit(winch.centre - block);
    HullLoads loads = on_the_block(inboard);
    CarriedMass{{1, winch.centre}, unit_weight(design, mesh, winch)}.add_to(loads, -inboard);
    add(gear.name, loads);
  }
  for (const int beam : wire_beams(mesh)) {
    const auto [start, end] = model.beams[beam].nodes;
    HullLoads loads(mesh);
    loads.nodal.add(start, unit(model.nodes[end] - model.nodes[start]));
    loads.nodal.add(end, unit(model.nodes[start] - model.nodes[end]));
    add("wire", loads);
  }
  return cases;
}

}  // namespace

CaseSet cases_with_gear(const rules::Design& design, const mesh::HullMesh& mesh, const hydro::Ship& ship) {
  CaseSet all = load_cases(design, mesh, ship);
  std::ranges::move(unit_cases(design, mesh), std::back_inserter(all.cases));
  return all;
}

std::vector<CaseSummary> swept_cases(const rules::Design& design, const mesh::HullMesh& mesh,
                                     const FloatingSolution& solution, std::vector<std::string>& unsolved) {
  using enum LeadSweep::Kind;
  const vessel::Vessel& vessel = design.vessel;
  if (vessel.gear.empty()) return {};
  const Wires wires = wires_of(mesh, solution);
  const std::vector<SweptLine> all = lines_of(design, mesh, solution);
  std::vector<CaseSummary> cases;
  const auto add = [&](LeadSweep::Kind kind, const vessel::Haul& haul, const std::vector<SweptLine>& lines) {
    const std::string name = (kind == snag ? "snag " : "gear ") + name_of(vessel, haul);
    if (const std::vector<int> floating = still_cases(vessel, haul, solution); floating.empty()) {
      unsolved.push_back(name);
    } else {
      cases.push_back({.name = name,
                       .subject = name_of(vessel, haul),
                       .sweep = std::make_shared<LeadSweep>(kind, lines, floating, wires)});
    }
  };
  for (const vessel::Haul& haul : hauls_of(vessel)) {
    std::vector<SweptLine> lines;
    for (const int gear : haul) {
      lines.push_back(all[gear]);
      if (haul.size() > 2) lines.back().leads.emplace_back();  // so that any two of three are tried too
    }
    const bool tows = std::ranges::any_of(haul, [&](int gear) { return vessel.gear[gear].kind == Gear::Kind::warp; });
    add(tows ? warp : lift, haul, lines);
  }
  for (SweptLine line : all) {
    line.load = rules::snag_load(vessel.gear[line.gear].breaking.value_or(0)).value;
    if (line.load > 0) add(snag, {line.gear}, {line});
  }
  return cases;
}

}  // namespace mastori::analysis
