#include <algorithm>

#include <fmt/format.h>

#include "mastori/analysis/load_cases.hpp"
#include "mastori/rules/loads.hpp"

namespace mastori::analysis {
namespace {

using mesh::Part;
using mesh::Plate;

bool wetted(const Plate& plate) { return is_wetted(plate.part); }

HullLoads sea_load(const vessel::Vessel& vessel, const mesh::HullMesh& mesh) {
  HullLoads loads(mesh);
  // The pressure has a kink at the waterline, so each side of it is integrated alone.
  const double draught = vessel.particulars.draught;
  for (const vessel::Range& z : {vessel::Range{.to = draught}, vessel::Range{.from = draught}}) {
    loads.press(wetted, [&](const Vec3& point) { return rules::Loads(vessel, point.x).side(point.z); }, within(2, z));
  }
  return loads;
}

HullLoads deck_load(const rules::Design& design, const mesh::HullMesh& mesh) {
  const Curve deck_at_side =
      along_the_hull(design.layout, [](const vessel::Station& station) { return station.deck_edge().z; });
  const Pressure pD = [&](const Vec3& point) {
    return rules::Loads(design.vessel, point.x).deck(deck_at_side(point.x));
  };
  HullLoads loads(mesh);
  loads.press([](const Plate& plate) { return plate.part == Part::deck; }, pD);
  for (size_t i = 0; i < design.layout.hatches.size(); ++i) {
    const vessel::Hatch& hatch = design.layout.hatches[i];
    if (hatch.load_cover) loads.weigh_on_cover(mesh.hatch_rims[i], hatch.x, hatch.y, pD);
  }
  for (const vessel::Weight& item : design.vessel.equipment) {
    if (!item.on_deck) continue;
    loads.add(unit_weight(design, mesh, item),
              item.mass * gravity * (1 + rules::Loads(design.vessel, item.centre.x).acceleration()));
  }
  return loads;
}

HullLoads topsides_load(const vessel::Vessel& vessel, const mesh::HullMesh& mesh) {
  HullLoads loads(mesh);
  loads.press([](const Plate& plate) { return wetted(plate) || plate.part == Part::bulwark; },
              [&](const Vec3& point) { return rules::Loads(vessel, point.x).topsides(point.z); },
              within(2, {.from = vessel.particulars.draught}));
  return loads;
}

HullLoads cargo_load(const rules::Design& design, const mesh::HullMesh& mesh) {
  const Curve floor_top = along_the_hull(design.layout, &vessel::Station::frame_foot);
  HullLoads loads(mesh);
  for (const vessel::Hold& hold : design.vessel.holds) {
    const Pressure pi = [&](const Vec3& point) {
      const double column = std::clamp(floor_top(point.x) + hold.height - point.z, 0.0, hold.height);
      return rules::Loads(design.vessel, point.x).cargo(hold.density, column);
    };
    weigh_on_bottom(design, mesh, hold.x, {}, pi, loads);
  }
  return loads;
}

/// `way` is 1 for water that pushes it forward. A transom has the sea behind it, and is left alone.
void press_bulkhead(const std::vector<vessel::Station>& stations, int station, double way, HullLoads& loads) {
  const solver::Model& model = loads.mesh().model;
  const auto is_on_it = [&](const Plate& plate) { return plate.part == Part::bulkhead && plate.station == station; };
  const auto first = std::ranges::find_if(loads.mesh().plates, is_on_it) - loads.mesh().plates.begin();
  if (first == model.shell_count()) return;
  const double sign = -way * unit(area_vector(model, model.shells[first])).x;
  const double level = stations[station].flooding_level();
  loads.press(is_on_it, [&](const Vec3& point) { return sign * gravity * (level - point.z); });
}

/// Puts an upward force on a frame as a shear flow in the shell: along the section, in proportion to its slope.
void add_shear_flow(const solver::Model& model, const std::vector<mesh::Edge>& section, double lift,
                    solver::NodalField& loads) {
  const auto flow = [&](const mesh::Edge& edge) {
    const Vec3 run = model.nodes[edge[1]] - model.nodes[edge[0]];
    return edge[0] == edge[1] ? Vec3{0, 0, 1} : run.z * unit(run);  // a stem head is a single node
  };
  double unit_lift = 0;
  for (const mesh::Edge& edge : section) unit_lift += flow(edge).z;
  for (const mesh::Edge& edge : section) {
    for (const int node : edge) loads.add(node, lift / unit_lift / 2 * flow(edge));
  }
}

HullCase balanced(const std::string& name, const HullLoads& loads, const vessel::Layout& layout,
                  const mesh::HullMesh& mesh) {
  const std::vector<double> lifts = lift_by_station(layout, loads);
  HullCase hull_case{{name, loads.nodal}, loads.force(), loads.pressure};
  for (size_t i = 0; i < lifts.size(); ++i)
    add_shear_flow(mesh.model, mesh.frames[i].shell, -lifts[i], hull_case.loads.nodal);
  return hull_case;
}

}  // namespace

std::vector<double> lift_by_station(const vessel::Layout& layout, const HullLoads& loads) {
  const solver::Model& model = loads.mesh().model;
  const std::vector<vessel::Station>& stations = layout.stations;
  std::vector<double> lifts(stations.size());
  for (int node = 0; node < model.node_count(); ++node) {
    const double x = model.nodes[node].x;
    const size_t fore = std::clamp<size_t>(
        std::ranges::upper_bound(stations, x, {}, &vessel::Station::x) - stations.begin(), 1, stations.size() - 1);
    const double fore_share = (x - stations[fore - 1].x) / (stations[fore].x - stations[fore - 1].x);
    lifts[fore - 1] += (1 - fore_share) * loads.nodal.linear(node).z;
    lifts[fore] += fore_share * loads.nodal.linear(node).z;
  }
  return lifts;
}

std::vector<HullCase> rule_cases(const rules::Design& design, const mesh::HullMesh& mesh) {
  std::vector<HullCase> cases;
  const auto add = [&](const std::string& name, const HullLoads& loads) {
    cases.push_back(balanced(name, loads, design.layout, mesh));
  };
  const HullLoads sea = sea_load(design.vessel, mesh);
  const HullLoads deck = deck_load(design, mesh);
  HullLoads both = sea;
  both.add(deck);
  add("sea", sea);
  add("deck", deck);
  add(sea_and_deck, both);
  add("topsides", topsides_load(design.vessel, mesh));
  if (!design.vessel.holds.empty()) add("cargo", cargo_load(design, mesh));
  return cases;
}

std::vector<HullCase> flooded_cases(const rules::Design& design, const mesh::HullMesh& mesh) {
  const std::vector<vessel::Station>& stations = design.layout.stations;
  std::vector<int> walls{0};
  for (int i = 1; i < std::ssize(stations); ++i) {
    if (stations[i].bulkhead || i + 1 == std::ssize(stations)) walls.push_back(i);
  }
  std::vector<HullCase> cases;
  for (size_t fore = 1; fore < walls.size() && walls.size() > 2; ++fore) {
    HullLoads loads(mesh);
    press_bulkhead(stations, walls[fore - 1], -1, loads);
    press_bulkhead(stations, walls[fore], 1, loads);
    const std::string name = fmt::format("flooded {:g}-{:g}", stations[walls[fore - 1]].x, stations[walls[fore]].x);
    cases.push_back({{name, loads.nodal}, loads.force(), loads.pressure, std::nullopt, true});
  }
  return cases;
}

}  // namespace mastori::analysis
