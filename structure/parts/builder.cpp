#include "mastori/structure/parts/builder.hpp"

#include <algorithm>
#include <utility>

#include "mastori/structure/proximity.hpp"

namespace mastori::structure {
namespace {

/// The firmest first.
std::vector<double> lines_near(const Slipway& slipway, double y, bool among_houses) {
  const vessel::Vessel& vessel = slipway.vessel;
  const vessel::Structure& hull = vessel.structure;
  std::vector lines{0.0};
  for (const auto& girders : {hull.side_girders, hull.deck_girders}) {
    for (const double girder : girders) lines.push_back(std::copysign(girder, y));
  }
  if (hull.framing.bottom || hull.framing.deck) {
    const double spacing = hull.framing.spacing.value_or(slipway.structure.frame_spacing);
    lines.push_back(spacing * std::round(y / spacing));
  }
  const auto add = [&](int part, double at) {
    if (vessel.parts[part].mirror) at = std::copysign(at, y);
    const auto is_near = [&](double other) { return std::abs(other - at) < slipway.structure.tolerance; };
    if (std::ranges::none_of(lines, is_near)) lines.push_back(at);
  };
  for (const vessel::Wall& wall : vessel.walls) {
    if (!wall.is_transverse) add(wall.part, wall.at);
  }
  for (const vessel::House& house : vessel.houses) {
    for (const double side : among_houses ? std::vector{house.y.from, house.y.to} : std::vector<double>())
      add(house.part, side);
  }
  return lines;
}

/// The half of a line that is on one side, from the centreline outboard.
Polyline half_of(const Polyline& line, double side) {
  const Polyline own = side > 0 ? line : reversed(mirrored(line));
  const Polyline port(own.between(own.reach_y(0), own.length()));
  return side > 0 ? port : mirrored(port);
}

}  // namespace

void PartBuilder::refuse_for_lack_of_room() const {
  throw InputError(part.place, message("the hull has no room for \"{}\"", part.name),
                   message("Keep it inside the hull, and at least {:.2g} m long, high and clear of the side", room));
}

double PartBuilder::in_line(double y) const {
  if (std::abs(y) >= far_away) return y;
  for (const double line : lines_near(slipway, y, is_above_the_deck)) {
    if (std::abs(line - y) >= structure.tolerance) continue;
    if (std::abs(line - y) >= 0.0005)
      note(message("\"{}\" is moved from y = {:g} to y = {:g}, in line with what stands there", part.name, y, line));
    return line;
  }
  return y;
}

std::array<int, 2> PartBuilder::run_within(const Range& x, const std::function<bool(int)>& has_room,
                                           bool may_run_out) const {
  const std::array asked{structure.station_at(x.from), structure.station_at(x.to)};
  std::array longest{0, 0};
  for (int start = asked[0], i = start; i <= asked[1]; ++i) {
    if (!has_room(i)) start = i + 1;
    if (i - start > longest[1] - longest[0]) longest = {start, i};
  }
  if (longest[0] == longest[1]) refuse_for_lack_of_room();
  if (longest != asked && !may_run_out) {
    note(message("\"{}\" is built from x = {:g} to {:g}, where the hull has room for it", part.name,
                 slipway[longest[0]].x, slipway[longest[1]].x));
  }
  return longest;
}

std::set<int> PartBuilder::stiffened_stations(const std::array<int, 2>& run) const {
  const double a = structure.frame_spacing;
  std::set stations{run[0], run[1]};
  const Range length =
      part.length.value_or(Range{slipway[run[0]].x, slipway[run[1]].x}).within(slipway.vessel.hull.extent());
  for (const double x :
       vessel::stiffener_places(length, part.spacing.value_or(a), a, slipway.vessel.particulars.aft_perpendicular))
    stations.insert(std::clamp(structure.station_at(x), run[0], run[1]));
  return stations;
}

double PartBuilder::widest_gap(const std::set<int>& stations) const {
  double widest = 0;
  for (auto aft = stations.begin(); std::next(aft) != stations.end(); ++aft)
    widest = std::max(widest, slipway[*std::next(aft)].x - slipway[*aft].x);
  return widest;
}

std::vector<double> PartBuilder::girders_at(int station) const {
  std::vector all{0.0};
  for (const auto& girders : {slipway[station].side_girders, slipway[station].deck_girders}) {
    for (const double y : girders) all.insert(all.end(), {y, -y});
  }
  return all;
}

std::vector<double> PartBuilder::lines_across(const Range& y, const std::vector<double>& girders) const {
  std::vector anchors{y.from, y.to};
  for (const double girder : part.spacing ? std::vector<double>() : girders) {
    const auto is_near = [&](double other) { return std::abs(other - girder) < room; };
    if (y.holds(girder) && std::ranges::none_of(anchors, is_near)) anchors.push_back(girder);
  }
  return vessel::evenly_between(anchors, part.spacing.value_or(structure.frame_spacing));
}

// In halves, so that a deck which is its own twin gets a mesh that is too.
void PartBuilder::add_deck(Surface plating, const std::map<int, Polyline>& lines, const std::set<int>& beams) const {
  const auto first = static_cast<int>(structure.surfaces.size());
  for (const double side : {1, -1}) {
    plating.facing = -side;
    plating.traces.clear();
    plating.strips.clear();
    for (const auto& [station, line] : lines) {
      if (!lines.contains(station + 1)) continue;
      const std::array ends{half_of(line, side), half_of(lines.at(station + 1), side)};
      if (ends[0].length() + ends[1].length() < round_off) continue;
      plating.strips[station] = {};
      for (const int end : {0, 1}) plating.traces[station + end] = {ends[end]};
    }
    if (!plating.strips.empty()) structure.add(plating);
  }
  for (const int station : beams) {
    if (lines.at(station).length() < room) continue;
    structure.stiffeners.push_back({.member = member(vessel::Slot::beam),
                                    .surface = first,
                                    .station = station,
                                    .path = lines.at(station),
                                    .web_plane = {-1, 0, 0},
                                    .spacing = plating.spacing});
  }
}

void PartBuilder::add_girder_under(int deck, vessel::Slot slot, const Range& x, double y) const {
  y = in_line(y);
  const auto [first, last] = run_within(
      x,
      [&](int i) {
        const std::optional<OnPlating> toe = on_deck(structure, deck, i, y);
        return toe && std::abs(y) <= slipway[i].shell.at(slipway[i].shell.reach_z(toe->at.z)).y - room;
      },
      slot == vessel::Slot::girder);
  Stiffener girder{.member = member(slot), .web = {0, 0, -1}};
  std::map<int, Vec3> toes;
  for (int i = first; i <= last; ++i) {
    const OnPlating toe = on_deck(structure, deck, i, y).value_or(OnPlating{});
    std::tie(girder.surface, toes[i]) = std::pair(toe.surface, toe.at);
  }
  add_run(girder, toes);
}

void PartBuilder::add_run(const Stiffener& pattern, const std::map<int, Vec3>& points) const {
  for (const Stiffener& other : std::exchange(structure.stiffeners, {})) {
    const auto lies_along = [&](int station) {
      return points.contains(station) &&
             distance(points.at(station), other.path.points()[station - other.station]) < structure.tolerance;
    };
    if (!other.runs_fore_and_aft()) structure.stiffeners.push_back(other);
    std::map<int, Vec3> left;
    for (int i = other.station; other.runs_fore_and_aft() && i <= other.last_station(); ++i) {
      left[i] = other.path.points()[i - other.station];
      const bool is_taken = i < other.last_station() && lies_along(i) && lies_along(i + 1);
      if (is_taken || i == other.last_station()) slipway.add_runs(other, std::exchange(left, {}));
      if (is_taken)
        note(message("\"{}\" takes the place of what lies along it: {}", part.name,
                     title_of(slipway.vessel.parts, other.member)));
    }
  }
  slipway.add_runs(pattern, points);
}

}  // namespace mastori::structure
