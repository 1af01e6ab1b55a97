// The shape of one frame, and what fits in it.

#include <algorithm>

#include "mastori/vessel/layout.hpp"

namespace mastori::vessel {
namespace {

/// Lays the part of the section that is thinner than a quarter of the frame spacing on the centreline.
void close_thin_part(const Section& section, double spacing, Station& station) {
  const Polyline& line = section.line;
  const double thin = line.reach_y(spacing / 8);
  station.shell = line;
  station.knuckles = section.knuckles;
  const bool all_thin = line.length() - thin < 0.4 * spacing && line.back().y < 0.25 * spacing;
  // The point of an ordinary V bottom is thin too, but is no fin.
  if (!all_thin && line.at(thin).z - line.front().z <= spacing / 4) return;

  const double root = all_thin ? line.length() : std::min(thin, line.length() - 0.4 * spacing);
  const double rejoin = std::min(root + spacing / 4, line.length());
  std::vector<Vec3> points{{station.x, 0, line.front().z}, {station.x, 0, line.at(root).z}};
  if (!all_thin) std::ranges::copy(line.between(rejoin, line.length()), std::back_inserter(points));
  station.shell = Polyline(points);
  station.root = station.shell.girths()[1];
  for (Knuckle& knuckle : station.knuckles) {
    knuckle.girth = knuckle.girth >= rejoin && !all_thin ? station.shell.length() - (line.length() - knuckle.girth)
                                                         : station.shell.reach_z(line.at(knuckle.girth).z);
  }
}

/// The highest girth, up to `limit`, below which the shell is flatter than `slope`.
double last_flatter_than(const Polyline& line, double slope, double limit) {
  for (size_t i = line.points().size() - 1; i > 0; --i) {
    const Vec3 step = line.points()[i] - line.points()[i - 1];
    if (line.girths()[i - 1] < limit && norm(step) > 1e-9 && std::atan2(step.z, step.y) < slope)
      return std::min(line.girths()[i], limit);
  }
  return 0;
}

double half_depth_girth(const Polyline& line) { return line.reach_z((line.front().z + line.back().z) / 2); }

/// The bottom plating reaches to the chine: the lowest crease that has only steep side above it amidships.
/// A round bilge has none, and the bottom reaches to its upper turn.
double bilge_seam(const Vessel& vessel, const Station& station) {
  const Section midship = vessel.hull.section(vessel.particulars.amidships());
  const double flat_part = last_flatter_than(midship.line, 60 * degree, midship.line.length());
  for (const Knuckle& crease : midship.knuckles) {
    if (crease.girth < flat_part - 1e-6) continue;
    const auto here = std::ranges::find(station.knuckles, crease.name, &Knuckle::name);
    if (crease.girth < flat_part + 1e-6 && here != station.knuckles.end()) return here->girth;
  }
  return last_flatter_than(station.shell, 75 * degree, half_depth_girth(station.shell));
}

std::optional<Floor> floor_with_top(const Station& station, double base, double top, double least_room) {
  top = std::min(top, (base + station.deck_edge().z) / 2);
  const double edge = station.shell.reach_z(top);
  const Floor floor{.top = top, .height = top - base, .half_breadth = station.shell.at(edge).y, .edge = edge};
  return std::min(floor.height, floor.half_breadth) >= least_room ? std::optional(floor) : std::nullopt;
}

std::optional<Floor> floor_of(const Vessel& vessel, const Dimensions& dimensions, const Station& station) {
  // A low floor that the user asks for is built; only the hull makes one run out.
  const double room = std::min(dimensions.least_room(), 0.99 * dimensions.floor_height);
  const double base = station.shell.at(station.root).z + (dimensions.box_keel ? box_keel_depth(station) : 0);
  if (const auto& tank = vessel.structure.double_bottom; tank && tank->x.holds(station.x, frame_tolerance)) {
    if (auto floor = floor_with_top(station, base, tank->top, room)) {
      floor->inner_bottom = true;
      return floor;
    }
  }
  return floor_with_top(station, base, base + dimensions.floor_height, room);
}

}  // namespace

double Station::bottom_at(double y) const {
  return floor && y <= floor->half_breadth ? floor->top : shell.at(std::max(root, shell.reach_y(y))).z;
}

double box_keel_depth(const Station& station) {
  const Polyline& shell = station.shell;
  const double widest = shell.greatest_y();
  const auto height = [&](double share) { return shell.at(std::max(station.root, shell.reach_y(share * widest))).z; };
  constexpr double step = 0.12;
  double top = height(0);
  for (const double share : {0.06, 0.12, 0.18, 0.24, 0.3})
    top = std::max(top, height(share) - (height(share + step) - height(share)) * share / step);
  return top - height(0);
}

Station ordinary_station(const Vessel& vessel, const Dimensions& dimensions, double x) {
  Station station{.x = x, .bottom_is_lengthwise = vessel.structure.framing.bottom};
  close_thin_part(vessel.hull.section(x), dimensions.frame_spacing, station);
  station.deck = vessel.hull.deck_line(station.deck_edge());
  const double girth = station.shell.length() - station.root;
  station.keel_seam = station.root + std::min(dimensions.strake_width / 2, 0.3 * girth);
  station.sheer_seam = station.shell.length() - std::min(dimensions.strake_width, 0.4 * girth);
  station.bilge_seam = std::min(std::max(bilge_seam(vessel, station), station.keel_seam), station.sheer_seam);
  if (station.closed()) return station;

  const double room = dimensions.least_room();
  station.floor = floor_of(vessel, dimensions, station);
  for (const double y : vessel.structure.side_girders) {
    if (!station.floor || y > station.floor->half_breadth - room) continue;
    const double foot = station.shell.at(station.shell.reach_y(y)).z;
    if (station.floor->top - foot >= std::min(room, station.floor->height / 2)) station.side_girders.push_back(y);
  }
  for (const double y : vessel.structure.deck_girders) {
    if (y <= station.deck_edge().y - room) station.deck_girders.push_back(y);
  }
  return station;
}

}  // namespace mastori::vessel
