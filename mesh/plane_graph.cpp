// Whatever is chosen here goes by distances from the centreline and never by the side, so that twins mesh as twins.

#include "mastori/mesh/plane_graph.hpp"

#include <algorithm>
#include <numeric>

#include "mastori/mesh/hull_mesh.hpp"
#include "mastori/structure/lines.hpp"

namespace mastori::mesh {
namespace {

using structure::round_off;

auto inboard_first(const Vec3& point) { return std::pair(std::abs(point.y), point.z); }

/// The line between two girths, with its ends moved. Each move fades out over `reach`, or at the other end.
Polyline bent(const Polyline& line, const vessel::Range& girths, const std::array<Vec3, 2>& ends, double reach) {
  const Polyline part(line.between(girths.from, girths.to));
  const std::array moves{ends[0] - part.front(), ends[1] - part.back()};
  reach = std::min(reach, part.length());
  std::vector<double> places = part.girths();
  if (norm(moves[0]) > round_off) places.push_back(reach);
  if (norm(moves[1]) > round_off) places.push_back(part.length() - reach);
  std::ranges::sort(places);
  std::vector points{ends[0]};
  for (const double girth : places) {
    if (!vessel::Range{0, part.length()}.holds(girth, -round_off)) continue;
    points.push_back(part.at(girth) + std::max(0.0, 1 - girth / reach) * moves[0] +
                     std::max(0.0, 1 - (part.length() - girth) / reach) * moves[1]);
  }
  points.push_back(ends[1]);
  return Polyline(points);
}

}  // namespace

int Path::place_of(int node) const {
  const auto found = std::ranges::find(nodes, node);
  return found != nodes.end() ? static_cast<int>(found - nodes.begin()) : -1;
}

int PlaneGraph::add_line(Polyline line, Firmness firmness, std::string name) {
  const Firmness of_ends = firmness >= Firmness::stiffener ? Firmness::loose : firmness;
  add_point(line.front(), of_ends, name.empty() ? "" : name + " start");
  add_point(line.back(), of_ends, name.empty() ? "" : name + " end");
  lines_.push_back({std::move(line), firmness, std::move(name)});
  return line_count() - 1;
}

int PlaneGraph::add_point(const Vec3& at, Firmness firmness, const std::string& name) {
  auto point = std::ranges::find_if(points_, [&](const Point& other) { return distance(other.at, at) < round_off; });
  if (point == points_.end())
    point = points_.insert(point, {{at.x, std::abs(at.y) < round_off ? 0 : at.y, at.z}, firmness});
  point->firmness = std::min(point->firmness, firmness);
  if (!name.empty()) point->names.insert(name);
  return static_cast<int>(point - points_.begin());
}

int PlaneGraph::kept(int point) const {
  while (points_[point].merged_into >= 0) point = points_[point].merged_into;
  return point;
}

std::vector<int> PlaneGraph::firmest_first() const {
  std::vector<int> order(lines_.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](int line) { return lines_[line].firmness; });
  return order;
}

// Curved lines follow the hull's own, so they meet each other only at their ends.
void PlaneGraph::add_meetings(const std::vector<int>& order) {
  for (const int one : order) {
    const Line& straight = lines_[one];
    if (!structure::is_straight(straight.drawn)) continue;
    for (const int other : order) {
      const Line& line = lines_[other];
      const bool is_named = !straight.name.empty() && !line.name.empty();
      for (const Vec3& at : structure::crossings(line.drawn, straight.drawn.front(), straight.drawn.back())) {
        add_point(at, std::max(straight.firmness, line.firmness), is_named ? straight.name + " on " + line.name : "");
      }
    }
  }
}

// Straight lines that run side by side stop at each other's points, so that they can be meshed as one.
void PlaneGraph::share_stops(double tolerance) {
  std::vector<Line*> straight;
  for (Line& line : lines_) {
    if (line.firmness > Firmness::flat && structure::is_straight(line.drawn)) straight.push_back(&line);
  }
  const auto way = [](const Line* line) { return unit(line->drawn.back() - line->drawn.front()); };
  std::vector<std::pair<Line*, Stop>> shared;
  for (Line* line : straight) {
    for (const Line* other : straight) {
      if (other == line || norm(cross(way(line), way(other))) > 0.1) continue;
      for (const Stop& stop : other->stops) {
        const double girth = structure::girth_on(line->drawn, points_[stop.point].at, tolerance - 1e-9).value_or(0);
        if (vessel::Range{0, line->drawn.length()}.holds(girth, -tolerance))
          shared.push_back({line, {girth, stop.point}});
      }
    }
  }
  for (const auto& [line, stop] : shared) {
    const auto is_there = [&, girth = stop.girth](const Stop& own) { return std::abs(own.girth - girth) < tolerance; };
    if (std::ranges::none_of(line->stops, is_there))
      line->stops.insert(std::ranges::upper_bound(line->stops, stop.girth, {}, &Stop::girth), stop);
  }
}

void PlaneGraph::merge_stops(Line& line, double tolerance) {
  std::vector<Stop> turns = line.stops;
  std::ranges::stable_sort(turns, {}, [&](const Stop& stop) {
    const Point& point = points_[kept(stop.point)];
    const bool is_an_end = std::min(stop.girth, line.drawn.length() - stop.girth) < round_off;
    return std::tuple(!point.settled, !is_an_end, point.firmness, inboard_first(point.at));
  });
  std::vector<Stop> staying;
  for (const Stop& stop : turns) {
    Point& point = points_[kept(stop.point)];
    const auto gap = [&](const Stop& other) { return std::abs(other.girth - stop.girth); };
    const auto nearest = std::ranges::min_element(staying, {}, gap);
    // Round numbers are often just the tolerance apart, and round-off must not merge them at some stations only.
    const bool is_close = nearest != staying.end() && gap(*nearest) < tolerance - 1e-9;
    const bool gives_way = is_close && !point.settled && point.firmness != Firmness::envelope &&
                           (point.at.y != 0 || points_[kept(nearest->point)].at.y == 0);
    if (!gives_way) {
      staying.push_back(stop);
    } else if (const int into = kept(nearest->point); into != kept(stop.point)) {
      points_[into].names.merge(point.names);
      point.merged_into = into;
    }
  }

  std::vector<Stop> merged;
  const auto miss = [&](const Stop& stop) { return distance(line.drawn.at(stop.girth), points_[stop.point].at); };
  for (Stop stop : line.stops) {
    stop.point = kept(stop.point);
    const auto same = std::ranges::find(merged, stop.point, &Stop::point);
    if (same != merged.end()) {
      stop = std::ranges::min(*same, stop, {}, miss);
      merged.erase(same, merged.end());
    }
    merged.push_back(stop);
  }
  line.stops = merged;
}

// A line whose foot has slid along a firmer one takes its other points sideways with it. A flat keeps its level.
void PlaneGraph::settle_stops(const Line& line) {
  std::vector<double> girths;
  std::vector<Vec3> moves;
  for (const auto& [girth, point] : line.stops) {
    if (!points_[point].settled) continue;
    girths.push_back(girth);
    moves.push_back(points_[point].at - line.drawn.at(girth));
  }
  for (const auto& [girth, point] : line.stops) {
    if (std::exchange(points_[point].settled, true) || girths.empty() || line.firmness <= Firmness::flat) continue;
    const size_t after = std::ranges::upper_bound(girths, girth) - girths.begin();
    Vec3 move = after == 0 ? moves.front() : moves[after - 1];
    if (after > 0 && after < girths.size())
      move = lerp(move, moves[after], (girth - girths[after - 1]) / (girths[after] - girths[after - 1]));
    const Vec3 way = unit(line.drawn.back() - line.drawn.front());
    move -= dot(move, way) * way;
    move += line.drawn.at(girth) - points_[point].at;
    if (norm(move) > 3 * round_off) points_[point].at += Vec3{0, points_[point].at.y != 0 ? move.y : 0, move.z};
  }
}

// NOLINTNEXTLINE(misc-no-recursion): each step goes farther along the line
std::vector<int> PlaneGraph::stretches_along(const Stretch& wanted, int point, double tolerance) const {
  const auto girth_of = [&](const Vec3& at) { return structure::girth_on(wanted.shape, at, tolerance).value_or(-1); };
  std::vector<int> fewest;
  for (int number = 0; number < std::ssize(stretches_); ++number) {
    const Stretch& other = stretches_[number];
    if ((other.from != point && other.to != point) || girth_of(other.shape.at(other.shape.length() / 2)) < 0) continue;
    const int next = other.from == point ? other.to : other.from;
    if (next == wanted.to) return {number};
    const double girth = girth_of(points_[next].at);
    if (girth - girth_of(points_[point].at) <= 0.7 * other.shape.length() || girth > wanted.shape.length() - round_off)
      continue;
    std::vector<int> rest = stretches_along(wanted, next, tolerance);
    if (rest.empty() || (!fewest.empty() && rest.size() >= fewest.size())) continue;
    fewest = std::move(rest);
    fewest.insert(fewest.begin(), number);
  }
  return fewest;
}

void PlaneGraph::add_stretches(Line& line, double tolerance, double slope_length) {
  std::vector stops{line.stops.front()};
  for (size_t i = 1; i < line.stops.size(); ++i) {
    const auto& [from_girth, from] = line.stops[i - 1];
    const auto& [to_girth, to] = line.stops[i];
    Stretch stretch{from, to,
                    bent(line.drawn, {from_girth, to_girth}, {points_[from].at, points_[to].at},
                         line.firmness == Firmness::flat ? slope_length : 1e9)};
    std::vector<int> own = stretches_along(stretch, from, tolerance);
    if (own.empty()) {
      if (inboard_first(points_[to].at) < inboard_first(points_[from].at))
        stretch = {to, from, structure::reversed(stretch.shape)};
      own = {static_cast<int>(stretches_.size())};
      stretches_.push_back(std::move(stretch));
    }
    for (const int number : own) {
      const Stretch& each = stretches_[number];
      stops.push_back({to_girth, each.from == stops.back().point ? each.to : each.from});
      line.stretches.push_back(number);
    }
  }
  line.stops = stops;
}

void PlaneGraph::join(double tolerance, double slope_length) {
  const std::vector<int> order = firmest_first();
  add_meetings(order);
  for (Line& line : lines_) {
    for (int point = 0; point < std::ssize(points_); ++point) {
      if (const auto girth = structure::girth_on(line.drawn, points_[point].at, 2 * round_off))
        line.stops.push_back({*girth, point});
    }
    std::ranges::sort(line.stops, {}, &Stop::girth);
  }
  share_stops(tolerance);
  for (const int line : order) {
    merge_stops(lines_[line], tolerance);
    settle_stops(lines_[line]);
    add_stretches(lines_[line], tolerance, slope_length);
  }
}

std::vector<int> PlaneGraph::counts_between(const std::string& line, const Point& from, const Point& to) const {
  const auto own = std::ranges::find(lines_, line, &Line::name);
  if (line.empty() || own == lines_.end()) return {};
  const auto places_like = [&](const Point& other) {
    std::vector<int> places;
    for (const Stop& stop : own->stops) {
      const Point& point = points_[stop.point];
      if (std::ranges::any_of(point.names, [&](const std::string& name) { return other.names.contains(name); }))
        places.push_back(own->path.place_of(point.node));
    }
    return places;
  };
  std::vector<int> counts;
  for (const int first : places_like(from)) {
    for (const int last : places_like(to)) counts.push_back(last - first);
  }
  return counts;
}

void PlaneGraph::number_points(std::vector<Vec3>& nodes) {
  for (Point& point : points_) {
    if (point.merged_into >= 0) continue;
    point.node = static_cast<int>(nodes.size());
    nodes.push_back(point.at);
  }
}

void PlaneGraph::divide(Stretch& stretch, int count, std::vector<Vec3>& nodes) {
  stretch.nodes = {points_[stretch.from].node};
  for (int step = 1; step < count; ++step) {
    stretch.nodes.push_back(static_cast<int>(nodes.size()));
    nodes.push_back(stretch.shape.at(stretch.shape.length() * step / count));
  }
  stretch.nodes.push_back(points_[stretch.to].node);
}

void PlaneGraph::divide(std::vector<Vec3>& nodes, double size, const PlaneGraph* previous) {
  number_points(nodes);
  for (const int number : firmest_first()) {
    Line& line = lines_[number];
    std::vector shape{points_[line.stops.front().point].at};
    line.path = {.nodes = {points_[line.stops.front().point].node}, .girths = {0}};
    for (size_t i = 0; i < line.stretches.size(); ++i) {
      Stretch& stretch = stretches_[line.stretches[i]];
      const Point& from = points_[line.stops[i].point];
      const double length = stretch.shape.length();
      if (stretch.nodes.empty()) {
        std::vector<int> counts;
        if (previous != nullptr) counts = previous->counts_between(line.name, from, points_[line.stops[i + 1].point]);
        std::erase_if(counts,
                      [&](int count) { return !vessel::Range{0.8 * count, 1.2 * count}.holds(length / size, 1e-9); });
        // Like stretches of twins differ by round-off, which must not decide their counts.
        divide(stretch, counts.empty() ? divisions(length + 1e-9, size) : std::ranges::max(counts), nodes);
      }
      const bool onward = stretch.nodes.front() == from.node;
      const Chain own = onward ? stretch.nodes : reversed(stretch.nodes);
      const double start = line.path.girths.back();
      for (size_t step = 1; step < own.size(); ++step) {
        line.path.nodes.push_back(own[step]);
        line.path.girths.push_back(start + length * static_cast<double>(step) / static_cast<double>(own.size() - 1));
      }
      const Polyline part = onward ? stretch.shape : structure::reversed(stretch.shape);
      shape.insert(shape.end(), part.points().begin() + 1, part.points().end());
    }
    line.path.line = Polyline(shape);
  }
}

std::vector<Edge> PlaneGraph::edges() const {
  std::vector<Edge> all;
  for (const Stretch& stretch : stretches_) std::ranges::copy(edges_of(stretch.nodes), std::back_inserter(all));
  return all;
}

}  // namespace mastori::mesh
