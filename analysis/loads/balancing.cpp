// Makes cases of loads, and takes the net lift of an envelope off frame by frame.

#include <algorithm>
#include <utility>

#include "mastori/analysis/loads/load_cases.hpp"

namespace mastori::analysis {
namespace {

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

}  // namespace

std::vector<double> lift_by_station(const vessel::Layout& layout, const HullLoads& loads, bool on_floors) {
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
  const auto is_passed = [&](size_t i) {
    return i > 0 && (on_floors ? stations[i].between_floors() : stations[i].bare);
  };
  for (size_t i = 1; i + 1 < stations.size(); ++i) {
    if (!is_passed(i)) continue;
    size_t aft = i;
    while (is_passed(aft)) --aft;
    const double fore_share = (stations[i].x - stations[aft].x) / (stations[i + 1].x - stations[aft].x);
    lifts[aft] += (1 - fore_share) * lifts[i];
    lifts[i + 1] += fore_share * std::exchange(lifts[i], 0);
  }
  return lifts;
}

HullCase case_of(const std::string& name, const HullLoads& loads) {
  HullCase hull_case{.applied_force = loads.force(), .pressure = loads.pressure};
  hull_case.loads.name = name;
  hull_case.loads.nodal = loads.nodal;
  return hull_case;
}

HullCase balanced(const std::string& name, const HullLoads& loads, const vessel::Layout& layout) {
  const mesh::HullMesh& mesh = loads.mesh();
  const std::vector<double> lifts = lift_by_station(layout, loads);
  HullCase hull_case = case_of(name, loads);
  for (size_t i = 0; i < lifts.size(); ++i)
    add_shear_flow(mesh.model, mesh.frames[i].shell, -lifts[i], hull_case.loads.nodal);
  return hull_case;
}

}  // namespace mastori::analysis
