#include <algorithm>

#include "mastori/rules/spans.hpp"

namespace mastori::rules {
namespace {

using vessel::Layout;
using vessel::Range;
using vessel::Station;

constexpr double same_place = 1e-6;

/// From the nearest support on one side of `at` to the nearest on the other, within `ends`.
Range neighbours(const std::vector<double>& supports, double at, Range ends) {
  for (const double support : supports) {
    if (support < at - same_place) ends.from = std::max(ends.from, support);
    if (support > at + same_place) ends.to = std::min(ends.to, support);
  }
  return ends;
}

std::vector<double> across_the_deck(const Station& station, const std::vector<double>& supports) {
  std::vector<double> all{-station.deck_edge().y, station.deck_edge().y};
  for (const double y : supports) all.insert(all.end(), {-y, y});
  std::ranges::sort(all);
  return all;
}

double carried_breadth(const Station& station, const std::vector<double>& supports, double y) {
  return neighbours(across_the_deck(station, supports), y, {-station.deck_edge().y, station.deck_edge().y}).length() /
         2;
}

Range along_the_ship(const Layout& layout, double x, const std::function<bool(const Station&)>& supports) {
  std::vector<double> positions;
  for (const Station& station : layout.stations) {
    if (station.bulkhead || supports(station)) positions.push_back(station.x);
  }
  return neighbours(positions, x, {layout.stations.front().x, layout.stations.back().x});
}

double longer_span(const Range& reach, double x, bool held_at_x) {
  return held_at_x ? std::max(x - reach.from, reach.to - x) : reach.length();
}

bool has_near(const std::vector<double>& ys, double y) {
  return std::ranges::any_of(ys, [&](double other) { return std::abs(other - y) < 0.1; });
}

}  // namespace

double widest_gap(const Station& station, const std::vector<double>& supports) {
  const std::vector<double> all = across_the_deck(station, supports);
  double widest = 0;
  for (size_t i = 1; i < all.size(); ++i) widest = std::max(widest, all[i] - all[i - 1]);
  return widest;
}

double web_breadth(const Layout& layout, const Station& station) {
  return along_the_ship(layout, station.x, &Station::web).length() / 2;
}

double web_gap(const Layout& layout, const Station& station) {
  return longer_span(along_the_ship(layout, station.x, &Station::web), station.x, station.web || station.bulkhead);
}

Span deck_girder_span(const Layout& layout, const Station& station, double y) {
  const auto supports = [&](const Station& other) { return other.web || has_near(other.pillars, y); };
  Range reach = along_the_ship(layout, station.x, supports);
  // It spans no farther than it goes.
  const auto has_girder = [&](const Station& other) { return has_near(other.deck_girders, y); };
  reach.from = std::max(reach.from, layout.nearest(layout.stations.front().x, has_girder)->x);
  reach.to = std::min(reach.to, layout.nearest(layout.stations.back().x, has_girder)->x);
  return {longer_span(reach, station.x, station.bulkhead || supports(station)),
          carried_breadth(station, station.deck_girders, y)};
}

Span pillar_field(const Layout& layout, const Station& station, double y) {
  const Range reach =
      along_the_ship(layout, station.x, [&](const Station& other) { return other.web || has_near(other.pillars, y); });
  return {reach.length() / 2, carried_breadth(station, station.pillars, y)};
}

double stiffener_spacing(const Station& station) { return widest_gap(station, station.stiffeners); }

double stiffener_foot(const Station& station, double y) {
  const bool held = station.floor && (station.floor->inner_bottom || y == 0 || has_near(station.side_girders, y));
  return held ? station.bottom_at(y) : station.shell.at(std::max(station.root, station.shell.reach_y(y))).z;
}

}  // namespace mastori::rules
