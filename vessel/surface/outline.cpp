#include <algorithm>
#include <ranges>

#include "mastori/base/limits.hpp"
#include "mastori/vessel/scantlings.hpp"
#include "mastori/vessel/surface/cuts.hpp"

namespace mastori::vessel {
namespace {

/// Leaves out the points that lie on a straight line between others.
Trace without_idle_points(const std::vector<Vec3>& points, double tolerance, const Place& place) {
  Trace outline;
  for (size_t i = 0; i < points.size(); ++i) {
    if (!outline.empty() && i + 1 < points.size()) {
      const Vec3 chord = points[i + 1] - outline.back().point;
      if (norm(cross(chord, points[i] - outline.back().point)) <= tolerance * norm(chord)) continue;
    }
    outline.push_back({points[i], "", place});
  }
  return outline;
}

/// Those of the segments' ends, from the lowest up, and no more than a station may have.
std::vector<double> heights_of(const Cut& segments, double tolerance) {
  std::vector<double> heights;
  for (const Segment& segment : segments) heights.insert(heights.end(), {segment[0].z, segment[1].z});
  if (heights.empty()) return {};
  std::ranges::sort(heights);
  const double top = heights.back();
  const double step = std::max(tolerance, (top - heights.front()) / (limits::station_points / 2.1));
  std::vector<double> kept{heights.front()};
  for (const double z : heights) {
    if (z - kept.back() >= step) kept.push_back(z);
  }
  kept.back() = top;
  return kept;
}

/// The y of a segment at the foot and at the top of the band between two heights.
using Crossing = std::array<double, 2>;

double middle_of(const Crossing& crossing) { return (crossing[0] + crossing[1]) / 2; }

/// For each band, from the outermost inward. A face that closes a half hull on its centreline is none of them.
std::vector<std::vector<Crossing>> bands_of(const Cut& cut, const std::vector<double>& heights, double tolerance,
                                            const Place& place) {
  std::vector<std::vector<Crossing>> bands(heights.size() - 1);
  const auto level_of = [&](double z) {
    return std::ranges::upper_bound(heights, z + tolerance) - heights.begin() - 1;
  };
  size_t count = 0;
  for (const Segment& segment : cut) {
    const Vec3& low = segment[0];
    const Vec3& high = segment[1];
    const long first = level_of(low.z);
    const long last = level_of(high.z);
    if (std::max(low.y, high.y) <= 10 * tolerance) continue;
    const auto y_at = [&](long i) {
      return i == first  ? low.y
             : i == last ? high.y
                         : std::lerp(low.y, high.y, (heights[i] - low.z) / (high.z - low.z));
    };
    for (long i = first; i < last; ++i, ++count) bands[i].push_back({y_at(i), y_at(i + 1)});
    if (count > limits::table_cells) limits::refuse(place, "cuts through facets", limits::table_cells);
  }
  for (std::vector<Crossing>& band : bands) std::ranges::sort(band, std::greater(), middle_of);
  return bands;
}

/// Whether the cut has something nearly level at z, over most of a stretch of y.
bool runs_level(const Cut& cut, const Range& y, double z, const Tolerances& tolerances) {
  double covered = 0;
  for (const auto& [low, high] : cut) {
    const Range own = Range{std::min(low.y, high.y), std::max(low.y, high.y)}.within(y);
    if (own.length() > 0 &&
        std::abs(std::lerp(low.z, high.z, (own.middle() - low.y) / (high.y - low.y)) - z) <= tolerances.dip)
      covered += own.length();
  }
  return y.length() <= tolerances.crack || covered > 0.6 * y.length();
}

double breadth_at(const Trace& outline, double z) {
  const auto above = std::ranges::find_if(outline, [&](const Offset& offset) { return offset.point.z >= z; });
  if (above == outline.begin() || above == outline.end()) return 0;
  const Vec3& below = std::prev(above)->point;
  return std::lerp(below.y, above->point.y, (z - below.z) / (above->point.z - below.z));
}

bool is_flat(const Segment& segment) {
  return segment[1].z - segment[0].z < std::tan(25 * degree) * std::abs(segment[1].y - segment[0].y);
}

}  // namespace

void add_segment(const Vec3& start, const Vec3& end, Cut& cut) {
  cut.push_back(start.z <= end.z ? Segment{start, end} : Segment{end, start});
}

Outline outline_of(const Cut& cut, const Tolerances& tolerances, const Place& place) {
  const std::vector<double> heights = heights_of(cut, tolerances.round_off);
  if (heights.size() < 2) return {};
  const std::vector<std::vector<Crossing>> bands = bands_of(cut, heights, tolerances.round_off, place);
  const double x = cut.front()[0].x;
  Outline found;
  std::vector<Vec3> points;
  for (size_t i = 0; i < bands.size(); ++i) {
    const std::vector<Crossing>& band = bands[i];
    const double z = heights[i];
    // A gap over a bulb is closed on the centreline. Any other is a crack, and a straight line bridges it.
    if (band.empty() && !points.empty() && points.back().z == z && runs_level(cut, {0, points.back().y}, z, tolerances))
      points.push_back({x, 0, z});
    if (band.empty()) continue;
    const double from = points.empty() ? 0 : points.back().y;
    const auto is_reached = [&](const Crossing& crossing) {
      return runs_level(cut, {from, crossing[0]}, z, tolerances);
    };
    // Water lies inboard of a face that the bottom does not reach, so all beyond that face hangs.
    const auto wets = [&](const Crossing& crossing) { return from == 0 && !is_reached(crossing); };
    const auto inboard = std::ranges::find_if(std::views::reverse(band), wets).base();
    auto own = std::find_if(inboard, band.end(), is_reached);
    const bool is_a_body = middle_of(band.front()) - middle_of(band.back()) > 100 * tolerances.round_off;
    if (own == band.end() && (from > 0 || !is_a_body)) own = band.begin();
    if (own != band.begin()) {
      found.hanging_height += heights[i + 1] - z;
      found.hanging_area += (middle_of(band.front()) - middle_of(*std::prev(own))) * (heights[i + 1] - z);
    }
    if (own == band.end()) continue;
    if (from == 0) points.push_back({x, 0, z});
    points.insert(points.end(), {{x, (*own)[0], z}, {x, (*own)[1], heights[i + 1]}});
  }
  found.points = without_idle_points(points, tolerances.round_off, place);
  return found;
}

double end_at_the_deck(const Cut& cut, double lowest, const Tolerances& tolerances, Trace& outline) {
  if (outline.empty()) return 0;
  const double top = outline.back().point.z;
  const double breadth = std::ranges::max(outline, {}, [](const Offset& offset) { return offset.point.y; }).point.y;
  const double reach = 0.05 * breadth;
  const double below = 0.1 * tolerances.dip;
  double deck = top;
  for (const Segment& segment : cut) {
    // Its outer end. A deck is level or rises inward, which the underside of a counter does not.
    const Vec3& edge = segment[0].y > segment[1].y ? segment[0] : segment[1];
    if (edge.z < lowest || edge.z >= deck || edge.z > segment[0].z + 10 * tolerances.round_off || !is_flat(segment))
      continue;
    const bool meets_the_side =
        Range{-0.2 * reach, 2 * reach}.holds(breadth_at(outline, edge.z - below) - edge.y, below);
    if (meets_the_side && edge.y > reach && runs_level(cut, {edge.y - reach, edge.y}, edge.z, {0, 0, 0.5 * reach}))
      deck = edge.z;
  }
  if (deck >= top || deck <= outline.front().point.z) return 0;
  const auto above = std::ranges::find_if(
      outline, [&](const Offset& offset) { return offset.point.z >= deck - 10 * tolerances.round_off; });
  if (above->point.z > deck) above->point = {above->point.x, breadth_at(outline, deck), deck};
  outline.erase(above + 1, outline.end());
  return top - deck;
}

}  // namespace mastori::vessel
