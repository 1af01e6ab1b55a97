#include "mastori/analysis/loads/case_data.hpp"

#include <algorithm>

#include "mastori/structure/spaces.hpp"

namespace mastori::analysis {
namespace {

void press_plates(const SpacePressure& load, HullLoads& loads) {
  const auto has_it = [&](int space) { return std::ranges::count(load.spaces, space) > 0; };
  for (const int side : {1, 0}) {
    const auto feels_it = [&](const mesh::Plate& plate) {
      return has_it(plate.spaces[side]) && !has_it(plate.spaces[1 - side]) &&
             (!load.on_divisions_only || plate.spaces[1 - side] >= structure::outer_spaces);
    };
    const Pressure from_behind = [&](const Vec3& point) { return -load.pressure(point); };
    for (const Bounds& region : load.regions) loads.press(feels_it, side == 1 ? load.pressure : from_behind, region);
  }
}

HullLoads pressed(const structure::Structure& structure, const mesh::HullMesh& mesh, const SpacePressure& load) {
  HullLoads loads(mesh);
  press_plates(load, loads);
  if (std::ranges::count(load.spaces, structure::weather) == 0) return loads;
  for (size_t i = 0; i < structure.openings.size(); ++i) {
    const structure::Opening& opening = structure.openings[i];
    if (opening.cover_is_loaded) loads.weigh_on_cover(mesh.hatch_rims[i], opening.x, opening.y, load.pressure);
  }
  return loads;
}

/// Every cover takes its exact thrust, or she would not float as she was balanced.
void add_sea(const hydro::Water& water, double density, HullLoads& loads) {
  const mesh::HullMesh& mesh = loads.mesh();
  const double weight = density * gravity;
  const auto depth = [&](const Vec3& point) { return water.depth(point); };
  press_plates(
      {{structure::sea, structure::weather}, [&](const Vec3& point) { return weight * depth(point); }, {{depth}}},
      loads);
  const auto covers = covers_of(mesh);
  for (size_t i = 0; i < covers.size(); ++i) {
    std::vector<double> rim(mesh.model.nodes.size());
    for (const mesh::Edge& edge : mesh.hatch_rims[i]) rim[edge[0]] = rim[edge[1]] = 1;
    const hydro::Thrust thrust = thrust_on(covers[i], water);
    loads.spread(rim, {weight * thrust.force, weight * thrust.moment});
  }
}

/// One that does not act straight down through its footprint brings a couple with it.
void add_force(const rules::Design& design, const PointForce& load, HullLoads& loads) {
  const CarriedMass unit{{1, load.at.centre}, unit_weight(design, loads.mesh(), load.at)};
  if (load.force.x != 0 || load.force.y != 0 || overhangs(load.at, design.vessel.hull)) {
    unit.add_to(loads, load.force);
  } else {
    loads.add(unit.shares, -load.force.z);
  }
}

}  // namespace

std::vector<std::vector<hydro::Triangle>> covers_of(const mesh::HullMesh& mesh) {
  const std::vector<Vec3>& nodes = mesh.model.nodes;
  std::vector<std::vector<hydro::Triangle>> covers;
  for (const auto& rim : mesh.hatch_rims) {
    Vec3 middle;
    for (const mesh::Edge& edge : rim)
      middle += lerp(nodes[edge[0]], nodes[edge[1]], 0.5) / static_cast<double>(rim.size());
    auto& cover = covers.emplace_back();
    for (const mesh::Edge& edge : rim) {
      hydro::Triangle& piece = cover.emplace_back(hydro::Triangle{middle, nodes[edge[0]], nodes[edge[1]]});
      if (cross(piece[1] - middle, piece[2] - middle).z < 0) std::swap(piece[1], piece[2]);
    }
  }
  return covers;
}

HullCase Loader::loaded(const CaseData& data, std::vector<std::string>& unchecked) {
  HullLoads loads(mesh_);
  for (const auto& pressure : data.pressures) {
    if (!pressed_.contains(pressure)) pressed_.emplace(pressure, pressed(*design_.structure, mesh_, *pressure));
    loads.add(pressed_.at(pressure));
  }
  if (data.flotation) add_sea(data.flotation->water, design_.vessel.sea.density, loads);
  for (const CarriedMass* mass : data.masses) mass->add_to(loads, data.felt_gravity);
  for (const auto& [tank, space, fill, pressed_up] : data.liquids) {
    pressed_up ? add_overflow(design_, *tank, *space, loads, unchecked)
               : add_liquid(mesh_, *tank, *space, fill, data.felt_gravity, loads, unchecked);
  }
  for (const Cargo& cargo : data.cargo) weigh_on_bottom(design_, mesh_, cargo.x, {}, cargo.pressure, loads);
  for (const PointForce& force : data.forces) add_force(design_, force, loads);

  HullCase made =
      data.balance == Balance::by_frames ? balanced(data.name, loads, design_.layout) : case_of(data.name, loads);
  made.flotation = data.flotation;
  made.flooded = data.limits == StressLimits::flooded;
  made.pressed_up = data.limits == StressLimits::pressed_up;
  made.subject = data.subject;
  return made;
}

std::vector<HullCase> Loader::loaded(const std::vector<CaseData>& cases) {
  std::vector<HullCase> made;
  made.reserve(cases.size());
  std::vector<std::string> unchecked;
  for (const CaseData& data : cases) made.push_back(loaded(data, unchecked));
  return made;
}

}  // namespace mastori::analysis
