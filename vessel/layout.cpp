#include "mastori/vessel/layout.hpp"

#include <algorithm>

#include "mastori/vessel/layout_changes.hpp"

namespace mastori::vessel {
namespace {

bool near_any(const std::vector<double>& values, double value, double tolerance) {
  return std::ranges::any_of(values, [&](double other) { return std::abs(other - value) <= tolerance + 1e-9; });
}

/// Whether each station is bare, by its x.
std::map<double, bool> station_positions(const Vessel& vessel, const Dimensions& dimensions) {
  const Range& hull = vessel.hull.extent();
  const double spacing = dimensions.frame_spacing;
  const double origin = vessel.particulars.aft_perpendicular;
  std::map<double, bool> positions{{hull.from, false}, {hull.to, false}};
  for (auto frame = std::lround((hull.from - origin) / spacing);
       origin + static_cast<double>(frame) * spacing < hull.to; ++frame) {
    const double x = origin + static_cast<double>(frame) * spacing;
    if (hull.holds(x, -0.3 * spacing)) positions[x] = false;
  }
  const auto add = [&](const std::vector<double>& wanted, double reach, bool bare) {
    for (const double x : wanted) {
      const auto is_near = [&](const auto& other) { return std::abs(other.first - x) <= reach + 1e-9; };
      if (hull.holds(x) && std::ranges::none_of(positions, is_near)) positions[x] = bare;
    }
  };
  const Structure& structure = vessel.structure;
  add(structure.bulkheads, frame_tolerance, false);
  add(structure.web_frames, frame_tolerance, false);
  if (const auto& bottom = structure.double_bottom) add({bottom->x.from, bottom->x.to}, frame_tolerance, true);
  for (const Part& part : vessel.parts) add(part.ends, dimensions.reach(), true);
  for (const Hatch& hatch : vessel.hatches) add({hatch.x.from, hatch.x.to}, dimensions.reach(), true);
  for (const PillarRow& row : structure.pillars) add(row.x, dimensions.reach(), true);
  if (const auto& skeg = structure.skeg) add({skeg->x.from, skeg->x.to}, dimensions.reach(), true);
  for (const Opening& opening : vessel.openings) add(opening.ends, dimensions.reach(), true);
  for (const Part& part : vessel.parts) {
    if (part.spacing && part.length)
      add(stiffener_places(part.length->within(hull), *part.spacing, spacing, origin), dimensions.reach(), true);
  }
  return positions;
}

/// The ends are left out, where any fine hull is hollow.
bool has_box_keel(const Vessel& vessel, const Layout& layout) {
  return std::ranges::any_of(layout.stations, [&](const Station& station) {
    return !station.closed() && Range{0.15, 0.7}.holds(vessel.particulars.length_fraction(station.x)) &&
           box_keel_depth(station) >= 0.25 * layout.dimensions.floor_height;
  });
}

void place_stations(const Vessel& vessel, Layout& layout) {
  layout.stations.clear();
  for (const auto& [x, bare] : station_positions(vessel, layout.dimensions))
    layout.stations.emplace_back(ordinary_station(vessel, layout.dimensions, x)).bare = bare;
}

Station& station_near(Layout& layout, double x) {
  return *std::ranges::min_element(layout.stations, {},
                                   [&](const Station& station) { return std::abs(station.x - x); });
}

/// Upright, in line with the girders, and evenly between them at about the frame spacing.
std::vector<double> stiffener_lines(const Station& station, const Dimensions& dimensions) {
  const double room = dimensions.least_room();
  std::vector<double> anchors{0};
  for (const auto& girders : {station.side_girders, station.deck_girders}) {
    for (const double y : girders) {
      if (!near_any(anchors, y, room)) anchors.push_back(y);
    }
  }
  anchors.push_back(station.deck_edge().y);
  std::vector<double> lines = evenly_between(anchors, dimensions.frame_spacing);
  lines.pop_back();
  std::erase_if(lines, [&](double y) { return !has_room_for_a_stiffener(station, dimensions, y); });
  return lines;
}

void mark_frames(const Vessel& vessel, Layout& layout) {
  const Structure& structure = vessel.structure;
  for (Station* end : {&layout.stations.front(), &layout.stations.back()})
    end->transom = end->bulkhead = !end->closed();
  Station* foremost = nullptr;
  for (const double x : structure.bulkheads) {
    Station& station = station_near(layout, x);
    station.bulkhead = !station.closed();
    if (station.bulkhead && !station.transom) foremost = &station;
  }
  if (foremost != nullptr) foremost->collision = true;
  for (const double x : structure.web_frames) station_near(layout, x).web = true;

  const double spacing = layout.dimensions.frame_spacing;
  for (Station& station : layout.stations) {
    const double frames = (station.x - vessel.particulars.aft_perpendicular) / spacing;
    const auto is_every = [&](int step) {
      return std::abs(frames - std::round(frames)) < 1e-6 && std::lround(frames) % step == 0;
    };
    station.web =
        station.framed() && (station.web || (structure.web_frame_every > 0 && is_every(structure.web_frame_every)));
    station.stay = vessel.bulwark > 0 && is_every(2) && !station.closed() && !station.transom;
    if (station.bulkhead) station.stiffeners = stiffener_lines(station, layout.dimensions);
  }
}

void place_hatches(const Vessel& vessel, Layout& layout) {
  for (Hatch hatch : vessel.hatches) {
    const double reach = std::max(-hatch.y.from, hatch.y.to) + layout.dimensions.least_room();
    const bool within_length =
        vessel.hull.extent().holds(hatch.x.from, -0.1) && vessel.hull.extent().holds(hatch.x.to, -0.1);
    hatch.x = {station_near(layout, hatch.x.from).x, station_near(layout, hatch.x.to).x};
    for (const Station& station : layout.stations) {
      if (!hatch.x.holds(station.x) || (within_length && reach <= station.deck_edge().y)) continue;
      throw InputError(hatch.place, message("\"{}\" reaches the edge of the deck at x = {:g}", hatch.name, station.x),
                       message("Leave {:.2g} m of deck or more round it", layout.dimensions.least_room()));
    }
    layout.hatches.push_back(hatch);
  }
}

void place_pillars(const PillarRow& row, Layout& layout, Notices& warnings) {
  const double room = layout.dimensions.least_room();
  const auto under_deck = [&](const Station& station) {
    return row.y <= station.deck_edge().y - room && !layout.in_hatch(station.x, row.y) &&
           !layout.in_hatch(station.x, -row.y) && station.deck_at(row.y) - station.bottom_at(row.y) >= room;
  };
  const auto place = [&](Station& station) {
    if (near_any(station.pillars, row.y, room)) {
      warn(warnings, row.place, message("a pillar at y = {:g} is too close to another, and is left out", row.y));
    } else {
      station.pillars.insert(std::ranges::upper_bound(station.pillars, row.y), row.y);
    }
  };
  for (const double x : row.x) {
    Station& station = station_near(layout, x);
    if (!under_deck(station)) {
      throw InputError(row.place,
                       message("the pillar at x = {:g}, y = {:g} is in a hatch, or outside the hull", x, row.y),
                       "Move it under the deck, or to the edge of the hatch");
    }
    if (!station.bulkhead && !station.closed()) place(station);
  }
  if (!row.x.empty()) return;
  bool placed = false;
  for (Station& station : layout.stations) {
    if (!station.web || !station.floor || row.y > station.floor->half_breadth - room || !under_deck(station)) continue;
    place(station);
    placed = true;
  }
  if (!placed)
    warn(warnings, row.place, message("no pillar stands at y = {:g}: no web frame has a floor there", row.y));
}

}  // namespace

const Station* Layout::nearest(double x, const std::function<bool(const Station&)>& wanted) const {
  const Station* best = nullptr;
  for (const Station& station : stations) {
    if (wanted(station) && (best == nullptr || std::abs(station.x - x) < std::abs(best->x - x) - 1e-9)) best = &station;
  }
  return best;
}

bool Layout::in_hatch(double x, double y, double margin) const {
  return std::ranges::any_of(hatches, [&](const Hatch& hatch) {
    return hatch.on == main_deck && hatch.x.holds(x, -margin) && hatch.y.holds(y, -margin);
  });
}

Curve along_the_hull(const Layout& layout, const std::function<double(const Station&)>& value) {
  std::vector<double> xs;
  std::vector<double> values;
  for (const Station& station : layout.stations) {
    xs.push_back(station.x);
    values.push_back(value(station));
  }
  return Curve::linear(xs, values);
}

// One that meets a steep side would cut a sliver off the plating beside it.
bool has_room_for_a_stiffener(const Station& station, const Dimensions& dimensions, double y) {
  const double room = dimensions.least_room();
  const double foot = std::max(station.root, station.shell.reach_y(y));
  const Vec3 onward = station.shell.at(foot + dimensions.frame_spacing) - station.shell.at(foot);
  return y <= station.deck_edge().y - room && station.deck_at(y) - station.shell.at(foot).z >= room &&
         (y == 0 || std::atan2(onward.y, onward.z) >= 15 * degree);
}

Layout lay_out(const Vessel& vessel, const Dimensions& dimensions, Notices& warnings) {
  Layout layout{dimensions};
  place_stations(vessel, layout);
  if (has_box_keel(vessel, layout)) {
    layout.dimensions.box_keel = true;
    place_stations(vessel, layout);
  }
  mark_frames(vessel, layout);
  place_hatches(vessel, layout);
  for (const PillarRow& row : vessel.structure.pillars) place_pillars(row, layout, warnings);
  warn_of_changes(vessel, layout, warnings);
  return layout;
}

}  // namespace mastori::vessel
