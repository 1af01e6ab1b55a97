#include <algorithm>

#include "mastori/structure/hull/members.hpp"

namespace mastori::structure {
namespace {

using vessel::Floor;
using vessel::Station;

bool has_tank_top(const Slipway& slipway, int bay) {
  const auto lies_on = [&](int station) {
    return station >= 0 && station < slipway.count() && slipway[station].floor.value_or(Floor{}).inner_bottom;
  };
  return lies_on(bay) && lies_on(bay + 1);
}

void add_inner_bottom(const Slipway& slipway) {
  Surface tank_top{.role = Role::inner_bottom,
                   .strakes = {Member::inner_bottom},
                   .facing = -1,
                   .spacing = slipway.structure.frame_spacing};
  for (int i = 0; i < slipway.count(); ++i) {
    const std::optional<Floor>& floor = slipway[i].floor;
    if (floor && (has_tank_top(slipway, i - 1) || has_tank_top(slipway, i)))
      tank_top.traces[i] = {top_of(slipway[i], *floor)};
  }
  plate_between_traces(tank_top);
  if (!tank_top.strips.empty()) slipway.structure.add(tank_top);
}

void add_floor(const Slipway& slipway, int index, const Floor& floor) {
  const Station& station = slipway[index];
  const Polyline top = top_of(station, floor);
  const Polyline bottom(station.shell.between(station.root, floor.edge));
  const int surface = slipway.structure.add(
      {.role = Role::floor,
       .strakes = {Member::floor},
       .sheet = Sheet{index, {bottom, reversed(top), straight(top.front(), bottom.front())}, {}, top}});
  if (has_tank_top(slipway, index - 1) || has_tank_top(slipway, index)) return;
  slipway.structure.stiffeners.push_back({.member = Member::face_bar,
                                          .surface = surface,
                                          .station = index,
                                          .path = top,
                                          .web = {0, 0, 1},
                                          .spacing = slipway.structure.frame_spacing});
}

void add_girder(const Slipway& slipway, double y) {
  const auto has_room = [&](int i) {
    return i >= 0 && i < slipway.count() && slipway[i].floor &&
           (y == 0 || std::ranges::count(slipway[i].side_girders, y) > 0);
  };
  // It ends on a floor or a bulkhead, and never between them.
  const auto is_held = [&](int i, int way) {
    while (has_room(i) && slipway[i].between_floors() && !has_a_floor(slipway, i)) i += way;
    return has_room(i);
  };
  const auto fits = [&](int i) { return is_held(i, -1) && is_held(i, 1); };
  Surface girder{.role = Role::girder, .strakes = {y == 0 ? Member::centre_girder : Member::side_girder}};
  for (int i = 0; i < slipway.count(); ++i) {
    if (!fits(i) || !(fits(i - 1) || fits(i + 1))) continue;
    const Station& station = slipway[i];
    const Vec3 foot = y == 0 ? station.shell.front() : on_shell(station, y);
    girder.traces[i] = {straight(foot, {station.x, y, station.frame_foot()})};
  }
  plate_between_traces(girder);
  if (girder.strips.empty()) return;
  for (auto& [bay, strip] : girder.strips) {
    // The centre girder goes down to where the two sides meet, which a skeg or a stem moves from bay to bay.
    const auto [aft, fore] = roots_of_bay(slipway, bay);
    if (y == 0) strip = {{.from = aft}, {.from = fore}};
  }
  const int surface = slipway.structure.add(girder);
  for (const auto& [bay, strip] : girder.strips) {
    if (has_tank_top(slipway, bay)) continue;
    slipway.add_runs({.member = Member::face_bar, .surface = surface, .web = {0, 0, 1}},
                     {{bay, girder.traces.at(bay).line.back()}, {bay + 1, girder.traces.at(bay + 1).line.back()}});
  }
}

}  // namespace

bool has_a_floor(const Slipway& slipway, int station) {
  const Station& at = slipway[station];
  return at.floor &&
         (at.between_floors() ? has_tank_top(slipway, station - 1) != has_tank_top(slipway, station) : at.framed());
}

Polyline top_of(const Station& station, const Floor& floor) {
  return straight({station.x, 0, floor.top}, station.shell.at(floor.edge));
}

void add_bottom(const Slipway& slipway) {
  add_inner_bottom(slipway);
  for (int i = 0; i < slipway.count(); ++i) {
    if (const std::optional<Floor>& floor = slipway[i].floor; floor && has_a_floor(slipway, i))
      add_floor(slipway, i, *floor);
  }
  add_girder(slipway, 0);
  for (const double y : slipway.vessel.structure.side_girders) add_girder(slipway, y);
}

}  // namespace mastori::structure
