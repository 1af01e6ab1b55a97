#include <algorithm>
#include <utility>

#include "mastori/structure/hull/members.hpp"

namespace mastori::structure {
namespace {

using vessel::Station;

Stiffener stay(const Slipway& slipway, int surface, int station, const Polyline& path) {
  return {.member = Member::bulwark_stay,
          .surface = surface,
          .station = station,
          .path = path,
          .web_plane = {1, 0, 0},
          .spacing = 2 * slipway.structure.frame_spacing};
}

/// Its stays go on from every second stiffener of the transom.
void add_transom_bulwark(const Slipway& slipway, int index, Surface plating) {
  const Station& station = slipway[index];
  const double height = slipway.vessel.bulwark;
  plating.sheet = upstand(slipway, index, {0, station.deck_edge().y}, height);
  plating.facing = -slipway.inward(index).x;
  const Polyline top = reversed(plating.sheet->outline[2]);
  const int surface = slipway.structure.add(std::move(plating));
  std::vector<Stiffener>& stiffeners = slipway.structure.stiffeners;
  for (size_t i = 0; i < station.stiffeners.size(); i += 2) {
    stiffeners.push_back(stay(slipway, surface, index, upright(on_deck(station, station.stiffeners[i]), height)));
    stiffeners.back().web = slipway.inward(index);
  }
  stiffeners.push_back({Member::rail, surface, index, top, slipway.inward(index)});
}

/// Whether the side of a house stands in the bulwark's place, all through a range of stations.
bool is_housed(const Slipway& slipway, int first, int last, std::optional<vessel::Face> end = std::nullopt) {
  return std::ranges::any_of(slipway.vessel.houses, [&](const vessel::House& house) {
    const bool is_open =
        end ? house.is_open(*end) : house.is_open(vessel::Face::port) || house.is_open(vessel::Face::starboard);
    return house.on == vessel::main_deck && house.goes_from_side_to_side() && !is_open &&
           slipway.structure.station_at(house.x.from) <= first && last <= slipway.structure.station_at(house.x.to);
  });
}

}  // namespace

void add_bulwark(const Slipway& slipway, int shell) {
  const double height = slipway.vessel.bulwark;
  if (height == 0) return;
  Structure& structure = slipway.structure;
  const Surface plating{.role = Role::bulwark, .strakes = {Member::bulwark}, .bears = false};
  Surface side = plating;
  for (int bay = 0; bay + 1 < slipway.count(); ++bay) {
    if (is_housed(slipway, bay, bay + 1)) continue;
    side.strips[bay] = {};
    for (const int i : {bay, bay + 1}) side.traces[i] = {upright(slipway[i].deck_edge(), height)};
  }
  const int surface = side.strips.empty() ? -1 : structure.add(side);
  std::map<int, Vec3> tops;
  for (const auto& [i, trace] : side.traces) {
    tops[i] = trace.line.back();
    if (!side.strips.contains(i))
      slipway.add_runs({.member = Member::rail, .surface = surface, .web_plane = {0, 0, -1}}, std::exchange(tops, {}));
  }

  for (int i = 0; i < slipway.count(); ++i) {
    const Station& station = slipway[i];
    if (station.transom && !is_housed(slipway, i, i, i == 0 ? vessel::Face::aft : vessel::Face::fore))
      add_transom_bulwark(slipway, i, plating);
    if (!station.stay || is_housed(slipway, i, i)) continue;
    // With no frame below it, it runs on down the bulkhead's edge.
    if (const double top = station.shell.length(); station.bulkhead) {
      structure.stiffeners.push_back(
          stay(slipway, shell, i, Polyline(station.shell.between(std::max(station.root, top - height), top))));
    }
    structure.stiffeners.push_back(stay(slipway, surface, i, side.traces[i].line));
  }
}

}  // namespace mastori::structure
