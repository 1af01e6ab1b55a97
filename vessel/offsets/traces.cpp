// From the points of each station to its section.

#include <algorithm>
#include <map>

#include "mastori/base/curve.hpp"
#include "mastori/base/limits.hpp"
#include "mastori/vessel/offsets/layouts.hpp"

namespace mastori::vessel {
namespace {

bool segments_cross(const Vec3& a, const Vec3& b, const Vec3& c, const Vec3& d) {
  const auto hand = [](const Vec3& from, const Vec3& to, const Vec3& point) {
    return cross(to - from, point - from).x;
  };
  return hand(a, b, c) * hand(a, b, d) < -1e-18 && hand(c, d, a) * hand(c, d, b) < -1e-18;
}

void check_shape(const Trace& station, bool is_faired, Notices& warnings) {
  const double x = station.front().point.x;
  const Message remedy = message("List each station's points in order, from the keel up to the deck edge");
  const auto [lowest, highest] = std::ranges::minmax(station, {}, [](const Offset& offset) { return offset.point.z; });
  // A spray rail may dip a little. A tunnel would leave floors with nothing to stand on.
  const double allowed_dip = 0.03 * (highest.point.z - lowest.point.z);
  double reached = station.front().point.z;
  bool has_breadth = false;
  const auto outboard = std::ranges::count_if(station, [](const Offset& offset) { return offset.point.y > 0; });
  const double sharp = (outboard <= 3 ? 45 : 60) * degree;  // so few points seldom mean a curve
  for (size_t i = 1; i < station.size(); ++i) {
    const auto& [point, knuckle, place] = station[i];
    const Vec3& before = station[i - 1].point;
    const double bend = i >= 2 ? angle_between(before - station[i - 2].point, point - before) : 0;
    bool crosses = bend > 175 * degree;
    for (size_t j = std::max(i, 2UL) - 2; j >= 1 && station[j].point.z >= std::min(before.z, point.z) - allowed_dip;
         --j)
      crosses |= segments_cross(station[j - 1].point, station[j].point, before, point);
    if (crosses) throw InputError(place, message("the section at x = {:g} crosses itself", x), remedy);
    if (point.z < reached - allowed_dip) {
      throw InputError(place,
                       message("the section at x = {:g} turns back down, from z = {:g} to {:g}", x, reached, point.z),
                       remedy);
    }
    reached = std::max(reached, point.z);
    has_breadth |= before.y > 0;
    // Below the deck it may, as a bulb does.
    if (is_faired && has_breadth && point.y == 0 && i + 1 == station.size() && before.y > point.z - before.z) {
      throw InputError(place, message("the section at x = {:g} comes back to the centreline", x),
                       "End it at the deck edge: mastori adds the deck");
    }
    if (is_faired && bend > sharp && station[i - 1].knuckle.empty() && before.y > 0) {
      warn(warnings, station[i - 1].place,
           message("the section turns {:.0f}° here and is faired round; name a knuckle if it is a corner",
                   bend / degree));
    }
  }
}

/// Puts the station's knuckles into the hull's list of creases.
void merge_creases(const Trace& station, std::vector<std::string>& creases) {
  std::ptrdiff_t next = 0;
  for (const auto& [point, knuckle, place] : station) {
    if (knuckle.empty()) continue;
    std::ptrdiff_t at = std::ranges::find(creases, knuckle) - creases.begin();
    if (at == std::ssize(creases)) {
      at = next;
      creases.insert(creases.begin() + at, knuckle);
      if (creases.size() > limits::knuckles) limits::refuse(place, "knuckles", limits::knuckles);
    }
    if (at < next) {
      throw InputError(place,
                       message("the knuckle \"{}\" comes twice at x = {:g}, or out of its order at other stations",
                               knuckle, point.x),
                       "Give each crease a name of its own, and the same order from the keel up at every station");
    }
    next = at + 1;
  }
}

void warn_of_lone_knuckles(const std::vector<Trace>& stations, Notices& warnings) {
  std::map<std::string, std::vector<Place>> places;
  for (const Trace& station : stations) {
    for (const Offset& offset : station) places[offset.knuckle].push_back(offset.place);
  }
  for (const auto& [name, found] : places) {
    if (name.empty() || found.size() > 1) continue;
    warn(warnings, found.front(), message("the knuckle \"{}\" is at this station alone; check its spelling", name));
  }
}

/// Continues `line` by a shape-preserving curve through the points of one piece between creases.
void fair(const std::vector<Vec3>& piece, std::vector<Vec3>& line) {
  const std::vector<double> chords = Polyline(piece).girths();
  std::vector<double> ys;
  std::vector<double> zs;
  for (const Vec3& point : piece) {
    ys.push_back(point.y);
    zs.push_back(point.z);
  }
  const Curve y = Curve::shape_preserving(chords, ys);
  const Curve z = Curve::shape_preserving(chords, zs);
  const int steps = piece.size() > 100 ? 2 : fairing_steps;
  for (size_t i = 1; i < piece.size(); ++i) {
    for (int step = 1; step <= steps; ++step) {
      const double along = std::lerp(chords[i - 1], chords[i], static_cast<double>(step) / steps);
      line.push_back({piece[i].x, y(along), z(along)});
    }
  }
}

Section section_of(const Trace& station, bool is_faired) {
  std::vector<Vec3> line{station.front().point};
  std::vector<Vec3> piece = line;
  Section section;
  for (const Offset& offset : station) {
    if (distance(offset.point, piece.back()) > 1e-7) piece.push_back(offset.point);
    if (offset.knuckle.empty() && &offset != &station.back()) continue;
    if (is_faired) {
      fair(piece, line);
    } else {
      line.insert(line.end(), piece.begin() + 1, piece.end());
    }
    piece = {offset.point};
    if (!offset.knuckle.empty()) section.knuckles.push_back({offset.knuckle, Polyline(line).length()});
  }
  section.line = Polyline(line);
  return section;
}

}  // namespace

Offsets offsets_of(std::vector<Trace> stations, bool is_faired, Notices& warnings) {
  if (stations.size() > limits::stations) limits::refuse(stations.back().front().place, "stations", limits::stations);
  const bool flat_bottomed = is_faired && std::ranges::any_of(stations, [](const Trace& station) {
                               return station.front().point.y > 0 && station.front().knuckle.empty();
                             });
  warn_of_lone_knuckles(stations, warnings);
  Original original;
  for (const Trace& station : stations) {
    std::ranges::transform(station, std::back_inserter(original.stations.emplace_back()), &Offset::point);
  }
  Offsets offsets{.reach_the_deck = true, .original = std::make_shared<Original>(std::move(original))};
  for (Trace& station : stations) {
    const Offset first = station.front();
    const double x = first.point.x;
    if (station.size() > limits::station_points)
      limits::refuse(first.place, "points in one station", limits::station_points);
    const bool at_an_end = &station == &stations.front() || &station == &stations.back();
    if (station.back().point.z <= first.point.z && (!at_an_end || (is_faired && station.back().point.y > 0))) {
      throw InputError(first.place,
                       message("the section at x = {:g} does not rise from its first point to its last", x),
                       "Give each station its points from the keel up to the deck edge, all with the same x");
    }
    // A station that starts off the centreline has a flat bottom out to there.
    const Offset keel{{x, 0, first.point.z}, "", first.place};
    if (flat_bottomed) station.insert(station.begin(), {first.point, flat_of_bottom, first.place});
    station.insert(station.begin(), keel);
    check_shape(station, is_faired, warnings);
    merge_creases(station, offsets.creases);
    offsets.stations.push_back(section_of(station, is_faired));
  }
  return offsets;
}

}  // namespace mastori::vessel
