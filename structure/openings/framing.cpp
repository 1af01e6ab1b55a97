// The two sides that cross the cut profiles go on to the next whole one each way, and the other two join them.

#include <algorithm>

#include "mastori/structure/openings/openings.hpp"

namespace mastori::structure {
namespace {

class Framer {
 public:
  Framer(Structure& structure, const Opening& opening) : structure_(structure), opening_(opening) {}

  /// The strongest of those that it cuts.
  const Stiffener* cut_profile() const {
    const Stiffener* found = nullptr;
    for (const Stiffener& stiffener : structure_.stiffeners) {
      if (is_on_its_plating(stiffener) && !holds_an_edge(stiffener.duty) && is_cut(stiffener) &&
          (found == nullptr || is_a_web(stiffener.duty) || is_a_girder(stiffener.duty)))
        found = &stiffener;
    }
    return found;
  }

  void frame_in_a_sheet(const Stiffener& pattern) {
    const double x = opening_.x.from;
    for (const double z : {opening_.z.from, opening_.z.to}) {
      const Vec3 middle{x, opening_.y.middle(), z};
      const Range y = between_supports(middle);
      if (y.length() < far_away) add_in_plane(pattern, straight({x, y.from, z}, {x, y.to, z}));
    }
    for (const double y : {opening_.y.from, opening_.y.to})
      add_in_plane(pattern, straight({x, y, opening_.z.from}, {x, y, opening_.z.to}));
  }

  void frame_between_stations(const Stiffener& pattern) {
    const std::array ends{structure_.station_at(opening_.x.from), structure_.station_at(opening_.x.to)};
    std::array run = ends;
    for (const int end : {0, 1}) {
      const int way = 2 * end - 1;
      while (!pattern.runs_fore_and_aft() && !is_framed(run[end]) && side_at(run[end] + way, 0) &&
             side_at(run[end] + way, 1))
        run[end] += way;
    }
    for (const int station : ends) {
      for (const int surface : opening_.surfaces) add_across(pattern, surface, station);
    }
    for (const int side : {0, 1}) {
      std::vector<Vec3> toes;
      for (int i = run[0]; i <= run[1]; ++i) {
        if (const std::optional<Vec3> toe = side_at(i, side)) toes.push_back(*toe);
      }
      if (std::ssize(toes) == run[1] - run[0] + 1) add(pattern, run[0], Polyline(toes));
    }
  }

 private:
  bool is_on_its_plating(const Stiffener& stiffener) const { return opening_.is_in(stiffener.surface); }

  bool is_cut(const Stiffener& stiffener) const {
    const double margin = -structure_.tolerance + round_off;
    const Polyline& path = stiffener.path;
    const double x = path.front().x;
    if (opening_.is_in_sheets())
      return opening_.y.holds(path.front().y, margin) &&
             opening_.z.overlap({path.front().z, path.back().z}) > structure_.tolerance;
    if (!stiffener.runs_fore_and_aft()) {
      const auto [least, most] = std::minmax({path.front()[opening_.axis()], path.back()[opening_.axis()]});
      return opening_.x.holds(x, -round_off) && opening_.across().overlap({least, most}) > structure_.tolerance;
    }
    return opening_.x.overlap({x, path.back().x}) > round_off &&
           std::ranges::any_of(path.points(), [&](const Vec3& toe) {
             return opening_.x.holds(toe.x) && opening_.across().holds(toe[opening_.axis()], margin);
           });
  }

  /// In a sheet: from the nearest whole stiffener or edge on one side of the opening to the nearest on the other.
  Range between_supports(const Vec3& point) const {
    std::vector<Polyline> lines;
    for (const Stiffener& stiffener : structure_.stiffeners) {
      if (is_on_its_plating(stiffener)) lines.push_back(stiffener.path);
    }
    for (const int surface : opening_.surfaces)
      std::ranges::copy(structure_.surfaces[surface].sheet.value_or(Sheet{}).outline, std::back_inserter(lines));
    Range y;
    for (const Polyline& line : lines) {
      if (girth_on(line, point, structure_.tolerance) &&
          std::abs(line.front().y - line.back().y) > structure_.tolerance)
        return {};
      for (const Vec3& met : crossings(line, {point.x, -far_away, point.z}, {point.x, far_away, point.z})) {
        if (met.y < opening_.y.from + structure_.tolerance) y.from = std::max(y.from, met.y);
        if (met.y > opening_.y.to - structure_.tolerance) y.to = std::min(y.to, met.y);
      }
    }
    return y;
  }

  std::optional<Vec3> side_at(int station, int side) const {
    for (const int surface : opening_.surfaces) {
      const std::map<int, Trace>& traces = structure_.surfaces[surface].traces;
      if (!traces.contains(station)) continue;
      const auto [from, to] = opening_.side_at(structure_.stations[station], side);
      if (const std::vector<Vec3> met = crossings(traces.at(station).line, from, to); !met.empty()) return met.front();
    }
    return std::nullopt;
  }

  bool is_framed(int station) const {
    return std::ranges::any_of(structure_.stiffeners, [&](const Stiffener& other) {
      return is_on_its_plating(other) && other.station == station && !other.runs_fore_and_aft() &&
             !other.frames_an_opening;
    });
  }

  void add_across(const Stiffener& pattern, int surface, int station) {
    if (!structure_.surfaces[surface].traces.contains(station)) return;
    const Polyline& line = structure_.surfaces[surface].traces.at(station).line;
    const int axis = opening_.axis();
    Range reach = pattern.runs_fore_and_aft() ? Range() : opening_.across();
    for (const Stiffener& other : structure_.stiffeners) {
      if (!is_on_its_plating(other) || !other.runs_fore_and_aft() || other.station > station ||
          other.last_station() < station)
        continue;
      const double at = other.path.points()[station - other.station][axis];
      if (at < opening_.across().from + structure_.tolerance) reach.from = std::max(reach.from, at);
      if (at > opening_.across().to - structure_.tolerance) reach.to = std::min(reach.to, at);
    }
    const Polyline rising = line.back()[axis] >= line.front()[axis] ? line : reversed(line);
    const Range girths{rising.reach(axis, reach.from), rising.reach(axis, reach.to)};
    if (girths.length() > structure_.tolerance) add_in_plane(pattern, Polyline(rising.between(girths.from, girths.to)));
  }

  void add_in_plane(const Stiffener& pattern, const Polyline& path) {
    add(pattern, structure_.station_at(path.front().x), path);
  }

  /// Unless a profile is there already.
  void add(const Stiffener& pattern, int station, const Polyline& path) {
    const auto lies_along = [&](const Stiffener& other) {
      const auto is_on = [&](double part) {
        return girth_on(other.path, path.at(part * path.length()), structure_.tolerance);
      };
      return is_on_its_plating(other) && is_on(0.1) && is_on(0.5) && is_on(0.9);
    };
    if (std::ranges::any_of(structure_.stiffeners, lies_along)) return;
    const Vec3 web = pattern.web_at(pattern.path.back() - pattern.path.front());
    const Surface& own = structure_.surfaces[pattern.surface];
    const bool has_it = own.sheet || own.traces.contains(station);
    structure_.stiffeners.push_back({.member = pattern.member,
                                     .surface = has_it ? pattern.surface : opening_.surfaces.front(),
                                     .station = station,
                                     .path = path,
                                     .web = std::copysign(1.0, dot(web, opening_.normal)) * opening_.normal,
                                     .bears = false,
                                     .frames_an_opening = true});
  }

  Structure& structure_;
  const Opening& opening_;
};

}  // namespace

void add_framing(const Slipway& slipway, const Opening& opening, const Hole& hole) {
  Framer framer(slipway.structure, opening);
  const Stiffener* cut = framer.cut_profile();
  if (cut == nullptr) return;
  const Stiffener pattern = *cut;
  if (is_a_web(pattern.duty) || is_a_girder(pattern.duty)) {
    warn(slipway.structure.notes, hole.asked->place,
         message("\"{}\" cuts {}, whose rule still takes it as whole", hole.asked->name,
                 title_of(slipway.vessel.parts, pattern.member)));
  }
  opening.is_in_sheets() ? framer.frame_in_a_sheet(pattern) : framer.frame_between_stations(pattern);
}

}  // namespace mastori::structure
