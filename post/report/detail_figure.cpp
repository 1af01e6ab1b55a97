// A detail in colour, seen from where its peak shows, and its place on the boat.

#include <algorithm>

#include <fmt/format.h>

#include "mastori/post/report/figures.hpp"

namespace mastori::post::report {
namespace {

constexpr double view_side = 400, detail_width = 700;
constexpr int shades = 10;

/// z is toward the eye, and y is up the page.
Axes seen_from(const Vec3& eye) {
  const Vec3 right = unit(cross({0, 0, 1}, eye));
  return {right, cross(unit(eye), right), unit(eye)};
}

bool covers(const solver::Model& model, const solver::Shell& shell, const Axes& view, const Vec3& point) {
  const auto nodes = shell.nodes();
  if (dot(centre(model, shell) - point, view.z) < 0.03) return false;
  const auto turns_left = [&](size_t i) {
    return dot(cross(model.nodes[nodes[i]] - point, model.nodes[nodes[(i + 1) % nodes.size()]] - point), view.z) > 0;
  };
  size_t lefts = 0;
  for (size_t i = 0; i < nodes.size(); ++i) lefts += turns_left(i) ? 1 : 0;
  return lefts % nodes.size() == 0;
}

/// Of some oblique views, the one that shows most of the highest stresses.
Axes best_view(const analysis::DetailFields& fields, std::vector<int> shown) {
  const solver::Model& model = fields.mesh.model;
  std::ranges::sort(shown, std::greater(), [&](int i) { return fields.cells[i].utilisation; });
  std::pair best(-1.0, Axes());
  for (int i = 0; i < 16; ++i) {
    const double bearing = (25 + (22.5 * (i - (i % 2)))) * degree;
    const Axes view = seen_from({std::cos(bearing), std::sin(bearing), i % 2 == 0 ? 0.55 : -0.55});
    double seen = 0;
    for (size_t rank = 0; rank < std::min<size_t>(shown.size(), 30); ++rank) {
      const solver::Shell& shell = model.shells[shown[rank]];
      const Vec3 at = centre(model, shell);
      if (std::ranges::none_of(shown, [&](int other) { return covers(model, model.shells[other], view, at); }))
        seen += std::abs(dot(unit(area_vector(model, shell)), view.z)) / std::sqrt(rank + 1);
    }
    if (seen > best.first) best = {seen, view};
  }
  return best.second;
}

void draw_the_plates(Svg& svg, const analysis::Detail& detail) {
  const solver::Model& model = detail.fields.mesh.model;
  std::vector<int> shown;
  for (int i = 0; i < model.shell_count(); ++i) {
    if (detail.fields.cells[i].utilisation > 0) shown.push_back(i);
  }
  const Axes view = best_view(detail.fields, shown);
  std::ranges::sort(shown, {}, [&](int i) { return dot(centre(model, model.shells[i]), view.z); });
  vessel::Range x{1e9, -1e9};
  vessel::Range y = x;
  for (const int i : shown) {
    const Vec3 at = view.to_local(centre(model, model.shells[i]));
    x = {std::min(x.from, at.x), std::max(x.to, at.x)};
    y = {std::min(y.from, at.y), std::max(y.to, at.y)};
  }
  const double scale = view_side / (std::max(x.length(), y.length()) + 0.1);
  const auto on_the_page = [&](const Vec3& point) {
    return Point{view_side / 2 + scale * (dot(point, view.x) - x.middle()),
                 view_side / 2 - scale * (dot(point, view.y) - y.middle())};
  };
  for (const int i : shown) {
    Points corners;
    for (const int node : model.shells[i].nodes()) corners.push_back(on_the_page(model.nodes[node]));
    svg.shape(corners, fmt::format("cell heat{}",
                                   std::min(shades, static_cast<int>(shades * detail.fields.cells[i].utilisation))));
  }
  const Point peak = on_the_page(detail.finding.at);
  svg.box(peak + Point{-11, -11}, peak + Point{11, 11}, "peak");
}

/// In profile and in plan.
void draw_its_place(Svg& svg, const vessel::Hull& hull, const Vec3& at) {
  const vessel::Range x = hull.extent();
  const double scale = (detail_width - view_side - 50) / x.length();
  const auto profile = [&](const Vec3& p) { return Point{view_side + 40 + scale * (p.x - x.from), 150 - scale * p.z}; };
  const auto plan = [&](const Vec3& p) { return Point{view_side + 40 + scale * (p.x - x.from), 240 - scale * p.y}; };
  Points from_the_side;
  Points from_above;
  for (int i = 0; i <= 40; ++i) {
    const Polyline line = hull.section(std::lerp(x.from, x.to, i / 40.0)).line;
    from_the_side.insert(from_the_side.begin(), profile(line.back()));
    from_the_side.push_back(profile(line.front()));
    from_above.insert(from_above.begin(), plan(line.back()));
    from_above.push_back(plan(structure::mirrored(line.back())));
  }
  svg.shape(from_the_side, "outline");
  svg.shape(from_above, "outline");
  for (const Point& place : {profile(at), plan(at)}) svg.box(place + Point{-4, -4}, place + Point{4, 4}, "heat10");
}

}  // namespace

std::string detail_figure(const analysis::Check& check, const analysis::Detail& detail, const Style& style) {
  Svg svg(detail_width, view_side);
  draw_the_plates(svg, detail);
  draw_its_place(svg, check.design.vessel.hull, detail.finding.at);
  constexpr double step = 22;
  svg.text({view_side + 40, 340}, style.say("Utilisation"));
  for (int i = 0; i <= shades; ++i) {
    const Point corner{view_side + 40 + (step * i), 350};
    svg.box(corner, corner + Point{step, 12}, fmt::format("heat{}", i));
    if (i % 5 == 0) svg.text(corner + Point{0, 26}, fmt::format("{:g}", 1.0 * i / shades), "middle");
  }
  return svg.markup(style.say("Utilisation"));
}

}  // namespace mastori::post::report
