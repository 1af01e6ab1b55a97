// Holds a hull against the facets that it was read from, by rays across them. That shares nothing with the cutting.

#include <algorithm>

#include "mastori/vessel/hull.hpp"
#include "mastori/vessel/surface/rays.hpp"

namespace mastori::vessel {
namespace {

/// The breadth of hull on one ray. Faces within her would make it too little if every face turned in from out, and an
/// appendage too much if only the outermost did. So it is a range between those two.
Range breadth_on(const std::vector<double>& hits, bool is_a_half, double tolerance) {
  Range breadth{0, 0};
  for (const double side : is_a_half ? std::vector{1.0} : std::vector{1.0, -1.0}) {
    std::vector<double> own = hits;
    for (double& y : own) y *= side;
    std::erase_if(own, [&](double y) { return y <= tolerance; });
    std::ranges::sort(own, std::greater());
    own.erase(std::ranges::unique(own, [&](double a, double b) { return a - b < tolerance; }).begin(), own.end());
    for (size_t i = 0; i < own.size(); ++i) breadth.from += (is_a_half ? 2 : 1) * (i % 2 == 0 ? own[i] : -own[i]);
    breadth.to += own.empty() ? 0 : (is_a_half ? 2 : 1) * own.front();
  }
  return breadth;
}

Range volume_of(const Original& original, const Range& z, int rows, const Place& place) {
  const Range x = box_of(original.facets)[0];
  const Rays rays(original.facets, {0, x, 500}, {2, z, rows}, place, true);
  const double cell = x.length() * z.length() / rays.columns() / rows;
  Range sum{0, 0};
  for (int i = 0; i < rays.columns() * rows; ++i) {
    const Range own = breadth_on(rays.at(i / rows, i % rows), original.is_a_half, 1e-6 * x.length());
    sum = {sum.from + cell * own.from, sum.to + cell * own.to};
  }
  return sum;
}

}  // namespace

void compare_with_facets(const Hull& hull, const std::vector<double>& draughts, const Place& place, Notices& warnings) {
  const Original* original = hull.original();
  if (original == nullptr || original->facets.empty()) return;
  compare_from_above(hull, place, warnings);
  const double keel = box_of(original->facets)[2].from;
  double deck = 1e9;
  for (int tenth = 1; tenth < 10; ++tenth)
    deck = std::min(deck, hull.section(std::lerp(hull.extent().from, hull.extent().to, tenth / 10.0)).line.back().z);
  double worst = 0.005;
  Message finding;
  const auto hold = [&](double ours, const Range& theirs, double draught, bool is_a_volume) {
    const double nearest = std::clamp(ours, std::min(theirs.from, theirs.to), theirs.to);
    const double off = std::abs(ours - nearest) / std::max({ours, nearest, 1e-12});
    if (off <= worst) return;
    worst = off;
    finding =
        is_a_volume
            ? message("at {:g} m the hull as it is read has {:.6g} m³, and the file's facets {:.6g}", draught, ours,
                      nearest)
            : message("at {:g} m the hull as it is read has a waterplane of {:.6g} m², and the file's facets {:.6g}",
                      draught, ours, nearest);
  };
  for (const double asked : draughts) {
    const double thin = 1e-4 * (deck - keel);
    const double T = std::min(asked, deck - 10 * thin);  // above it there may be houses, which are not hull
    if (T <= keel + thin || thin <= 0) continue;
    const double volume = hull.volume_below(T);
    hold(volume, volume_of(*original, {keel, T}, 60, place), T, true);
    const Range layer = volume_of(*original, {T - thin, T}, 1, place);
    hold((volume - hull.volume_below(T - thin)) / thin, {layer.from / thin, layer.to / thin}, T, false);
  }
  if (!finding.empty())
    warn(warnings, place,
         message("{}. The file has holes, two unlike sides or parts that are left out: look at it with mastori lines",
                 finding));
}

}  // namespace mastori::vessel
