#include <algorithm>

#include "mastori/structure/hull/members.hpp"

namespace mastori::structure {
namespace {

using vessel::Station;

double widest_panel(const Station& station) {
  double widest = 2 * (station.stiffeners.empty() ? station.deck_edge().y : station.stiffeners.front());
  for (size_t i = 0; i < station.stiffeners.size(); ++i) {
    const double next = i + 1 < station.stiffeners.size() ? station.stiffeners[i + 1] : station.deck_edge().y;
    widest = std::max(widest, next - station.stiffeners[i]);
  }
  return widest;
}

/// On the shell, unless that is only just under the floors' tops.
Vec3 stiffener_foot(const Station& station, double y, double frame_spacing) {
  const Vec3 foot = on_shell(station, y);
  const double floor_top = station.bottom_at(y);
  return floor_top - foot.z > 0.1 * frame_spacing ? foot : Vec3{foot.x, foot.y, floor_top};
}

void add_bulkhead(const Slipway& slipway, int index) {
  const Station& station = slipway[index];
  const Polyline side(station.shell.between(station.root, station.shell.length()));
  Sheet sheet{index, {side, reversed(station.deck), straight(station.deck.front(), side.front())}};
  if (station.floor) sheet.ceiling = top_of(station, *station.floor);
  const double spacing = widest_panel(station);
  const int surface = slipway.structure.add({.role = station.transom ? Role::transom : Role::bulkhead,
                                             .strakes = {Member::bulkhead},
                                             .sheet = sheet,
                                             .facing = -slipway.inward(index).x,
                                             .spacing = spacing,
                                             .watertight = true,
                                             .divides = !station.transom});
  for (const double y : station.stiffeners) {
    slipway.structure.stiffeners.push_back(
        {.member = Member::bulkhead_stiffener,
         .surface = surface,
         .station = index,
         .path = straight(stiffener_foot(station, y, slipway.structure.frame_spacing), on_deck(station, y)),
         .web = slipway.inward(index),
         .spacing = spacing});
  }
}

}  // namespace

void add_bulkheads(const Slipway& slipway) {
  for (int i = 0; i < slipway.count(); ++i) {
    if (slipway[i].bulkhead) add_bulkhead(slipway, i);
  }
}

}  // namespace mastori::structure
