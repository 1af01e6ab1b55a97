// Holds a hull's deck and bottom against its facets, by upright rays on both sides. A section is the outermost of what
// its cut meets to port, so it cannot show a recess, a hole or an unlike side.

#include <algorithm>

#include "mastori/vessel/hull.hpp"
#include "mastori/vessel/surface/rays.hpp"

namespace mastori::vessel {
namespace {

constexpr int grid_columns = 120, grid_rows = 40;

/// A volume by which the hull and its file differ, and where.
struct Misfit {
  double volume = 0;
  Range x{1e9, -1e9};

  void add(double more, double at) {
    volume += more;
    x = {std::min(x.from, at), std::max(x.to, at)};
  }
};

struct Survey {
  double volume = 0;
  double met = 0, closed = 0, decked = 0;  ///< counts of rays
  Misfit recess, bottom;
};

/// Where a section's bottom is at a half-breadth.
double bottom_at(const std::vector<Vec3>& points, double y) {
  const auto beyond = std::ranges::find_if(points, [&](const Vec3& point) { return point.y >= y; });
  if (beyond == points.begin()) return beyond->z;
  const Vec3& before = *std::prev(beyond);
  return std::lerp(before.z, beyond->z, (y - before.y) / (beyond->y - before.y));
}

void add_ray(std::vector<double> hits, const Range& ours, double x, double area, double tolerance, Survey& survey) {
  survey.volume += area * ours.length();
  hits.erase(std::ranges::unique(hits, [&](double a, double b) { return b - a < 1e-4 * tolerance; }).begin(),
             hits.end());
  double gap = ours.length();
  for (const double z : hits) gap = std::min(gap, std::abs(z - ours.from));
  if (gap > 0.2 * tolerance) survey.bottom.add(area * gap, x);
  ++survey.met;
  survey.closed += hits.size() % 2 == 0 ? 1 : 0;
  if (hits.size() < 2) return;
  if (hits.back() > ours.to - tolerance) {
    ++survey.decked;
  } else if (hits.size() % 2 == 0 && hits.back() > ours.from + tolerance) {  // not a flare over a bulb, or a face twice
    survey.recess.add(area * (ours.to - hits.back()), x);
  }
}

Survey survey_of(const Hull& hull, const Original& original, const Place& place) {
  const Box box = box_of(original.facets);
  const Range x = hull.extent();
  const Range y{original.is_a_half ? 0 : -box[1].to, box[1].to};
  const Rays rays(original.facets, {0, x, grid_columns}, {1, y, grid_rows}, place);
  const Section amidships = hull.section(x.middle());
  const double tolerance = 0.03 * (amidships.line.back().z - amidships.line.front().z);
  const double area = (original.is_a_half ? 2 : 1) * x.length() * y.length() / grid_columns / grid_rows;
  Survey survey;
  for (int column = 0; column < grid_columns; ++column) {
    const double at = std::lerp(x.from, x.to, (column + 0.5) / grid_columns);
    const std::vector<Vec3> points = hull.section(at).line.points();
    for (int row = 0; row < grid_rows; ++row) {
      const double out = std::abs(std::lerp(y.from, y.to, (row + 0.5) / grid_rows));
      // A ray that grazes the side would make much of a little.
      if (out < 0.93 * points.back().y)
        add_ray(rays.at(column, row), {bottom_at(points, out), points.back().z}, at, area, tolerance, survey);
    }
  }
  return survey;
}

/// With no deck in the file, nothing tells a bulwark from the side.
void warn_of_a_step(const Hull& hull, const Place& place, Notices& warnings) {
  const auto edge = [&](int i) { return hull.section(std::lerp(hull.extent().from, hull.extent().to, i / 50.0)).line; };
  const double depth = edge(25).back().z - edge(25).front().z;
  for (int i = 5; i < 45; ++i) {
    const double step = std::abs(edge(i + 1).back().z - edge(i).back().z);
    if (step < 0.12 * depth) continue;
    warn(warnings, place,
         message("the side's top edge steps by {:.2g} m near x = {:.3g}, and all under it counts as watertight hull; "
                 "if that is a bulwark, export her without it",
                 step, edge(i).back().x));
    return;
  }
}

}  // namespace

void compare_from_above(const Hull& hull, const Place& place, Notices& warnings) {
  const Survey survey = survey_of(hull, *hull.original(), place);
  if (survey.recess.volume > 0.005 * survey.volume) {
    const Message finding = message(
        "between x = {:.3g} and {:.3g} the file is open from above, as a well or a ramp is, and {:.3g} m³ there would "
        "count as watertight hull",
        survey.recess.x.from, survey.recess.x.to, survey.recess.volume);
    // Or else it is a hatchway over an inner bottom, or a hull with no deck.
    if (survey.closed > 0.97 * survey.met && survey.decked > 0.3 * survey.met &&
        survey.recess.volume > 0.01 * survey.volume)
      throw InputError(place, finding,
                       "Export her with a plain deck at its lowest level, and give the rest as a [[ramp]], a [[house]] "
                       "or a bulwark");
    warn(warnings, place, message("{}. Unless a deck closes it, that flatters her", finding));
  }
  if (survey.bottom.volume > 0.005 * survey.volume)
    warn(warnings, place,
         message("between x = {:.3g} and {:.3g} the file's bottom is not where it is read. It has a hole, or she is "
                 "heeled or unlike on her two sides: look at it with mastori lines",
                 survey.bottom.x.from, survey.bottom.x.to));
  if (survey.decked < 0.9 * survey.met) warn_of_a_step(hull, place, warnings);
}

}  // namespace mastori::vessel
