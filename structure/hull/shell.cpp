#include <algorithm>

#include "mastori/structure/hull/members.hpp"

namespace mastori::structure {
namespace {

using vessel::Station;

/// At an upright stem or sternpost the shell leaves the centreline level with the neighbour's root, and closes on the
/// post above that.
double stepped_root(const Station& own, const Station& other) {
  if (other.closed()) return own.root;
  const double level = std::min(own.root, own.shell.reach_z(other.shell.at(other.root).z));
  return own.closed() || own.root - level > 2 * std::abs(own.x - other.x) ? level : own.root;
}

/// A fin that would run out as a spike, as it does up a steep stem, ends at this frame instead.
double root_toward(const Station& station, const Station& neighbour, double tolerance) {
  const double root = stepped_root(station, neighbour);
  const Vec3& tip = neighbour.shell.front();
  const bool runs_out = !(station.closed() && neighbour.closed()) && stepped_root(neighbour, station) < tolerance;
  return runs_out && angle_between(station.shell.front() - tip, station.shell.at(root) - tip) < 15 * degree ? 0 : root;
}

bool is_a_fold(const Station& station, const vessel::Knuckle& knuckle) {
  return knuckle.girth <= station.root + 1e-9 || station.shell.fold_at(knuckle.girth) > 3 * degree;
}

/// A frame runs on down the floor's edge: to a chine or a girder if one is in reach, else three quarters of the way.
double frame_foot(const Station& station) {
  if (!station.floor) return station.root;
  const auto girth_below_top = [&](double share) {
    return station.shell.reach_z(station.floor->top - share * station.floor->height);
  };
  const Range reach{girth_below_top(0.75) - station.floor->height / 3, girth_below_top(1.0 / 3)};
  std::vector<double> stops;
  stops.reserve(station.side_girders.size() + station.knuckles.size());
  for (const double y : station.side_girders) stops.push_back(station.shell.reach_y(y));
  for (const vessel::Knuckle& knuckle : station.knuckles) {
    if (is_a_fold(station, knuckle)) stops.push_back(knuckle.girth);
  }
  std::erase_if(stops, [&](double girth) { return !reach.holds(girth); });
  return stops.empty() ? girth_below_top(0.75) : std::ranges::max(stops);
}

Trace trace_of(const Station& station, const std::vector<std::string>& seams, double tolerance) {
  if (station.closed() && station.shell.length() < tolerance) return {Polyline({station.deck_edge()})};
  Trace trace{station.shell, {{"root", station.root, Mark::Kind::corner}}};
  for (const vessel::Knuckle& knuckle : station.knuckles) {
    if (is_a_fold(station, knuckle))
      trace.marks.push_back({"knuckle " + knuckle.name, knuckle.girth, Mark::Kind::knuckle});
  }
  if (station.closed()) return trace;
  const std::array girths{station.keel_seam, station.bilge_seam, station.sheer_seam};
  for (size_t i = 0; i < girths.size(); ++i) trace.marks.push_back({seams[i], girths[i], Mark::Kind::seam});
  if (station.floor) trace.marks.push_back({"floor edge", station.floor->edge});
  if (station.framed()) trace.marks.push_back({"frame foot", frame_foot(station)});
  return trace;
}

/// Where the hull is too thin to have two sides.
void add_fin(const Slipway& slipway, const Surface& shell) {
  Surface fin{.role = Role::fin, .strakes = {Member::keel}, .spacing = shell.spacing, .may_end_free = true};
  for (const auto& [bay, strip] : shell.strips) {
    if (strip.aft.from == 0 && strip.fore.from == 0) continue;
    fin.strips[bay] = {{0, strip.aft.from}, {0, strip.fore.from}};
    for (const int station : {bay, bay + 1})
      fin.traces[station] = {Polyline(shell.traces.at(station).line.between(0, slipway[station].root))};
  }
  if (!fin.strips.empty()) slipway.structure.add(fin);
}

}  // namespace

std::array<double, 2> roots_of_bay(const Slipway& slipway, int bay) {
  const double tolerance = slipway.structure.tolerance;
  return {root_toward(slipway[bay], slipway[bay + 1], tolerance),
          root_toward(slipway[bay + 1], slipway[bay], tolerance)};
}

int add_shell(const Slipway& slipway) {
  Structure& structure = slipway.structure;
  Surface shell{.role = Role::shell,
                .strakes = {Member::keel, Member::bottom, Member::side, Member::sheer_strake},
                .seams = {"keel seam", "bilge seam", "sheer seam"},
                .spacing = structure.frame_spacing};
  for (int i = 0; i < slipway.count(); ++i) shell.traces[i] = trace_of(slipway[i], shell.seams, structure.tolerance);
  for (int bay = 0; bay + 1 < slipway.count(); ++bay) {
    const auto [aft, fore] = roots_of_bay(slipway, bay);
    shell.strips[bay] = {{.from = aft}, {.from = fore}};
  }
  const int surface = structure.add(shell);
  add_fin(slipway, shell);

  for (int i = 0; i < slipway.count(); ++i) {
    const Station& station = slipway[i];
    if (!station.framed()) continue;
    structure.stiffeners.push_back(
        {.member = station.web ? Member::web_frame : Member::frame,
         .surface = surface,
         .station = i,
         .path = Polyline(station.shell.between(frame_foot(station), station.shell.length())),
         .web_plane = {1, 0, 0},
         .spacing = structure.frame_spacing});
  }
  return surface;
}

}  // namespace mastori::structure
