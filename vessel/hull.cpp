#include "mastori/vessel/hull.hpp"

#include <algorithm>

namespace mastori::vessel {
namespace {

constexpr int lines_on_a_curve = 128;

std::optional<double> girth_of(const Section& section, const std::string& crease) {
  const auto knuckle = std::ranges::find(section.knuckles, crease, &Knuckle::name);
  return knuckle == section.knuckles.end() ? std::nullopt : std::optional(knuckle->girth);
}

/// The girths that part a station into pieces: keel, creases, top. A crease that has faded out here goes on at the
/// share of the girth that it has at the nearest station with it.
std::vector<double> piece_ends(const Offsets& offsets, const Section& station) {
  std::vector<double> girths{0};
  for (size_t i = 0; i < offsets.creases.size(); ++i) {
    const std::string& crease = offsets.creases[i];
    const Section& nearest = *std::ranges::min_element(offsets.stations, {}, [&](const Section& other) {
      return girth_of(other, crease) ? std::abs(other.x() - station.x()) : 1e9;
    });
    double limit = station.line.length();
    for (size_t above = offsets.creases.size(); above > i + 1; --above)
      limit = girth_of(station, offsets.creases[above - 1]).value_or(limit);
    const double share = girth_of(nearest, crease).value_or(0) / std::max(nearest.line.length(), 1e-9);
    girths.push_back(
        girth_of(station, crease).value_or(std::clamp(share * station.line.length(), girths.back(), limit)));
  }
  girths.push_back(station.line.length());
  return girths;
}

/// A table of waterlines may go on above the deck, and at its ends have hull only there.
Range under_the_deck(const Range& table, const Curve& keel, const Curve& deck) {
  const auto has_hull = [&](double x, double depth = 1e-12) { return keel(x) < deck(x) - depth; };
  constexpr double least_depth = 0.15;  // an end that has breadth and no height cannot be plated
  const auto end_toward = [&](double end) {
    if (has_hull(end) || has_hull(end + std::copysign(0.01, table.middle() - end))) return end;
    double inside = table.middle();
    double outside = end;
    for (int halving = 0; halving < 50; ++halving) {
      const double x = (inside + outside) / 2;
      (has_hull(x, least_depth) ? inside : outside) = x;
    }
    return outside;
  };
  return has_hull(table.middle(), least_depth) ? Range{end_toward(table.from), end_toward(table.to)} : table;
}

}  // namespace

Hull::Hull(const Offsets& offsets, const Curve& sheer, double camber, double breadth)
    : extent_{offsets.stations.front().x(), offsets.stations.back().x()},
      deck_curvature_(camber / square(breadth / 2)),
      original_(offsets.original) {
  if (!offsets.reach_the_deck) sheer_ = sheer;
  std::vector<double>& xs = stations_;
  std::vector<std::vector<double>> ends;
  for (const Section& station : offsets.stations) {
    xs.push_back(station.x());
    ends.push_back(piece_ends(offsets, station));
  }
  // Like points share a fraction of their piece: of its girth, or of its height where the table is of waterlines.
  const auto add_line = [&](size_t piece, double fraction) {
    std::vector<double> ys;
    std::vector<double> zs;
    for (size_t i = 0; i < xs.size(); ++i) {
      const Polyline& line = offsets.stations[i].line;
      const bool by_height = sheer_ && piece > 0;
      const Vec3 point =
          line.at(by_height ? std::max(ends[i][piece], line.reach_z(std::lerp(line.front().z, line.back().z, fraction)))
                            : std::lerp(ends[i][piece], ends[i][piece + 1], fraction));
      ys.push_back(point.y);
      zs.push_back(point.z);
    }
    lines_.push_back({Curve::shape_preserving(xs, ys), Curve::shape_preserving(xs, zs)});
  };

  add_line(0, 0);
  for (size_t piece = 0; piece <= offsets.creases.size(); ++piece) {
    bool straight = true;
    for (size_t i = 0; i < xs.size(); ++i) {
      const Polyline& line = offsets.stations[i].line;
      const double from = ends[i][piece];
      const double to = ends[i][piece + 1];
      straight &= to - from < distance(line.at(from), line.at(to)) + 1e-9;
    }
    const int count = straight ? 1 : lines_on_a_curve;
    for (int step = 1; step <= count; ++step) add_line(piece, static_cast<double>(step) / count);
    if (piece < offsets.creases.size()) creases_.push_back({offsets.creases[piece], lines_.size() - 1});
  }
  if (!sheer_) return;
  extent_ = under_the_deck(extent_, lines_.front().z, sheer);
  std::erase_if(xs, [&](double x) { return !extent_.holds(x, -1e-9); });
  xs.insert(xs.begin(), extent_.from);
  xs.push_back(extent_.to);
}

Hull Hull::box(const Range& x, double breadth, double depth, double camber) {
  const auto station = [&](double at) {
    return Section{Polyline({{at, 0, 0}, {at, breadth / 2, 0}, {at, breadth / 2, depth}}), {{"bilge", breadth / 2}}};
  };
  return {{{station(x.from), station(x.to)}, {"bilge"}, true}, {}, camber, breadth};
}

Section Hull::section(double x) const {
  std::vector<Vec3> points;
  points.reserve(lines_.size());
  for (const Line& line : lines_) points.push_back({x, std::max(0.0, line.y(x)), line.z(x)});
  Section section{Polyline(points)};
  for (const Crease& crease : creases_) section.knuckles.push_back({crease.name, section.line.girths()[crease.line]});
  if (!sheer_) return section;

  const double deck = (*sheer_)(x);
  if (deck > points.back().z) {
    section.knuckles.push_back({top_waterline, section.line.length()});
    points.push_back({x, points.back().y, deck});
  } else {
    points = section.line.between(0, section.line.reach_z(deck));
  }
  section.line = Polyline(points);
  return section;
}

double Hull::deck_height(const Vec3& deck_edge, double y) const {
  return deck_edge.z + deck_curvature_ * (square(deck_edge.y) - square(y));
}

Polyline Hull::deck_line(const Vec3& deck_edge) const {
  const int count = deck_curvature_ > 0 ? lines_on_a_curve : 1;
  std::vector<Vec3> points;
  for (int step = 0; step <= count; ++step) {
    const double y = deck_edge.y * step / count;
    points.push_back({deck_edge.x, y, deck_height(deck_edge, y)});
  }
  return Polyline(points);
}

double Hull::area_below(double x, double z) const {
  std::vector<Vec3> outline = section(x).line.points();
  const Polyline deck = deck_line(outline.back());
  outline.insert(outline.end(), deck.points().rbegin(), deck.points().rend());
  double area = 0;
  for (size_t i = 1; i < outline.size(); ++i) {
    const Vec3& a = outline[i - 1];
    const Vec3& b = outline[i];
    const Range wet{std::min(a.z, z), std::min(b.z, z)};
    if (wet.length() != 0) area += 2 * wet.length() * std::lerp(a.y, b.y, (wet.middle() - a.z) / (b.z - a.z));
  }
  return area;
}

double Hull::volume_below(double z) const {
  constexpr int slices = 200;
  const double thickness = extent_.length() / slices;
  double volume = 0;
  for (int i = 0; i < slices; ++i) volume += thickness * area_below(extent_.from + (i + 0.5) * thickness, z);
  return volume;
}

Curve standard_sheer(double aft_perpendicular, double length, double depth) {
  constexpr std::array factors{25.0, 11.1, 2.8, 0.0, 5.6, 22.2, 50.0};
  std::vector<double> xs;
  std::vector<double> heights;
  for (int i = 0; i < std::ssize(factors); ++i) {
    xs.push_back(aft_perpendicular + length * i / 6);
    heights.push_back(depth + factors[i] * (length / 3 + 10) / 1000);
  }
  return Curve::shape_preserving(xs, heights);
}

}  // namespace mastori::vessel
