#include "mastori/analysis/strength/flat_panel.hpp"

#include <algorithm>

namespace mastori::analysis {
namespace {

double extent_along(const std::vector<Vec3>& points, const Vec3& direction) {
  const auto [least, most] = std::ranges::minmax(points, {}, [&](const Vec3& point) { return dot(point, direction); });
  return dot(most - least, direction);
}

/// The least rectangle round a polygon has a side along one of its edges.
FlatPanel least_rectangle(const solver::Model& model, const std::vector<mesh::ShellSide>& outline, const Vec3& normal) {
  std::vector<Vec3> points(outline.size());
  std::ranges::transform(outline, points.begin(), [&](const auto& side) { return model.nodes[side.nodes(model)[0]]; });
  FlatPanel least{.short_side = 1e9, .long_side = 1e9};
  for (const mesh::ShellSide& side : outline) {
    const Vec3 sideways = cross(normal, side.run(model));
    if (norm(sideways) < 1e-3 * norm(side.run(model))) continue;
    const Vec3 y = unit(sideways);
    const Vec3 x = cross(y, normal);
    const double along = extent_along(points, x);
    const double across = extent_along(points, y);
    // A right triangle has two such rectangles. The squarer is on its legs, and is the weaker.
    const auto measure = [](double a, double b) { return a * b + 0.02 * square(a + b); };
    if (measure(along, across) < measure(least.long_side, least.short_side) * (1 - 1e-9))
      least = {{x, y, normal}, across, along};
  }
  return least;
}

void turn_lengthwise(FlatPanel& panel) {
  if (panel.long_side >= panel.short_side * (1 - 1e-9)) return;
  std::swap(panel.long_side, panel.short_side);
  panel.axes = {panel.axes.y, -panel.axes.x, panel.axes.z};
}

}  // namespace

FlatPanel flatten(const solver::Model& model, const mesh::Panels& panels, int panel) {
  Vec3 normal;
  Vec3 moment;
  double area = 0;
  for (const int shell : panels.shells[panel]) {
    const Vec3 own = area_vector(model, model.shells[shell]);
    normal += own;
    area += norm(own);
    moment += norm(own) * centre(model, model.shells[shell]);
  }
  std::vector<mesh::ShellSide> outline = panels.rims[panel];
  outline.insert(outline.end(), panels.free_edges[panel].begin(), panels.free_edges[panel].end());
  double perimeter = 0;
  for (const mesh::ShellSide& side : outline) perimeter += norm(side.run(model));

  FlatPanel flat = least_rectangle(model, outline, unit(normal));
  flat.area = area;
  flat.centre = moment / area;
  turn_lengthwise(flat);
  // A bent strip is much narrower than the rectangle round it.
  flat.short_side = std::min(std::sqrt(area * flat.short_side / flat.long_side), 4 * area / perimeter);
  flat.long_side = area / flat.short_side;

  Vec3 free;
  for (const mesh::ShellSide& side : panels.free_edges[panel]) {
    const Vec3 run = flat.axes.to_local(side.run(model));
    (std::abs(run.x) > std::abs(run.y) ? free.x : free.y) += norm(run);
  }
  const auto widening = [](double free_length, double side) { return 1 + 2 * std::min(1.0, free_length / side); };
  const double across = widening(free.x, flat.long_side);
  flat.long_side *= widening(free.y, flat.short_side);
  flat.short_side *= across;
  turn_lengthwise(flat);
  return flat;
}

}  // namespace mastori::analysis
