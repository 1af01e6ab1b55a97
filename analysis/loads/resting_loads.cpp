// Loads that rest on the deck or on the bottom structure.

#include <algorithm>

#include "mastori/analysis/loads/load_cases.hpp"

namespace mastori::analysis {

using vessel::Range;

namespace {

constexpr double reach = 0.15;  // m: a girder's top plate is wider than its web

/// Along the top of a girder, and of its twin.
void weigh_on_girder(const mesh::HullMesh& mesh, int part, const Range& x, const Range& y, HullLoads& loads) {
  for (int i = 0; i < mesh.model.beam_count(); ++i) {
    const auto [aft, fore] = mesh.model.beams[i].nodes;
    const Vec3& start = mesh.model.nodes[aft];
    const Range own{start.x, mesh.model.nodes[fore].x};
    const Range loaded = own.within(x);
    if (part_of(mesh.stiffeners[i].member) != part || loaded.length() <= 0 || !y.holds(start.y, reach)) continue;
    const double fore_share = (loaded.middle() - own.from) / own.length();
    loads.nodal.add(aft, {0, 0, -loaded.length() * (1 - fore_share)});
    loads.nodal.add(fore, {0, 0, -loaded.length() * fore_share});
  }
}

void require_on_its_girder(const vessel::Weight& weight, const std::string& girder, const HullLoads& loads) {
  const solver::Model& model = loads.mesh().model;
  Range x{1e9, -1e9};
  Range y = x;
  for (int node = 0; node < model.node_count(); ++node) {
    if (loads.nodal.linear(node).z == 0) continue;
    const Vec3& at = model.nodes[node];
    x = {std::min(x.from, at.x), std::max(x.to, at.x)};
    y = {std::min(y.from, at.y), std::max(y.to, at.y)};
  }
  if (x.holds(weight.centre.x, reach) && y.holds(weight.centre.y, reach)) return;
  throw InputError(
      weight.place, message(R"(the centre of "{}" is not over "{}")", weight.name, girder),
      "Move it, or give the girder its twin with mirror = true and the weight a footprint that reaches both");
}

void weigh_on_deck(const structure::Structure& structure, int deck, const Range& x, const Range& y, HullLoads& loads) {
  const Pressure even = [](const Vec3&) { return 1.0; };
  const auto is_of_it = [&](const mesh::Plate& plate) {
    return is_a_deck(plate.part) ? structure.surfaces[plate.surface].is_of_deck(deck)
                                 : plate.part == mesh::Part::ramp && deck == vessel::main_deck;
  };
  loads.weigh_on(is_of_it, even, within(0, x) + within(1, y));
  for (size_t i = 0; i < structure.openings.size(); ++i) {
    const structure::Opening& opening = structure.openings[i];
    if (structure.surfaces[opening.surfaces.front()].is_of_deck(deck))
      loads.weigh_on_cover(loads.mesh().hatch_rims[i], x.within(opening.x), y.within(opening.y), even);
  }
}

}  // namespace

void weigh_on_bottom(const rules::Design& design, const mesh::HullMesh& mesh, const Range& x, const Range& y,
                     const Pressure& load, HullLoads& loads) {
  const std::vector<vessel::Station>& stations = design.layout.stations;
  const Bounds rectangle = within(0, x) + within(1, y);
  const auto in_reach = [&](int bay) { return x.overlap({stations[bay].x, stations[bay + 1].x}) > 0; };
  loads.weigh_on(
      [&](const mesh::Plate& plate) { return plate.part == mesh::Part::inner_bottom && in_reach(plate.station); }, load,
      rectangle);

  const Curve floor_top = along_the_hull(design.layout, &vessel::Station::frame_foot);
  const Bound above_floors = [&](const Vec3& point) { return point.z - floor_top(point.x); };
  loads.weigh_on([&](const mesh::Plate& plate) { return plate.part == mesh::Part::shell && in_reach(plate.station); },
                 load, rectangle + Bounds{above_floors});

  std::vector<bool> plated(stations.size());
  for (const mesh::Plate& plate : mesh.plates)
    plated[plate.station] = plated[plate.station] || plate.part == mesh::Part::inner_bottom;
  for (int bay = 0; bay + 1 < std::ssize(stations); ++bay) {
    if (plated[bay] || !in_reach(bay)) continue;
    // A ceiling spans from floor to floor.
    const auto is_passed = [&](int i) {
      return i > 0 && i + 1 < std::ssize(stations) && stations[i].between_floors() &&
             mesh.frames[i].floor_top.empty() && (stations[i].bare || stations[i].floor);
    };
    std::array ends{bay, bay + 1};
    while (is_passed(ends[0])) --ends[0];
    while (is_passed(ends[1])) ++ends[1];
    const Range loaded = x.within({stations[bay].x, stations[bay + 1].x});
    const double fore_share = (loaded.middle() - stations[ends[0]].x) / (stations[ends[1]].x - stations[ends[0]].x);
    for (const int end : {0, 1}) {
      const double breadth = loaded.length() * (end == 0 ? 1 - fore_share : fore_share);
      loads.weigh_on_edges(
          mesh.frames[ends[end]].floor_top, [&](const Vec3& point) { return breadth * load(point); }, y);
    }
  }
}

std::array<Range, 2> footprint_of(const rules::Design& design, const vessel::Weight& weight) {
  const double usual_side = 2 * design.layout.dimensions.frame_spacing;
  const auto [length, breadth] = weight.footprint.value_or(std::array{usual_side, usual_side});
  Vec3 middle = weight.centre;
  if (const vessel::Hull& hull = design.vessel.hull; overhangs(weight, hull)) {
    const auto kept_within = [](double value, double centre, double play) {
      return std::clamp(value, centre - std::max(play, 0.0), centre + std::max(play, 0.0));
    };
    middle.x = kept_within(middle.x, hull.extent().middle(), (hull.extent().length() - length) / 2);
    middle.y = kept_within(middle.y, 0, hull.section(middle.x).line.back().y - breadth / 2);
  }
  return {Range{middle.x - length / 2, middle.x + length / 2}, Range{middle.y - breadth / 2, middle.y + breadth / 2}};
}

HullLoads unit_weight(const rules::Design& design, const mesh::HullMesh& mesh, const vessel::Weight& weight) {
  const auto [x, y] = footprint_of(design, weight);
  HullLoads spread(mesh);
  const int part = weight.on_part.value_or(vessel::main_deck);
  if (std::ranges::count(design.vessel.girders, part, &vessel::Girder::part) > 0) {
    weigh_on_girder(mesh, part, x, y, spread);
    require_on_its_girder(weight, design.vessel.parts[part].name, spread);
  } else if (weight.on_deck) {
    weigh_on_deck(*design.structure, part, x, y, spread);
  } else {
    weigh_on_bottom(design, mesh, x, y, [](const Vec3&) { return 1.0; }, spread);
  }
  const double area = -spread.force().z;
  if (area < 1e-3 * x.length() * y.length()) {
    throw InputError(weight.place, message("no structure lies under \"{}\"", weight.name),
                     weight.on_part
                         ? message(R"(Keep its centre over "{}")", design.vessel.parts[part].name)
                         : message(R"(Check its centre, and say with "on" whether the deck or the bottom carries it)"));
  }
  HullLoads unit(mesh);
  unit.add(spread, 1 / area);
  return unit;
}

}  // namespace mastori::analysis
