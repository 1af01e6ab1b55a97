// Stringers, girders under a deck, and girders on the bottom.

#include <algorithm>

#include "mastori/structure/hull/members.hpp"
#include "mastori/structure/parts/builder.hpp"
#include "mastori/structure/proximity.hpp"

namespace mastori::structure {
namespace {

using vessel::Slot;
using vessel::Station;

/// An engine's seat, or any other. Above the floors it has a stiffener on each, or it would trip.
void add_on_the_bottom(const PartBuilder& builder, const vessel::Girder& girder, double y) {
  const Slipway& slipway = builder.slipway;
  Structure& structure = builder.structure;
  const auto line_at = [&](int i) {
    const double floor = slipway[i].bottom_at(std::abs(y));
    const double top =
        std::abs(girder.top.value_or(floor) - floor) < structure.tolerance ? floor : girder.top.value_or(floor);
    return straight(on_shell(slipway[i], y), {slipway[i].x, y, top});
  };
  const auto [first, last] = builder.run_within(girder.x, [&](int i) {
    const Polyline line = line_at(i);
    return !slipway[i].closed() && std::abs(y) <= slipway[i].deck_edge().y - builder.room &&
           Range{line.front().z + 1.1 * structure.tolerance, on_deck(slipway[i], y).z - builder.room}.holds(
               line.back().z);
  });
  const auto surface = static_cast<int>(structure.surfaces.size());
  Surface web{.role = Role::girder,
              .strakes = {builder.member(Slot::plate)},
              .spacing = structure.frame_spacing,
              .may_end_free = true};
  std::map<int, Vec3> top;
  for (int i = first; i <= last; ++i) {
    const Polyline& line = (web.traces[i] = {line_at(i)}).line;
    top[i] = line.back();
    if (!has_a_floor(slipway, i) || line.back().z < slipway[i].frame_foot() + builder.room) continue;
    structure.stiffeners.push_back({builder.member(Slot::stiffener),
                                    surface,
                                    i,
                                    line,
                                    {0, y < 0 ? -1.0 : 1.0, 0},
                                    {},
                                    web.spacing,
                                    {false, true}});
  }
  plate_between_traces(web);
  structure.add(web);
  builder.add_run({.member = builder.member(Slot::face_bar), .surface = surface, .web = {0, 0, 1}}, top);
}

/// By a wall, a web, a pillar or another girder, or by the side where it runs out.
bool is_held(const Slipway& slipway, const Stiffener& own, int station, const Vec3& point, bool is_an_end) {
  const Structure& structure = slipway.structure;
  const auto can_hold = [&](const Surface& other) {
    const bool is_upright = !is_a_deck(other.role) && other.role != Role::coaming && other.role != Role::bulwark;
    return is_upright && (!own.runs_fore_and_aft() || other.sheet);
  };
  const auto holds_it = [&](const Stiffener& other) {
    const bool is_stronger = is_a_web(other.duty) || (is_a_girder(other.duty) && &other != &own && is_an_end);
    return is_stronger && girth_on(other.path, point, structure.tolerance);
  };
  const auto is_under_it = [&](const Pillar& pillar) { return distance(pillar.ends[1], point) < structure.tolerance; };
  const Polyline& side = slipway[station].shell;
  const double to_the_side = side.at(side.reach_z(point.z)).y - (own.duty == Duty::stringer ? 0 : std::abs(point.y));
  return nearest_plating(structure, point, 0.99 * structure.tolerance, can_hold) ||
         std::ranges::any_of(structure.stiffeners, holds_it) || std::ranges::any_of(structure.pillars, is_under_it) ||
         (is_an_end && to_the_side < (own.runs_fore_and_aft() ? 1.5 * structure.frame_spacing : round_off));
}

}  // namespace

void add_stringer(const Slipway& slipway, const vessel::Stringer& stringer) {
  const PartBuilder builder(slipway, stringer.part);
  const auto toe_at = [&](int i) { return slipway[i].shell.at(slipway[i].shell.reach_z(stringer.z(slipway[i].x))); };
  const auto [first, last] = builder.run_within(stringer.x, [&](int i) {
    const Station& station = slipway[i];
    return !station.closed() && toe_at(i).y >= builder.room &&
           Range{station.frame_foot(), station.deck_edge().z}.holds(stringer.z(station.x), -builder.room);
  });
  const std::vector<Surface>& surfaces = slipway.structure.surfaces;
  for (int shell = 0; shell < std::ssize(surfaces); ++shell) {
    if (surfaces[shell].role != Role::shell) continue;
    const double side = surfaces[shell].facing;
    std::map<int, Vec3> toes;
    for (int i = first; i <= last; ++i) toes[i] = side > 0 ? toe_at(i) : mirrored(toe_at(i));
    builder.add_run({.member = builder.member(Slot::stringer), .surface = shell, .web_plane = {0, 0, -side}}, toes);
  }
}

void add_girder(const Slipway& slipway, const vessel::Girder& girder) {
  const PartBuilder builder(slipway, girder.part);
  for (const double y : builder.part.mirror ? std::vector{girder.y, -girder.y} : std::vector{girder.y}) {
    girder.under ? builder.add_girder_under(*girder.under, Slot::profile, girder.x, y)
                 : add_on_the_bottom(builder, girder, builder.in_line(y));
  }
}

void find_free_ends(const Slipway& slipway) {
  for (Stiffener& own : slipway.structure.stiffeners) {
    const bool is_of_a_deck = own.duty == Duty::beam && is_a_deck(slipway.structure.surfaces[own.surface].role);
    if (!part_of(own.member) || (!is_a_girder(own.duty) && !is_of_a_deck)) continue;
    own.free_ends = {!is_held(slipway, own, own.station, own.path.front(), true),
                     !is_held(slipway, own, own.last_station(), own.path.back(), true)};
    int supports = static_cast<int>(std::ranges::count(own.free_ends, false));
    for (int i = own.station + 1; i < own.last_station(); ++i)
      supports += is_held(slipway, own, i, own.path.points()[i - own.station], false) ? 1 : 0;
    own.bears = supports >= 2;
  }
}

}  // namespace mastori::structure
