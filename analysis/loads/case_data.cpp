#include "mastori/analysis/loads/case_data.hpp"

#include <algorithm>

#include "mastori/structure/spaces.hpp"

namespace mastori::analysis {
namespace {

/// Whether plating between two spaces feels a pressure on one side.
bool feels(const structure::Structure& structure, const SpacePressure& load, const std::array<int, 2>& spaces, int side,
           bool is_a_deck) {
  const auto has_it = [&](int space) { return std::ranges::count(load.spaces, space) > 0; };
  const int other = spaces[1 - side];
  return has_it(spaces[side]) && !has_it(other) && (!load.on_decks_only || (is_a_deck && side == 1)) &&
         (!load.on_divisions_only ||
          (other >= 0 && structure.spaces[other].kind == structure::Space::Kind::compartment));
}

void press_plates(const structure::Structure& structure, const SpacePressure& load, HullLoads& loads) {
  for (const int side : {1, 0}) {
    const auto feels_it = [&](const mesh::Plate& plate) {
      return feels(structure, load, plate.spaces, side, is_a_deck(plate.part));
    };
    const Pressure from_behind = [&](const Vec3& point) { return -load.pressure(point); };
    for (const Bounds& region : load.regions) loads.press(feels_it, side == 1 ? load.pressure : from_behind, region);
  }
}

/// A door, or a plate on a manhole, passes what it bears to its rim.
void press_cover(const SpacePressure& load, const std::vector<mesh::Edge>& rim,
                 const std::vector<hydro::Triangle>& cover, double sign, HullLoads& loads) {
  for (size_t i = 0; i < rim.size(); ++i) {
    const auto& [a, b, c] = cover[i];
    const Vec3 middle = (a + b + c) / 3;
    const auto holds_it = [&](const Bounds& region) {
      return std::ranges::all_of(region, [&](const Bound& bound) { return bound(middle) >= 0; });
    };
    if (std::ranges::none_of(load.regions, holds_it)) continue;
    for (const int node : rim[i]) loads.nodal.add(node, -sign * load.pressure(middle) / 4 * cross(b - a, c - a));
  }
}

HullLoads pressed(const structure::Structure& structure, const mesh::HullMesh& mesh, const SpacePressure& load) {
  HullLoads loads(mesh);
  press_plates(structure, load, loads);
  const auto covers = covers_of(mesh);
  for (size_t i = 0; i < structure.openings.size(); ++i) {
    const structure::Opening& opening = structure.openings[i];
    for (const int side : {1, 0}) {
      if (!opening.cover_is_loaded || !feels(structure, load, opening.spaces, side, opening.normal.z > 0)) continue;
      if (opening.cover == structure::Opening::Cover::plate)
        press_cover(load, mesh.hatch_rims[i], covers[i], 2 * side - 1, loads);
      if (opening.cover == structure::Opening::Cover::hatch && side == 1)
        loads.weigh_on_cover(mesh.hatch_rims[i], opening.x, opening.y, load.pressure);
    }
  }
  return loads;
}

/// Every cover takes its exact thrust, or she would not float as she was balanced.
void add_sea(const rules::Design& design, const hydro::Water& water, HullLoads& loads) {
  const mesh::HullMesh& mesh = loads.mesh();
  const double weight = design.vessel.sea.density * gravity;
  const auto depth = [&](const Vec3& point) { return water.depth(point); };
  press_plates(*design.structure,
               {mesh.wet_spaces, [&](const Vec3& point) { return weight * depth(point); }, {{depth}}}, loads);
  const auto covers = covers_of(mesh);
  for (size_t i = 0; i < covers.size(); ++i) {
    if (covers[i].empty()) continue;
    std::vector<double> rim(mesh.model.nodes.size());
    for (const mesh::Edge& edge : mesh.hatch_rims[i]) rim[edge[0]] = rim[edge[1]] = 1;
    const hydro::Thrust thrust = thrust_on(covers[i], water);
    const double own = weight * mesh.wet_side(mesh.openings[i].spaces);
    loads.spread(rim, {own * thrust.force, own * thrust.moment});
  }
}

/// One that does not act straight down through its footprint brings a couple with it.
void add_force(const rules::Design& design, const PointForce& load, HullLoads& loads) {
  const CarriedMass unit{{1, load.at.centre}, unit_weight(design, loads.mesh(), load.at)};
  if (load.force.x != 0 || load.force.y != 0 || load.at.on_part || overhangs(load.at, design.vessel.hull)) {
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
      if (dot(cross(piece[1] - middle, piece[2] - middle), mesh.openings[covers.size() - 1].normal) < 0)
        std::swap(piece[1], piece[2]);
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
  if (data.flotation) add_sea(design_, data.flotation->water, loads);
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
