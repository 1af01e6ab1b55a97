// A tank with walls gets one on each upright face of its box that lacks plating.

#include <algorithm>

#include "mastori/structure/parts/parts.hpp"
#include "mastori/vessel/parts/decks.hpp"

namespace mastori::structure {
namespace {

using vessel::Station;

/// The points of a face in one station, a little within its edges and within the hull. None where it has no room.
std::vector<Vec3> points_at(const Slipway& slipway, const vessel::Wall& face, const Station& station, double y) {
  const double room = slipway.layout.dimensions.least_room();
  if (station.closed() || std::abs(y) > station.deck_edge().y - room) return {};
  const Range z = face.z.within({on_shell(station, y).z, on_deck(station, y).z});
  if (z.length() < room) return {};
  const double margin = 0.45 * room;
  return {{station.x, y, z.from + margin}, {station.x, y, z.middle()}, {station.x, y, z.to - margin}};
}

/// Whether plating that lies the same way as a face holds a point of it.
bool is_plated(const Structure& structure, const vessel::Wall& face, int station, const Vec3& point) {
  return std::ranges::any_of(structure.surfaces, [&](const Surface& surface) {
    const std::optional<Plane> plane = surface.plane();
    return plane && plane->axis == (face.is_transverse ? 0 : 1) && lies_in(structure, surface, station, point);
  });
}

bool is_open_at(const Slipway& slipway, const vessel::Wall& face, int station, double y) {
  return std::ranges::any_of(points_at(slipway, face, slipway[station], y),
                             [&](const Vec3& point) { return !is_plated(slipway.structure, face, station, point); });
}

bool lacks_plating(const Slipway& slipway, const vessel::Wall& face) {
  const Structure& structure = slipway.structure;
  if (!face.is_transverse) {
    for (int aft = structure.station_at(face.along.from); aft < structure.station_at(face.along.to); ++aft) {
      const auto has_room = [&](int station) { return !points_at(slipway, face, slipway[station], face.at).empty(); };
      if (has_room(aft) && has_room(aft + 1) &&
          (is_open_at(slipway, face, aft, face.at) || is_open_at(slipway, face, aft + 1, face.at)))
        return true;
    }
    return false;
  }
  if (!slipway.vessel.hull.extent().holds(face.at)) return false;
  const int station = structure.station_at(face.at);
  const Range y = face.along.within({-slipway[station].deck_edge().y, slipway[station].deck_edge().y});
  constexpr int probes = 9;
  for (int i = 0; i < probes && y.length() >= slipway.layout.dimensions.least_room(); ++i) {
    if (is_open_at(slipway, face, station, std::lerp(y.from, y.to, (i + 0.5) / probes))) return true;
  }
  return false;
}

}  // namespace

void add_walls(const Slipway& slipway) {
  const vessel::Vessel& vessel = slipway.vessel;
  for (const vessel::Wall& wall : vessel.walls) {
    if (const vessel::House* house = house_of(vessel, wall.house); house != nullptr) add_wall_in(slipway, *house, wall);
    if (wall.z.length() > 0 && (vessel.parts[wall.part].kind != "tank" || lacks_plating(slipway, wall)))
      add_wall(slipway, wall);
  }
  for (int number = 0; number < std::ssize(vessel.parts); ++number) {
    const auto is_its_own = [&](const Surface& surface) { return part_of(surface.strakes.front()) == number; };
    if (vessel.parts[number].kind != "tank" || std::ranges::any_of(slipway.structure.surfaces, is_its_own)) continue;
    const vessel::Part& part = vessel.parts[number];
    warn(slipway.structure.notes, part.place,
         message("no wall is built for \"{}\": each of its faces has plating already, or no room for any", part.name));
  }
}

}  // namespace mastori::structure
