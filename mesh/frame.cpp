// Marks the named points on each frame's rails. Where two come close, the one marked first keeps its place.

#include "mastori/mesh/frame.hpp"

#include <algorithm>

#include <fmt/format.h>

namespace mastori::mesh {

std::string names::knuckle(const std::string& name) { return "knuckle " + name; }
std::string names::girder(double y) { return fmt::format("girder {}", y); }
std::string names::pillar(double y) { return fmt::format("pillar {}", y); }
std::string names::stiffener(double y) { return fmt::format("stiffener {}", y); }

namespace {

using vessel::Station;
using Girths = std::map<std::string, double>;

/// It does not depend on the mesh size, so that a finer mesh is of the same structure.
double merge_tolerance(const vessel::Vessel& vessel, const vessel::Dimensions& dimensions) {
  const auto& tank = vessel.structure.double_bottom;
  return std::min({0.2 * dimensions.frame_spacing, dimensions.floor_height / 3, tank ? tank->top / 3 : 1e9});
}

/// Where the floor's top and the girders meet the shell.
Girths landings_of(const Station& station) {
  Girths landings;
  if (station.floor) landings[names::floor_edge] = station.floor->edge;
  for (const double y : station.side_girders) landings[names::girder(y)] = station.shell.reach_y(y);
  return landings;
}

/// A tank edge or a girder cannot cross a chine within a bay, so it meets the chine at the nearer frame.
void meet_chines(const std::array<const Station*, 2>& stations, const std::array<Girths*, 2>& landings,
                 double farthest) {
  for (const vessel::Knuckle& aft_chine : stations[0]->knuckles) {
    const auto fore_chine = std::ranges::find(stations[1]->knuckles, aft_chine.name, &vessel::Knuckle::name);
    if (fore_chine == stations[1]->knuckles.end() || stations[0]->shell.fold_at(aft_chine.girth) < 15 * degree)
      continue;
    for (auto& [name, aft_girth] : *landings[0]) {
      if (!landings[1]->contains(name)) continue;
      if (name == names::floor_edge &&
          !std::ranges::all_of(stations, [](const Station* s) { return s->floor && s->floor->inner_bottom; }))
        continue;
      double& fore_girth = landings[1]->at(name);
      const double aft_gap = aft_chine.girth - aft_girth;
      const double fore_gap = fore_chine->girth - fore_girth;
      if (aft_gap * fore_gap >= 0 || std::min(std::abs(aft_gap), std::abs(fore_gap)) > farthest) continue;
      if (std::abs(aft_gap) < std::abs(fore_gap)) {
        aft_girth = aft_chine.girth;
      } else {
        fore_girth = fore_chine->girth;
      }
    }
  }
}

/// At an upright stem or sternpost the shell leaves the centreline level with the neighbour's root, and closes on the
/// post above that.
double stepped_root(const Station& own, const Station& other) {
  if (other.closed()) return own.root;
  const double level = std::min(own.root, own.shell.reach_z(other.shell.at(other.root).z));
  return own.closed() || own.root - level > 2 * std::abs(own.x - other.x) ? level : own.root;
}

/// Where the shell toward a neighbouring frame leaves the centreline. A fin that would run out as a spike, as it does
/// up a steep stem, ends at this frame instead.
double root_toward(const Station& station, const Station& neighbour, double tolerance) {
  const double root = stepped_root(station, neighbour);
  const Vec3& tip = neighbour.shell.front();
  const bool runs_out = !(station.closed() && neighbour.closed()) && stepped_root(neighbour, station) < tolerance;
  return runs_out && angle_between(station.shell.front() - tip, station.shell.at(root) - tip) < 15 * degree ? 0 : root;
}

/// A frame runs on down the floor's edge: to a chine or a girder if one is in reach, else three quarters of the way.
double frame_foot(const Station& station, const Rail& shell, const Girths& landings) {
  if (!station.floor) return station.root;
  const auto girth_below_top = [&](double share) {
    return station.shell.reach_z(station.floor->top - share * station.floor->height);
  };
  const vessel::Range reach{girth_below_top(0.75) - station.floor->height / 3, girth_below_top(1.0 / 3)};
  std::vector<std::optional<double>> stops;
  for (const auto& [name, girth] : landings) stops.push_back(shell.find(name));
  for (const vessel::Knuckle& knuckle : station.knuckles) stops.push_back(shell.find(names::knuckle(knuckle.name)));
  std::erase_if(stops, [&](const auto& girth) { return !girth || !reach.holds(*girth); });
  return std::ranges::max(stops.empty() ? std::vector{std::optional(girth_below_top(0.75))} : stops).value_or(0);
}

Rail marked_shell(const vessel::Vessel& vessel, const vessel::Layout& layout, size_t index, const Girths& landings,
                  double tolerance) {
  const Station& station = layout.stations[index];
  const bool is_a_point = station.closed() && station.shell.length() < tolerance;
  Rail shell(is_a_point ? Polyline({station.deck_edge()}) : station.shell, tolerance);
  shell.mark(names::root, station.root);
  if (index > 0) shell.mark(names::aft_root, root_toward(station, layout.stations[index - 1], tolerance));
  if (index + 1 < layout.stations.size())
    shell.mark(names::fore_root, root_toward(station, layout.stations[index + 1], tolerance));
  for (const auto& [name, girth] : station.knuckles) {
    const bool on_centreline = girth <= station.root + 1e-9;
    if (on_centreline || station.shell.fold_at(girth) > 3 * degree) shell.mark(names::knuckle(name), girth);
  }
  if (station.closed()) return shell;

  for (const auto& [name, girth] : landings) shell.mark(name, girth);
  const auto outboard_of_floor = [&](double y) { return !station.floor || y > station.floor->half_breadth; };
  const auto girth_at = [&](double y) { return std::max(station.root, station.shell.reach_y(y)); };
  for (const double y : station.pillars) {
    if (outboard_of_floor(y)) shell.mark(names::pillar(y), girth_at(y));
  }
  for (const double y : station.stiffeners) shell.mark(names::stiffener(y), girth_at(y));
  const std::array seams{station.keel_seam, station.bilge_seam, station.sheer_seam};
  for (size_t i = 0; i < seams.size(); ++i) shell.mark(names::seams[i], seams[i]);
  if (station.framed()) shell.mark(names::frame_foot, frame_foot(station, shell, landings));
  if (station.bulkhead && station.stay)
    shell.mark(names::stay_foot, std::max(station.root, shell.length() - vessel.bulwark));
  return shell;
}

void mark_uprights(const Station& station, const std::vector<double>& girders, Rail& rail) {
  for (const double y : girders) rail.mark(names::girder(y), rail.line().reach_y(y));
  for (const double y : station.pillars) rail.mark(names::pillar(y), rail.line().reach_y(y));
  for (const double y : station.stiffeners) rail.mark(names::stiffener(y), rail.line().reach_y(y));
}

void mark_deck(const vessel::Layout& layout, Frame& frame, double tolerance) {
  const Station& station = *frame.station;
  // Round numbers are often just the tolerance apart, and round-off must not merge them at some frames only.
  frame.deck = Rail(station.deck, tolerance - 1e-9);
  for (const double y : station.deck_girders) frame.deck.mark(names::girder(y), station.deck.reach_y(y));
  for (int i = 0; i < std::ssize(layout.hatches); ++i) {
    const auto girth = [&](double y) {
      return std::copysign(frame.deck.mark(fmt::format("hatch {}", std::abs(y)), station.deck.reach_y(std::abs(y))), y);
    };
    if (layout.hatches[i].x.holds(station.x))
      frame.openings[i] = {girth(layout.hatches[i].y.from), girth(layout.hatches[i].y.to)};
  }
  mark_uprights(station, station.deck_girders, frame.deck);
}

/// Level, but for its last stretch if its edge has merged with a chine.
Rail marked_floor_top(const Station& station, const vessel::Floor& floor, const Vec3& edge, double spacing,
                      double tolerance) {
  const double level_to = std::max(station.side_girders.empty() ? 0 : station.side_girders.back(), edge.y - spacing);
  Rail top(Polyline({{station.x, 0, floor.top}, {station.x, std::min(level_to, edge.y - tolerance), floor.top}, edge}),
           tolerance);
  mark_uprights(station, station.side_girders, top);
  return top;
}

void draw_floor(Frame& frame, const vessel::Floor& floor, const Frame* previous, HalfHull& half, double spacing,
                double tolerance) {
  const int edge = frame.shell.node(frame.shell.girth(names::floor_edge));
  Rail& top = frame.floor_top.emplace(marked_floor_top(*frame.station, floor, half.points[edge], spacing, tolerance));
  top.divide(half.points, half.size, previous != nullptr && previous->floor_top ? &*previous->floor_top : nullptr, -1,
             edge);
  const auto add_end = [&](double y, double foot, double head) {
    const Rail* before =
        previous != nullptr && previous->girder_ends.contains(y) ? &previous->girder_ends.at(y) : nullptr;
    frame.girder_ends[y] = upright(half, frame.shell.node(foot), top.node(head), before);
  };
  add_end(0, frame.shell.girth(names::root), 0);
  for (const double y : frame.station->side_girders) {
    const double foot = frame.shell.girth(names::girder(y));
    const double head = top.girth(names::girder(y));
    if (foot < frame.shell.girth(names::floor_edge) && head < top.length()) add_end(y, foot, head);
  }
}

}  // namespace

Rail upright(HalfHull& half, int foot, int head, const Rail* previous) {
  Rail rail(Polyline({half.points[foot], half.points[head]}), 0);
  rail.divide(half.points, half.size, previous, foot, head);
  return rail;
}

const Rail& Frame::post(HalfHull& half, double girth, double height) {
  const auto [found, is_new] = posts.try_emplace({girth, height});
  if (is_new) {
    const int foot = deck.node(girth);
    half.points.push_back(half.points[foot] + Vec3{0, 0, height});
    found->second = Rail(Polyline({half.points[foot], half.points.back()}), 0);
    // Every post of one height gets the same count, whatever the round-off in its length.
    const int count = divisions(height, half.size);
    found->second.divide(half.points, height / count, nullptr, foot, static_cast<int>(half.points.size()) - 1);
  }
  return found->second;
}

vessel::Member strake_at(double girth, double keel_seam, double bilge_seam, double sheer_seam) {
  if (girth < keel_seam) return vessel::Member::keel;
  if (girth < bilge_seam) return vessel::Member::bottom;
  return girth < sheer_seam ? vessel::Member::side : vessel::Member::sheer_strake;
}

std::vector<Frame> draw_frames(const vessel::Vessel& vessel, const vessel::Layout& layout, HalfHull& half) {
  const std::vector<Station>& stations = layout.stations;
  const double spacing = layout.dimensions.frame_spacing;
  const double tolerance = merge_tolerance(vessel, layout.dimensions);
  std::vector<Girths> landings(stations.size());
  std::ranges::transform(stations, landings.begin(), landings_of);
  for (size_t i = 1; i < stations.size(); ++i)
    meet_chines({&stations[i - 1], &stations[i]}, {&landings[i - 1], &landings[i]}, 1.9 * tolerance);

  std::vector<Frame> frames(stations.size());
  for (size_t i = 0; i < stations.size(); ++i) {
    Frame& frame = frames[i];
    const Frame* previous = i > 0 ? &frames[i - 1] : nullptr;
    half.size = half.sizes[i];
    frame.station = &stations[i];
    frame.index = static_cast<int>(i);
    frame.shell = marked_shell(vessel, layout, i, landings[i], tolerance);
    frame.shell.divide(half.points, half.size, i > 0 ? &previous->shell : nullptr, -1, -1);
    mark_deck(layout, frame, tolerance);
    frame.deck.divide(half.points, half.size, i > 0 ? &previous->deck : nullptr, -1, frame.shell.nodes().back());
    if (const auto& floor = stations[i].floor) draw_floor(frame, *floor, previous, half, spacing, tolerance);
  }
  return frames;
}

}  // namespace mastori::mesh
