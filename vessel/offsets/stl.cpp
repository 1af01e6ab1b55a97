// A hull as triangles is cut into sections. Each is the outermost of what the cut meets, so it does not matter which
// way the faces turn, whether they join, or what lies inside.

#include <algorithm>
#include <cstring>
#include <set>

#include "mastori/base/limits.hpp"
#include "mastori/base/text.hpp"
#include "mastori/vessel/offsets/layouts.hpp"

namespace mastori::vessel {
namespace {

constexpr size_t head_bytes = 84, facet_bytes = 50;
constexpr int even_cuts = 100;

std::vector<Vec3> binary_corners(const std::string& bytes) {
  std::vector<Vec3> corners;
  for (size_t at = head_bytes; at + facet_bytes <= bytes.size(); at += facet_bytes) {
    std::array<float, 12> values{};
    std::memcpy(values.data(), &bytes[at], sizeof values);
    for (size_t i = 3; i < values.size(); i += 3) corners.push_back({values[i], values[i + 1], values[i + 2]});
  }
  return corners;
}

std::vector<Vec3> text_corners(std::string_view text, const std::string& file) {
  std::vector<Vec3> corners;
  int line = 1;
  const auto next_word = [&] {
    const size_t from = std::min(text.find_first_not_of(" \t\n"), text.size());
    line += static_cast<int>(std::ranges::count(text.substr(0, from), '\n'));
    const std::string_view word = text.substr(from, text.find_first_of(" \t\n", from) - from);
    text.remove_prefix(from + word.size());
    return std::string(word);
  };
  bool is_closed = false;
  for (std::string word = next_word(); !word.empty(); word = next_word()) {
    word = lower_case(word);
    is_closed = word == "endsolid" || (is_closed && word != "facet");
    if (word != "vertex") continue;
    Vec3& corner = corners.emplace_back();
    for (int axis = 0; axis < 3; ++axis) {
      std::ranges::replace(word = next_word(), ',', '.');
      const auto value = parse_number(word);
      if (!value) throw InputError({file, line}, "a vertex lacks one of its three numbers", "Export it again");
      corner[axis] = *value;
    }
  }
  return is_closed ? corners : std::vector<Vec3>();
}

std::vector<Vec3> corners_in(const std::string& bytes, const std::string& file) {
  std::uint32_t count = 0;
  if (bytes.size() >= head_bytes) std::memcpy(&count, &bytes[head_bytes - sizeof count], sizeof count);
  // Many binary files begin with "solid" too, so their length is what tells.
  const bool is_binary = count > 0 && (bytes.size() - head_bytes) / facet_bytes == count;
  const bool is_text = !is_binary && (bytes.find('\0') == std::string::npos || bytes.starts_with("\xFF\xFE"));
  std::vector<Vec3> corners = is_binary ? binary_corners(bytes)
                              : is_text ? text_corners(decoded(bytes, file), file)
                                        : std::vector<Vec3>();
  if (corners.empty() || corners.size() % 3 != 0 ||
      !std::ranges::all_of(corners, [](const Vec3& corner) { return norm(corner) < 1e7; }))
    throw InputError({file}, "this STL file is empty, cut short or damaged", "Export it again");
  return corners;
}

using Segment = std::array<Vec3, 2>;  // the lower end first

/// With y taken without its sign, so that both sides fall together.
void add_cut(std::span<const Vec3> facet, double x, std::vector<Segment>& segments) {
  std::vector<Vec3> ends;
  for (size_t i = 0; i < 3; ++i) {
    const auto [aft, fore] = std::ranges::minmax(facet[i], facet[(i + 1) % 3], {}, &Vec3::x);
    if (aft.x < x && fore.x >= x) ends.push_back(lerp(aft, fore, (x - aft.x) / (fore.x - aft.x)));
  }
  if (ends.size() != 2) return;
  if (ends[0].y * ends[1].y < 0)
    ends.insert(ends.begin() + 1, lerp(ends[0], ends[1], ends[0].y / (ends[0].y - ends[1].y)));
  for (Vec3& end : ends) end = {x, std::abs(end.y), end.z};
  for (size_t i = 1; i < ends.size(); ++i)
    segments.push_back(ends[i - 1].z <= ends[i].z ? Segment{ends[i - 1], ends[i]} : Segment{ends[i], ends[i - 1]});
}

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
std::vector<double> heights_of(const std::vector<Segment>& segments, double tolerance) {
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

double lowest_on_the_centreline(const std::vector<Segment>& segments, double tolerance) {
  double lowest = 1e9;
  for (const Segment& segment : segments) {
    for (const Vec3& end : segment) lowest = end.y <= tolerance ? std::min(lowest, end.z) : lowest;
  }
  return lowest;
}

Trace outermost(const std::vector<Segment>& segments, double tolerance, const Place& place) {
  const std::vector<double> heights = heights_of(segments, tolerance);
  if (heights.size() < 2) return {};
  const double top = heights.back();
  // Just below and just above each height, since the outline may run level there.
  std::vector<std::array<double, 2>> breadths(heights.size());

  const auto level_of = [&](double z) {
    return std::ranges::upper_bound(heights, z + tolerance) - heights.begin() - 1;
  };
  for (const auto& [low, high] : segments) {
    const long first = level_of(low.z);
    const long last = level_of(high.z);
    for (long i = first; i <= last && first < last; ++i) {
      const double y = i == first  ? low.y
                       : i == last ? high.y
                                   : std::lerp(low.y, high.y, (heights[i] - low.z) / (high.z - low.z));
      if (i > first) breadths[i][0] = std::max(breadths[i][0], y);
      if (i < last) breadths[i][1] = std::max(breadths[i][1], y);
    }
  }
  const double keel = std::min(top, lowest_on_the_centreline(segments, 100 * tolerance));

  const double x = segments.front()[0].x;
  if (keel < top && keel - heights.front() > 0.03 * (top - heights.front()) && breadths.front()[1] > 100 * tolerance) {
    throw InputError(place, message("at x = {:g} the hull is deeper off the centreline than on it", x),
                     "Export a single hull, without tunnels or bilge keels, with z up");
  }
  std::vector<Vec3> points;
  for (size_t i = 0; i < heights.size(); ++i)
    points.insert(points.end(), {{x, breadths[i][0], heights[i]}, {x, breadths[i][1], heights[i]}});
  return without_idle_points(points, tolerance, place);
}

/// Evenly, closer at the ends, and at the file's own stations if it has few.
std::vector<double> cuts_for(const std::vector<Vec3>& corners, double from, double to) {
  std::set<double> own;
  for (auto corner = corners.begin(); corner != corners.end() && own.size() <= 2UL * even_cuts; ++corner)
    own.insert(corner->x);
  std::vector<double> cuts;
  if (own.size() <= 2UL * even_cuts) cuts.assign(own.begin(), own.end());
  for (int i = 0; i <= even_cuts; ++i)
    cuts.push_back(std::lerp(from, to, (1 - std::cos(180 * degree * i / even_cuts)) / 2));
  const double inset = 1e-5 * (to - from);
  for (double& x : cuts) x = std::clamp(x, from + inset, to - inset);
  std::ranges::sort(cuts);
  cuts.erase(std::ranges::unique(cuts, [&](double a, double b) { return std::abs(b - a) < 10 * inset; }).begin(),
             cuts.end());
  cuts.back() = to - inset;
  return cuts;
}

}  // namespace

Offsets stl_offsets(const std::string& bytes, const std::string& file, const OffsetsReading& reading,
                    Notices& warnings) {
  std::vector<Vec3> corners = corners_in(bytes, file);
  const double scale = metres_in(unit_for(std::nullopt, reading, {file}));
  for (Vec3& corner : corners) corner = scale * corner;
  const auto [aft, fore] = std::ranges::minmax(corners, {}, &Vec3::x);
  const auto [starboard, port] = std::ranges::minmax(corners, {}, &Vec3::y);
  const double off_centre = std::min({std::abs(starboard.y), std::abs(port.y), std::abs(starboard.y + port.y)});
  if (fore.x - aft.x < std::max(1e-3, port.y - starboard.y) || off_centre > 0.01 * (port.y - starboard.y)) {
    throw InputError({file}, "the hull does not lie along x, with its centreline at y = 0",
                     "Export it with x forward, y across from the centreline, and z up");
  }
  const std::vector<double> cuts = cuts_for(corners, aft.x, fore.x);
  std::vector<std::vector<Segment>> sections(cuts.size());
  size_t count = 0;
  for (size_t first = 0; first < corners.size(); first += 3) {
    const std::span facet(&corners[first], 3);
    const auto [from, to] = std::minmax({facet[0].x, facet[1].x, facet[2].x});
    for (auto cut = std::ranges::upper_bound(cuts, from); cut != cuts.end() && *cut <= to; ++cut, ++count)
      add_cut(facet, *cut, sections[cut - cuts.begin()]);
    if (count > limits::table_cells) limits::refuse({file}, "cuts through facets", limits::table_cells);
  }
  std::vector<Trace> outlines;
  outlines.reserve(sections.size());
  for (const std::vector<Segment>& segments : sections)
    outlines.push_back(outermost(segments, 1e-6 * (fore.x - aft.x), {file}));
  return offsets_of_outlines(std::move(outlines), warnings);
}

}  // namespace mastori::vessel
