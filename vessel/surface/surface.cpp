#include "mastori/vessel/surface/surface.hpp"

#include <algorithm>
#include <set>

#include "mastori/base/limits.hpp"
#include "mastori/vessel/surface/cuts.hpp"

namespace mastori::vessel {
namespace {

constexpr int even_cuts = 100;

/// Only what lies to port.
void add_cut(const Facet& facet, double x, Cut& cut) {
  std::vector<Vec3> ends;
  for (size_t i = 0; i < 3; ++i) {
    const auto [aft, fore] = std::ranges::minmax(facet[i], facet[(i + 1) % 3], {}, &Vec3::x);
    if (aft.x < x && fore.x >= x) ends.push_back(lerp(aft, fore, (x - aft.x) / (fore.x - aft.x)));
  }
  if (ends.size() != 2) return;
  std::ranges::sort(ends, {}, &Vec3::y);
  if (ends[1].y <= 0) return;
  if (ends[0].y < 0) ends[0] = lerp(ends[0], ends[1], ends[0].y / (ends[0].y - ends[1].y));
  add_segment({x, std::max(ends[0].y, 0.0), ends[0].z}, {x, ends[1].y, ends[1].z}, cut);
}

/// Evenly, closer at the ends, and at the file's own stations if it has few: on both sides of each, for a step.
std::vector<double> places_to_cut(const std::vector<Facet>& facets) {
  const auto [from, to] = box_of(facets)[0];
  const double inset = 1e-5 * (to - from);
  std::set<double> own;
  for (auto facet = facets.begin(); facet != facets.end() && own.size() <= 2UL * even_cuts; ++facet)
    own.insert({(*facet)[0].x, (*facet)[1].x, (*facet)[2].x});
  std::vector<double> places;
  for (const double x : own.size() <= 2UL * even_cuts ? own : std::set<double>()) {
    places.push_back(x);
    if (own.size() <= even_cuts / 2 && x > from) places.push_back(x + 11 * inset);
  }
  for (int i = 0; i <= even_cuts; ++i)
    places.push_back(std::lerp(from, to, (1 - std::cos(180 * degree * i / even_cuts)) / 2));
  for (double& x : places) x = std::clamp(x, from + inset, to - inset);
  std::ranges::sort(places);
  places.erase(std::ranges::unique(places, [&](double a, double b) { return std::abs(b - a) < 10 * inset; }).begin(),
               places.end());
  places.back() = to - inset;
  return places;
}

std::vector<Cut> cuts_of(const std::vector<Facet>& facets, const Place& place) {
  const std::vector<double> places = places_to_cut(facets);
  std::vector<Cut> cuts(places.size());
  size_t count = 0;
  for (const Facet& facet : facets) {
    const auto [from, to] = std::minmax({facet[0].x, facet[1].x, facet[2].x});
    for (auto x = std::ranges::upper_bound(places, from); x != places.end() && *x <= to; ++x, ++count)
      add_cut(facet, *x, cuts[x - places.begin()]);
    if (count > limits::table_cells) limits::refuse(place, "cuts through facets", limits::table_cells);
  }
  return cuts;
}

}  // namespace

Offsets offsets_of(Surface surface, const OffsetsReading& reading, const Place& place, Notices& warnings) {
  const auto [count, hulls] = drop_small_bodies(surface.facets);
  if (hulls > 1)
    warn(warnings, place, "the file has two hulls or skins, one over the other; whichever is outermost is read");
  if (count > 0)
    warn(warnings, place,
         plural_message("{} small body that is apart from the hull, such as a rudder or a bilge keel, is left out",
                        "{} small bodies that are apart from the hull, such as a rudder or bilge keels, are left out",
                        count, count));
  Original original = placed(std::move(surface), reading, place, warnings);
  const std::vector<Cut> cuts = cuts_of(original.facets, place);
  Offsets offsets = offsets_of(cuts, place, warnings);
  for (const Cut& cut : cuts) {
    if (cut.empty()) continue;
    std::vector<Vec3>& points = original.stations.emplace_back();
    for (const Segment& segment : cut) points.insert(points.end(), segment.begin(), segment.end());
  }
  offsets.original = std::make_shared<Original>(std::move(original));
  return offsets;
}

}  // namespace mastori::vessel
