#include <algorithm>

#include "mastori/structure/hull/members.hpp"

namespace mastori::structure {
namespace {

using vessel::Station;

void add_girders(const Slipway& slipway, int deck) {
  for (const double y : slipway.vessel.structure.deck_girders) {
    std::map<int, Vec3> points;
    for (int i = 0; i < slipway.count(); ++i) {
      if (std::ranges::count(slipway[i].deck_girders, y) > 0) points[i] = on_deck(slipway[i], y);
    }
    slipway.add_runs({.member = Member::deck_girder, .surface = deck, .web = {0, 0, -1}}, points);
  }
}

/// Between the frames there is no floor for it to stand on.
Vec3 pillar_foot(const Station& station, double y, double tolerance) {
  const auto is_under = [&](double girder) { return std::abs(girder - y) < tolerance; };
  const bool is_raised = !station.between_floors() || (station.floor && station.floor->inner_bottom) || is_under(0) ||
                         std::ranges::any_of(station.side_girders, is_under);
  return is_raised ? Vec3{station.x, y, station.bottom_at(y)} : on_shell(station, y);
}

}  // namespace

void add_deck(const Slipway& slipway) {
  Structure& structure = slipway.structure;
  Surface plating{.role = Role::deck, .strakes = {Member::deck}, .facing = -1, .spacing = structure.frame_spacing};
  for (int i = 0; i < slipway.count(); ++i) plating.traces[i] = {slipway[i].deck};
  plate_between_traces(plating);
  const int deck = structure.add(plating);

  for (int i = 0; i < slipway.count(); ++i) {
    const Station& station = slipway[i];
    if (station.framed() && station.deck.length() > 0) {
      structure.stiffeners.push_back({.member = station.web ? Member::web_beam : Member::deck_beam,
                                      .surface = deck,
                                      .station = i,
                                      .path = across(station.deck, {}),
                                      .web_plane = {-1, 0, 0},
                                      .spacing = structure.frame_spacing});
    }
    for (const double y : station.pillars) {
      structure.pillars.push_back({.member = Member::pillar,
                                   .station = i,
                                   .ends = {pillar_foot(station, y, structure.tolerance), on_deck(station, y)},
                                   .surface = deck});
    }
  }
  add_girders(slipway, deck);
}

}  // namespace mastori::structure
