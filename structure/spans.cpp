#include "mastori/structure/spans.hpp"

#include <algorithm>
#include <functional>

#include "mastori/structure/proximity.hpp"

namespace mastori::structure {
namespace {

/// A pillar holds a girder that passes this close, in m.
constexpr double pillar_reach = 0.1;

/// From the nearest support on one side of `at` to the nearest on the other, within `ends`.
Range neighbours(const std::vector<double>& supports, double at, Range ends) {
  for (const double support : supports) {
    if (support < at - round_off) ends.from = std::max(ends.from, support);
    if (support > at + round_off) ends.to = std::min(ends.to, support);
  }
  return ends;
}

/// The x of each web that holds a surface, and of each wall that holds the points which `held` gives for its station.
std::vector<double> transverse_supports(const Structure& structure, const Surface& plating,
                                        const std::function<std::vector<Vec3>(int)>& held) {
  std::vector<double> xs;
  for (const Stiffener& stiffener : structure.stiffeners) {
    if (is_a_web(stiffener.duty) && !stiffener.frames_an_opening && !plating.part())
      xs.push_back(structure.stations[stiffener.station]);
  }
  for (const Surface& surface : structure.surfaces) {
    const bool is_its_own_wall = surface.role == Role::house_wall && surface.part() == plating.part();
    const bool is_a_bulkhead = surface.role == Role::bulkhead && surface.bears;
    if (!surface.sheet || (!is_its_own_wall && !is_a_bulkhead)) continue;
    const std::vector<Vec3> points = held(surface.sheet->station);
    if (!points.empty() && std::ranges::all_of(points, [&](const Vec3& point) { return surface.sheet->holds(point); }))
      xs.push_back(structure.stations[surface.sheet->station]);
  }
  return xs;
}

/// In m; 0 where it has no bracket.
double arm_at(const Stiffener& stiffener, const Vec3& end) {
  const auto is_there = [&](const Bracket& bracket) {
    return stiffener.runs_fore_and_aft() ? bracket.corner.x == end.x : distance(bracket.corner, end) < 10 * round_off;
  };
  const auto bracket = std::ranges::find_if(stiffener.brackets, is_there);
  return bracket != stiffener.brackets.end() ? bracket->size.arm / 1000 : 0;
}

class Spans {
 public:
  Spans(const Structure& structure, const CrossSection& section) : structure_(structure), section_(section) {}

  std::vector<Span> all() {
    for (const Stiffener* stiffener : section_.stiffeners) {
      if (!stiffener->frames_an_opening) add_in_plane(*stiffener);
    }
    for (const CrossSection::Profile& profile : section_.profiles) {
      if (!profile.is_open && !profile.stiffener->frames_an_opening) add_fore_and_aft(profile);
    }
    for (const Pillar* pillar : section_.pillars) add_pillar(*pillar);
    return std::move(found_);
  }

 private:
  /// The lines of the plating that can hold up what stands on a surface. A sheet is stiff only in its own plane.
  std::vector<Polyline> lines_that_hold(const Surface& own) const {
    std::vector<Polyline> lines;
    for (const auto& [surface, member, line] : section_.strakes) {
      if (surface->bears && (own.sheet || surface->role != own.role)) lines.push_back(line);
    }
    for (const Surface* surface : section_.sheets) {
      if (surface->bears && surface->sheet && !own.sheet)
        std::ranges::copy(surface->sheet->outline, std::back_inserter(lines));
    }
    return lines;
  }

  std::vector<Vec3> points_that_hold(const Stiffener& stiffener, const std::vector<Polyline>& lines) const {
    const Polyline& path = stiffener.path;
    std::vector<Vec3> points;
    for (const Polyline& line : lines) {
      points.insert(points.end(), {line.front(), line.back()});
      if (is_straight(path)) std::ranges::copy(crossings(line, path.front(), path.back()), std::back_inserter(points));
    }
    for (const CrossSection::Profile& profile : section_.profiles) {
      if (is_a_girder(profile.stiffener->duty) && profile.stiffener->bears && !is_a_web(stiffener.duty))
        points.push_back(profile.toe);
    }
    for (const Pillar* pillar : section_.pillars) {
      if (stiffener.duty == Duty::web_beam) points.push_back(pillar->ends[1]);
    }
    return points;
  }

  bool is_held_all_along(const Surface& own, const std::vector<Polyline>& lines, const Vec3& middle) const {
    const auto is_on = [&](const Polyline& line) { return girth_on(line, middle).has_value(); };
    const auto is_in = [&](const Surface* other) {
      return other->bears && other->sheet && other->sheet->holds(middle);
    };
    return std::ranges::any_of(lines, is_on) || (!own.sheet && std::ranges::any_of(section_.sheets, is_in));
  }

  /// A web in a station's plane leans to plating that runs in toward an end.
  double lean_at(const Surface& surface, const Vec3& point) const {
    const int station = section_.station;
    if (!surface.traces.contains(station)) return 90 * degree;
    const Polyline& own = surface.traces.at(station).line;
    const double girth = girth_on(own, point, far_away).value_or(0);
    const Vec3 normal = cross({1, 0, 0}, own.at(girth + 1e-3) - own.at(girth - 1e-3));
    const auto nearest = [&](int other, int bay) {
      if (!surface.strips.contains(bay)) return point;
      const Polyline& line = surface.traces.at(other).line;
      return line.at(girth_on(line, {line.front().x, point.y, point.z}, far_away).value_or(0));
    };
    const Vec3 run = nearest(station + 1, station) - nearest(station - 1, station - 1);
    return std::atan2(run.x * norm(normal), std::abs(dot(run, normal)));
  }

  /// A beam that crosses the ship stands on its surface's twin too, and a wall may relieve one side alone.
  double carried_by_a_web(const Surface& surface, const Polyline& line) const {
    double most = 0;
    for (const Surface& other : structure_.surfaces) {
      if (other.strakes != surface.strakes || !other.traces.contains(section_.station)) continue;
      const Polyline& trace = other.traces.at(section_.station).line;
      const auto is_on_it = [&](double part) { return girth_on(trace, line.at(part * line.length())).has_value(); };
      if (is_on_it(0.01) || is_on_it(0.99))
        most = std::max(most, between_webs(structure_, other, section_.station).length() / 2);
    }
    return most;
  }

  double breadth_carried_by(const Stiffener& stiffener, const Polyline& line) const {
    if (is_a_web(stiffener.duty)) return carried_by_a_web(structure_.surfaces[stiffener.surface], line);
    const auto is_a_bottom_longitudinal = [](const CrossSection::Profile& other) {
      return other.stiffener->duty == Duty::longitudinal && other.stiffener->web == Vec3{0, 0, 1};
    };
    if (stiffener.duty != Duty::face_bar || std::ranges::none_of(section_.profiles, is_a_bottom_longitudinal))
      return stiffener.spacing;
    const Surface& shell = *std::ranges::find(structure_.surfaces, Role::shell, &Surface::role);
    return between_webs(structure_, shell, section_.station).length() / 2;
  }

  void add_in_plane(const Stiffener& stiffener) {
    const Surface& surface = structure_.surfaces[stiffener.surface];
    const Polyline& path = stiffener.path;
    const std::vector<Polyline> lines =
        holds_an_edge(stiffener.duty) ? std::vector<Polyline>() : lines_that_hold(surface);
    std::vector girths{0.0, path.length()};
    for (const Vec3& point : points_that_hold(stiffener, lines)) girths.push_back(girth_on(path, point).value_or(0));
    std::ranges::sort(girths);
    for (size_t i = 1; i < girths.size(); ++i) {
      const Polyline line(path.between(girths[i - 1], girths[i]));
      const Vec3 middle = line.at(line.length() / 2);
      if (line.length() < 10 * round_off || is_held_all_along(surface, lines, middle)) continue;
      const Vec3 chord = line.back() - line.front();
      found_.push_back({.member = stiffener.member,
                        .duty = stiffener.duty,
                        .surface = &surface,
                        .plating = plating_beside(surface.strake_at(section_.station, middle)),
                        .line = line,
                        .length = stiffener.ends_on_a_longitudinal
                                      ? norm(chord)
                                      : std::abs(is_a_beam(stiffener.duty) ? chord.y : chord.z),
                        .breadth = breadth_carried_by(stiffener, line),
                        .lean = is_a_beam(stiffener.duty) ? 90 * degree : lean_at(surface, middle),
                        .is_a_cantilever = (stiffener.free_ends[0] && girths[i - 1] < round_off) ||
                                           (stiffener.free_ends[1] && girths[i] > path.length() - round_off),
                        .arms = {arm_at(stiffener, line.front()), arm_at(stiffener, line.back())}});
    }
  }

  /// Half the way across a deck, to the nearest of these supports or of the plating under it on each side.
  double carried_breadth(const Surface& deck, std::vector<double> supports, double y) const {
    std::vector<Polyline> halves;
    for (const Surface& other : structure_.surfaces) {
      if (other.strakes == deck.strakes && other.traces.contains(section_.station))
        halves.push_back(other.traces.at(section_.station).line);
    }
    for (const Polyline& line : lines_that_hold(deck)) {
      const Vec3& head = line.back();
      const auto is_over_it = [&](const Polyline& half) { return girth_on(half, head).has_value(); };
      if (is_straight(line) && head.y == line.front().y && std::ranges::any_of(halves, is_over_it))
        supports.push_back(head.y);
    }
    return neighbours(supports, y, breadth_of(halves)).length() / 2;
  }

  /// Half the way up and down the side, to what else holds the frames.
  double carried_height(const Surface& shell, const Vec3& toe) const {
    const Trace& trace = shell.traces.at(section_.station);
    std::vector<double> supports;
    for (const Polyline& line : lines_that_hold(shell)) {
      if (girth_on(trace.line, line.back())) supports.push_back(line.back().z);
    }
    for (const CrossSection::Profile& other : section_.profiles) {
      if (other.stiffener->duty == Duty::stringer && other.stiffener->bears) supports.push_back(other.toe.z);
    }
    return neighbours(supports, toe.z, {trace.line.at(trace.girth_of("floor edge").value_or(0)).z, trace.line.back().z})
               .length() /
           2;
  }

  /// The x of all that holds up a line along a surface, which has a point at some stations.
  std::vector<double> supports_along(const Surface& surface,
                                     const std::function<std::vector<Vec3>(int)>& points) const {
    std::vector<double> xs = transverse_supports(structure_, surface, points);
    for (const Pillar& pillar : structure_.pillars) {
      const auto is_on_it = [&](const Vec3& point) { return distance(point, pillar.ends[1]) < pillar_reach; };
      if (std::ranges::any_of(points(pillar.station), is_on_it)) xs.push_back(structure_.stations[pillar.station]);
    }
    return xs;
  }

  /// Between the web and the plating, as a station's plane shows them.
  double lean_of(const CrossSection::Profile& profile) const {
    const Surface& surface = structure_.surfaces[profile.stiffener->surface];
    if (surface.role != Role::shell) return 90 * degree;
    const Polyline& line = surface.traces.at(section_.station).line;
    const double girth = girth_on(line, profile.toe, far_away).value_or(0);
    const double angle = angle_between(profile.web, line.at(girth + 1e-3) - line.at(girth - 1e-3));
    return std::min(angle, 180 * degree - angle);
  }

  double breadth_carried_by(const CrossSection::Profile& profile) const {
    const Stiffener& stiffener = *profile.stiffener;
    const Surface& surface = structure_.surfaces[stiffener.surface];
    if (stiffener.duty == Duty::stringer) return carried_height(surface, profile.toe);
    if (stiffener.duty != Duty::girder) return stiffener.spacing;
    std::vector<double> girders;
    for (const CrossSection::Profile& other : section_.profiles) {
      const Stiffener& own = *other.stiffener;
      if (own.duty == Duty::girder && own.bears && structure_.surfaces[own.surface].strakes == surface.strakes)
        girders.push_back(other.toe.y);
    }
    return carried_breadth(surface, girders, profile.toe.y);
  }

  void add_fore_and_aft(const CrossSection::Profile& profile) {
    const Stiffener& stiffener = *profile.stiffener;
    const Surface& surface = structure_.surfaces[stiffener.surface];
    if (stiffener.duty == Duty::rail || (stiffener.duty == Duty::face_bar && !surface.part())) return;
    const double x = section_.x;
    const std::vector<double> supports = supports_along(surface, [&](int station) {
      const bool has_one = station >= stiffener.station && station <= stiffener.last_station();
      return has_one ? std::vector{stiffener.path.points()[station - stiffener.station]} : std::vector<Vec3>();
    });
    const Range ends{stiffener.path.front().x, stiffener.path.back().x};
    Range reach = neighbours(supports, x, ends);
    if (std::ranges::count(supports, x) > 0)
      reach = x - reach.from > reach.to - x ? Range{reach.from, x} : Range{x, reach.to};
    found_.push_back({.member = stiffener.member,
                      .duty = stiffener.duty,
                      .surface = &surface,
                      .plating = surface.strake_at(section_.station, profile.toe),
                      .line = Polyline({profile.toe}),
                      .length = reach.length(),
                      .breadth = breadth_carried_by(profile),
                      .bays = {section_.station > stiffener.station, section_.station < stiffener.last_station()},
                      .lean = holds_an_edge(stiffener.duty) ? 90 * degree : lean_of(profile),
                      .is_a_cantilever = stiffener.bears && ((stiffener.free_ends[0] && reach.from == ends.from) ||
                                                             (stiffener.free_ends[1] && reach.to == ends.to)),
                      .arms = {arm_at(stiffener, {reach.from, 0, 0}), arm_at(stiffener, {reach.to, 0, 0})}});
  }

  void add_pillar(const Pillar& pillar) {
    const Surface& surface = structure_.surfaces[pillar.surface];
    const Vec3& head = pillar.ends[1];
    std::vector<double> pillars;
    for (const Pillar* other : section_.pillars) {
      if (other->member == pillar.member) pillars.push_back(other->ends[1].y);
    }
    const std::vector<double> supports = supports_along(surface, [&](int station) {
      if (!surface.traces.contains(station)) return std::vector<Vec3>();
      const auto over_it = on_deck(structure_, surface.part().value_or(vessel::main_deck), station, head.y);
      return std::vector{over_it ? over_it->at : surface.traces.at(station).line.back()};
    });
    const Range deck{structure_.stations[surface.traces.begin()->first],
                     structure_.stations[surface.traces.rbegin()->first]};
    found_.push_back({.member = pillar.member,
                      .duty = pillar.duty,
                      .surface = &surface,
                      .plating = surface.strakes.front(),
                      .line = straight(pillar.ends[0], head),
                      .length = distance(pillar.ends[0], head),
                      .breadth = carried_breadth(surface, pillars, head.y),
                      .carried_length = neighbours(supports, section_.x, deck).length() / 2});
  }

  const Structure& structure_;
  const CrossSection& section_;
  std::vector<Span> found_;
};

}  // namespace

Range between_webs(const Structure& structure, const Surface& surface, int station) {
  const std::vector<double> webs = transverse_supports(structure, surface, [&](int other) {
    if (!surface.traces.contains(other)) return std::vector<Vec3>();
    const Polyline& line = surface.traces.at(other).line;
    return std::vector{line.at(0.5 * line.length()), line.back()};
  });
  return neighbours(webs, structure.stations[station], {structure.stations.front(), structure.stations.back()});
}

std::vector<Span> spans_of(const Structure& structure, const CrossSection& section) {
  return Spans(structure, section).all();
}

std::vector<FieldsAndSpans> fields_and_spans(const Structure& structure) {
  std::vector<FieldsAndSpans> all;
  for (int station = 0; station < std::ssize(structure.stations); ++station) {
    const CrossSection section = cut(structure, station);
    all.push_back({fields_of(structure, section), spans_of(structure, section)});
  }
  return all;
}

}  // namespace mastori::structure
