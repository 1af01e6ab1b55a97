#include <algorithm>

#include "mastori/analysis/afloat.hpp"
#include "mastori/analysis/loads/floating_cases.hpp"
#include "mastori/hydro/roots.hpp"

namespace mastori::analysis {
namespace {

CarriedMass carried_by(const hydro::Mass& mass, const HullLoads& spread) {
  CarriedMass made{mass, HullLoads(spread.mesh())};
  made.shares.add(spread, -1 / spread.force().z);
  return made;
}

HullLoads as_loads(const mesh::HullMesh& mesh, const std::vector<double>& masses) {
  HullLoads loads(mesh);
  for (int node = 0; node < mesh.model.node_count(); ++node) loads.nodal.add(node, {0, 0, -masses[node]});
  return loads;
}

/// Grades masses by an exponential along one axis, which keeps them positive, to bring their centre to `wanted`.
void grade(const solver::Model& model, int axis, double wanted, std::vector<double>& masses) {
  const auto [least, most] = std::ranges::minmax(model.nodes, {}, [&](const Vec3& node) { return node[axis]; });
  const double size = most[axis] - least[axis];
  std::vector<double> graded(masses.size());
  constexpr double steepest = 8;  // past this, a couple takes the rest
  hydro::find_rising_root(0, {-steepest, steepest}, 1e-4, [&](double rate) {
    Vec3 sums;
    for (size_t node = 0; node < masses.size(); ++node) {
      const double off = (model.nodes[node][axis] - std::clamp(wanted, least[axis], most[axis])) / size;
      graded[node] = masses[node] * std::exp(rate * off);
      sums += graded[node] * Vec3{1, off, off * off};
    }
    return hydro::Slope{sums.y / sums.x, sums.z / sums.x - square(sums.y / sums.x)};
  });
  masses = graded;
}

CarriedMass cargo_mass(const rules::Design& design, const mesh::HullMesh& mesh, const vessel::Hold& hold,
                       const hydro::Space& space, double fill) {
  const hydro::Sounding cargo = filled(space, fill);
  HullLoads spread(mesh);
  // The hold's floor is a plane, so the last of a cargo may lie just under the floors' tops.
  weigh_on_bottom(
      design, mesh, hold.x, {}, [&](const Vec3& point) { return std::clamp(cargo.level - point.z, 1e-9, hold.height); },
      spread);
  return carried_by({fill * space.capacity, cargo.centre}, spread);
}

}  // namespace

void CarriedMass::add_to(HullLoads& loads, const Vec3& felt_gravity) const {
  const Vec3 weight = mass.mass * felt_gravity;
  std::vector<double> parts(shares.mesh().model.nodes.size());
  for (int node = 0; node < std::ssize(parts); ++node) parts[node] = -shares.nodal.linear(node).z;
  loads.spread(parts, {weight, cross(mass.centre, weight)});
  for (size_t i = 0; i < loads.pressure.size(); ++i) loads.pressure[i] -= weight.z * shares.pressure[i];
}

std::vector<CarriedMass> lightship_masses(const rules::Design& design, const mesh::HullMesh& mesh,
                                          const hydro::Mass& lightship) {
  const solver::Model& model = mesh.model;
  const solver::Weights weights(model);
  std::vector<double> masses = weights.node_masses();
  hydro::Mass known{weights.mass(model), weights.centre(model)};
  std::vector carried{carried_by(known, as_loads(mesh, masses))};
  for (const vessel::Weight& item : design.vessel.equipment) {
    known.add(carried.emplace_back(hydro::Mass{item.mass, item.centre}, unit_weight(design, mesh, item)).mass);
  }

  hydro::Mass outfit = lightship;
  if (outfit.mass - known.mass < 1e-9 * known.mass) return carried;
  outfit.add({-known.mass, known.centre});
  const std::vector<bool> plated = mesh::plated_nodes(model);
  for (int node = 0; node < model.node_count(); ++node) masses[node] *= plated[node] ? 1 : 0;
  for (const int axis : {0, 2, 1, 0, 2}) grade(model, axis, outfit.centre[axis], masses);
  // What the grading cannot reach is a couple on all the steel, and not on the end where the masses have crowded.
  hydro::Mass graded;
  for (int node = 0; node < model.node_count(); ++node) graded.add({masses[node], model.nodes[node]});
  carried.front().mass.centre += outfit.mass / carried.front().mass.mass * (outfit.centre - graded.centre);
  carried.push_back(carried_by({outfit.mass, graded.centre}, as_loads(mesh, masses)));
  return carried;
}

std::vector<CarriedMass> condition_masses(const rules::Design& design, const mesh::HullMesh& mesh,
                                          const hydro::Ship& ship, const vessel::Condition& condition,
                                          const hydro::Ice& ice) {
  std::vector<CarriedMass> carried;
  carried.reserve(condition.weights.size());
  for (const vessel::Weight& item : condition.weights)
    carried.push_back({{item.mass, item.centre}, unit_weight(design, mesh, item)});
  for (const vessel::Hold& hold : design.vessel.holds) {
    const auto fill = condition.fill.find(hold.name);
    if (fill != condition.fill.end() && fill->second > 0)
      carried.push_back(cargo_mass(design, mesh, hold, ship.space(hold.name), fill->second));
  }
  if (ice.on_deck.mass > 0) {
    HullLoads on_deck(mesh);
    on_deck.weigh_on(
        [&](const mesh::Plate& plate) {
          return is_a_deck(plate.part) && std::ranges::count(mesh.wet_spaces, plate.spaces[1]) > 0;
        },
        [](const Vec3&) { return 1.0; });
    hydro::Mass all = ice.on_deck;
    all.add(ice.on_sides);
    carried.push_back(carried_by(all, on_deck));
  }
  return carried;
}

CarriedMass design_mass(const rules::Design& design, const mesh::HullMesh& mesh) {
  const double draught = design.vessel.particulars.draught;
  HullLoads buoyancy(mesh);
  buoyancy.press([](const mesh::Plate& plate) { return is_wetted(plate.part); },
                 [&](const Vec3& point) { return design.vessel.sea.density * (draught - point.z); },
                 within(2, {.to = draught}));
  const std::vector<double> masses = lift_by_station(design.layout, buoyancy, true);

  HullLoads spread(mesh);
  for (size_t i = 0; i < masses.size(); ++i) {
    // Where there is no floor, it hangs on the shell.
    const std::vector<mesh::Edge>& edges =
        mesh.frames[i].floor_top.empty() ? mesh.frames[i].shell : mesh.frames[i].floor_top;
    const auto length = [&](const mesh::Edge& edge) {
      return 1e-9 + distance(mesh.model.nodes[edge[0]], mesh.model.nodes[edge[1]]);
    };
    double whole = 0;
    for (const mesh::Edge& edge : edges) whole += length(edge);
    for (const mesh::Edge& edge : edges) {
      for (const int node : edge) spread.nodal.add(node, {0, 0, -masses[i] * length(edge) / whole / 2});
    }
  }
  hydro::Mass mass;
  for (int node = 0; node < mesh.model.node_count(); ++node)
    mass.add({-spread.nodal.linear(node).z, mesh.model.nodes[node]});
  return carried_by(mass, spread);
}

}  // namespace mastori::analysis
