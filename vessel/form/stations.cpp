// Each section takes its breadth from the waterline and its area from the area curve.

#include <algorithm>
#include <ranges>

#include "mastori/vessel/form/form.hpp"
#include "mastori/vessel/lines_plan.hpp"

namespace mastori::vessel {
namespace {

constexpr int stations_in_a_body = 20, points_under_water = 20, points_above_water = 5;

/// Where a rising function reaches a value.
double where_it_reaches(const FormCurve& rising, double value, Range within) {
  for (int halving = 0; halving < 44; ++halving)
    (rising(within.middle()) < value ? within.from : within.to) = within.middle();
  return within.middle();
}

/// Breadth against height, from the keel to the waterline, both from 0 to 1. As Taylor drew them, it is a hyperbola if
/// it is fuller than a parabola and a quartic if it is finer. `flare` is its slope at the waterline.
FormCurve section_curve(double fullness, double flare) {
  const double wall_sided = (fullness - flare / 2) / (1 - flare);
  if (wall_sided <= 2.0 / 3) {
    const double hollow = (2.0 / 3 - flare / 6 - fullness) * 60 / 7;
    return [=](double z) { return flare * z + (1 - flare) * z * (2 - z) - hollow * z * square(1 - z) * (1 + z); };
  }
  const auto area_with = [](double k) { return square(1 + k) / square(k) * (1 - std::log1p(k) / k) - 0.5 / k; };
  const double k =
      std::exp(where_it_reaches([&](double log_k) { return area_with(std::exp(log_k)); }, wall_sided, {-7, 10}));
  return [=](double z) { return flare * z + (1 - flare) * z * (2 + k - z) / (1 + k * z); };
}

/// Over T. The keel rises, without a kink, where a section down to the baseline would be finer than `finest`.
double keel_depth(double fullness, double finest, double midship) {
  finest = std::min(finest, midship / 1.12);
  const double blend = std::min(0.3, 0.98 * midship / finest - 1);
  const double ratio = fullness / finest;
  return ratio < 1 - blend ? ratio : 1 - square(std::max(0.0, 1 + blend - ratio)) / (4 * blend);
}

/// The section's area over its breadth times the whole draught.
double whole_fullness(const EndBody& body, double along, double midship) {
  const double near = std::max(along, just_inside);
  return std::clamp(midship * body.area(near) / body.breadth(near), 0.01, 0.99);
}

std::vector<Vec3> station_at(double x, const EndBody& body, double along, bool is_aft, const Form& form,
                             const MainDimensions& ship, double deck) {
  const double breadth = std::clamp(body.breadth(along), 0.0, 1.0);
  const double whole = whole_fullness(body, along, form.midship);
  double finest = whole;
  for (int i = 1; i <= 100; ++i)
    finest = std::min(finest, whole_fullness(body, std::lerp(along, 1, i / 100.0), form.midship));
  const double depth = section_depth(whole, finest, is_aft, form.midship);
  const double fullness = whole / depth;
  const double flare = std::clamp(2.4 * (0.92 - fullness), 0.0, 0.9) * (1 - std::pow(breadth, 3)) * std::sqrt(depth);
  const FormCurve shape = section_curve(fullness, flare);

  const double half = breadth > 1e-9 ? breadth * ship.breadth / 2 : 0;
  const double draught = depth * ship.draught;
  std::vector<Vec3> points{{x, 0, ship.draught - draught}};
  for (int i = 1; i <= points_under_water; ++i) {
    // Evenly round the girth, roughly.
    const double z = where_it_reaches([&](double at) { return at + shape(at); }, 2.0 * i / points_under_water, {0, 1});
    points.push_back({x, half * std::clamp(shape(z), 0.0, 1.0), ship.draught - draught * (1 - z)});
  }
  // The topsides carry the flare on, and ease off before the full breadth.
  const double room = 0.6 * (ship.breadth / 2 - half);
  for (int i = 1; i <= points_above_water; ++i) {
    const double height = (deck - ship.draught) * i / points_above_water;
    points.push_back(
        {x, half + (room > 0 ? room * std::tanh(flare * half / draught * height / room) : 0), ship.draught + height});
  }
  return points;
}

/// A waterline of the parent, faired.
class FairedWaterline {
 public:
  explicit FairedWaterline(const std::vector<Vec3>& points)
      : z(points.front().z), x{points.front().x, points.back().x} {
    std::vector<double> xs;
    std::vector<double> ys;
    for (const Vec3& point : points) {
      if (!xs.empty() && point.x <= xs.back()) continue;
      xs.push_back(point.x);
      ys.push_back(point.y);
    }
    widest_ = std::max(1e-9, std::ranges::max(ys));
    const auto is_wide = [&](const Vec3& point) { return point.y >= 0.999 * widest_ - 1e-9; };
    parallel_ = {std::ranges::find_if(points, is_wide)->x,
                 std::ranges::find_if(std::views::reverse(points), is_wide)->x};
    const Curve given = Curve::linear(xs, ys);
    const auto faired = [&](double end, double middle) {
      const FormCurve own = [&](double along) { return given(std::lerp(end, middle, along)) / widest_; };
      return taggart_curve({moment_of(own, 0), moment_of(own, 1), moment_of(own, 2), moment_of(own, 3)}, own(0));
    };
    aft_ = faired(x.from, parallel_.from);
    fore_ = faired(x.to, parallel_.to);
  }

  double breadth(double at) const {
    const double part = at < parallel_.from ? aft_((at - x.from) / (parallel_.from - x.from))
                        : at > parallel_.to ? fore_((x.to - at) / (x.to - parallel_.to))
                                            : 1;
    return widest_ * std::clamp(part, 0.0, 1.0);
  }

  double z;
  Range x;

 private:
  double widest_ = 0;
  Range parallel_;
  FormCurve aft_, fore_;
};

}  // namespace

double section_depth(double fullness, double finest, bool is_aft, double midship) {
  // Once it has risen, the keel stays up for as long as the section can hold its area.
  return std::max(keel_depth(finest, is_aft ? 0.6 : 0.5, midship), std::min(1.0, fullness / 0.8));
}

StationPoints form_stations(const Form& form, const std::array<EndBody, 2>& bodies, const MainDimensions& ship,
                            const Curve& sheer) {
  StationPoints stations;
  const auto add = [&](double fraction, size_t end, double along) {
    const double x = ship.aft_perpendicular + ship.length * fraction;
    if (!stations.empty() && x < stations.back().front().x + 1e-3) return;
    stations.push_back(
        station_at(x, bodies[end], along, end == 0, form, ship, std::max(sheer(x), 1.01 * ship.draught)));
  };
  const auto along = [](int i) { return std::pow(static_cast<double>(i) / stations_in_a_body, 1.3); };
  for (int i = 0; i <= stations_in_a_body; ++i) add(bodies[0].length * along(i), 0, along(i));
  for (int i = 1; i < 4 && form.parallel_body > 0.05; ++i) add(bodies[0].length + form.parallel_body * i / 4, 0, 1);
  for (int i = stations_in_a_body; i >= 0; --i) add(1 - bodies[1].length * along(i), 1, along(i));
  return stations;
}

StationPoints faired_stations(const Hull& parent) {
  constexpr int levels = 24;
  const Range& extent = parent.extent();
  std::vector<Polyline> sections;
  Range depth{1e9, 1e9};  // from the lowest keel to the lowest deck
  for (int i = 0; i <= 2 * stations_in_a_body; ++i) {
    const double x = std::lerp(extent.from, extent.to, (1 - std::cos(90 * degree * i / stations_in_a_body)) / 2);
    const Polyline& line = sections.emplace_back(parent.section(x).line);
    depth = {std::min(depth.from, line.front().z), std::min(depth.to, line.back().z)};
  }
  std::vector<double> heights(levels);
  for (int i = 0; i < levels; ++i) heights[i] = depth.from + depth.length() * std::pow((i + 0.01) / levels, 1.5);
  std::vector<FairedWaterline> waterlines;
  for (const PlanLine& line : waterlines_of(parent, heights)) waterlines.emplace_back(line.points);

  StationPoints stations;
  for (const Polyline& section : sections) {
    std::vector<Vec3>& points = stations.emplace_back(1, section.front());
    const double x = section.front().x;
    for (const FairedWaterline& line : waterlines) {
      if (line.x.holds(x) && line.z > points.back().z) points.push_back({x, line.breadth(x), line.z});
    }
    points.push_back(section.back());
  }
  return stations;
}

}  // namespace mastori::vessel
