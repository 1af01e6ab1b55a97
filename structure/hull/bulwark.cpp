#include <algorithm>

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

}  // namespace

void add_bulwark(const Slipway& slipway, int shell) {
  const double height = slipway.vessel.bulwark;
  if (height == 0) return;
  Structure& structure = slipway.structure;
  const Surface plating{.role = Role::bulwark, .strakes = {Member::bulwark}, .bears = false};
  Surface side = plating;
  std::map<int, Vec3> tops;
  for (int i = 0; i < slipway.count(); ++i) {
    side.traces[i] = {upright(slipway[i].deck_edge(), height)};
    tops[i] = side.traces[i].line.back();
  }
  plate_between_traces(side);
  const int surface = structure.add(side);
  slipway.add_runs({.member = Member::rail, .surface = surface, .web_plane = {0, 0, -1}}, tops);

  for (int i = 0; i < slipway.count(); ++i) {
    const Station& station = slipway[i];
    if (station.transom) add_transom_bulwark(slipway, i, plating);
    if (!station.stay) continue;
    // With no frame below it, it runs on down the bulkhead's edge.
    if (const double top = station.shell.length(); station.bulkhead) {
      structure.stiffeners.push_back(
          stay(slipway, shell, i, Polyline(station.shell.between(std::max(station.root, top - height), top))));
    }
    structure.stiffeners.push_back(stay(slipway, surface, i, side.traces[i].line));
  }
}

}  // namespace mastori::structure
