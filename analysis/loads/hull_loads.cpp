#include "mastori/analysis/loads/hull_loads.hpp"

#include <algorithm>

namespace mastori::analysis {
namespace {

/// A point of an element, and the share of a force there that each corner takes.
struct Spot {
  Vec3 point;
  std::array<double, 4> shares{};
};

Spot between(const Spot& a, const Spot& b, double fraction) {
  Spot spot{lerp(a.point, b.point, fraction)};
  for (size_t i = 0; i < 4; ++i) spot.shares[i] = a.shares[i] + fraction * (b.shares[i] - a.shares[i]);
  return spot;
}

void clip(std::vector<Spot>& polygon, const Bound& bound) {
  if (std::ranges::all_of(polygon, [&](const Spot& spot) { return bound(spot.point) > 0; })) return;
  std::vector<Spot> kept;
  for (size_t i = 0; i < polygon.size(); ++i) {
    const Spot& next = polygon[(i + 1) % polygon.size()];
    const double here = bound(polygon[i].point);
    const double there = bound(next.point);
    if (here > 0) kept.push_back(polygon[i]);
    if ((here > 0) != (there > 0)) kept.push_back(between(polygon[i], next, here / (here - there)));
  }
  polygon = kept;
}

/// Calls `visit(spot, area vector)` at points that integrate a quadratic exactly over the element's part within the
/// bounds. The element counts as flat triangles about its centre, so that warped ones still close the hull.
template <class Visit>
void integrate(const solver::Model& model, const solver::Shell& shell, const Bounds& bounds, const Visit& visit) {
  const size_t count = shell.nodes().size();
  Spot middle{centre(model, shell)};
  std::array<Spot, 4> corners;
  for (size_t i = 0; i < count; ++i) {
    corners[i].point = model.nodes[shell.corners[i]];
    corners[i].shares[i] = 1;
    middle.shares[i] = 1.0 / static_cast<double>(count);
  }
  std::vector<Spot> polygon;
  for (size_t i = 0; i < count; ++i) {
    polygon = {middle, corners[i], corners[(i + 1) % count]};
    for (const Bound& bound : bounds) clip(polygon, bound);
    for (size_t j = 2; j < polygon.size(); ++j) {
      const std::array triangle{&polygon.front(), &polygon[j - 1], &polygon[j]};
      const Vec3 third = cross(triangle[1]->point - triangle[0]->point, triangle[2]->point - triangle[0]->point) / 6;
      if (third == Vec3{}) continue;
      for (size_t k = 0; k < 3; ++k) visit(between(*triangle[k], *triangle[(k + 1) % 3], 0.5), third);
    }
  }
}

void add_between(solver::NodalField& nodal, const mesh::Edge& edge, double fraction, double weight) {
  nodal.add(edge[0], {0, 0, -weight * (1 - fraction)});
  nodal.add(edge[1], {0, 0, -weight * fraction});
}

}  // namespace

Bounds within(int axis, const vessel::Range& range) {
  return {[=](const Vec3& point) { return point[axis] - range.from; },
          [=](const Vec3& point) { return range.to - point[axis]; }};
}

Bounds operator+(Bounds first, const Bounds& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

void for_each_spot(const solver::Model& model, const solver::Shell& shell, const Bounds& bounds,
                   const std::function<void(const Vec3&, const std::array<double, 4>&, const Vec3&)>& visit) {
  integrate(model, shell, bounds, [&](const Spot& spot, const Vec3& area) { visit(spot.point, spot.shares, area); });
}

std::vector<int> HullLoads::shells_where(const Where& where) const {
  std::vector<int> shells;
  for (int i = 0; i < mesh_->model.shell_count(); ++i) {
    if (where(mesh_->plates[i])) shells.push_back(i);
  }
  return shells;
}

void HullLoads::add_traction(const std::vector<int>& shells, const Bounds& bounds,
                             const std::function<Vec3(const Vec3&, const Vec3&)>& traction) {
  const solver::Model& model = mesh_->model;
  for (const int i : shells) {
    const solver::Shell& shell = model.shells[i];
    std::array<Vec3, 4> forces;
    integrate(model, shell, bounds, [&](const Spot& spot, const Vec3& area) {
      const Vec3 force = traction(spot.point, area);
      for (size_t corner = 0; corner < 4; ++corner) forces[corner] += spot.shares[corner] * force;
    });
    const Vec3 area = area_vector(model, shell);
    for (size_t corner = 0; corner < shell.nodes().size(); ++corner) {
      nodal.add(shell.corners[corner], forces[corner]);
      pressure[i] -= dot(forces[corner], area) / dot(area, area);
    }
  }
}

void HullLoads::press(const Where& where, const Pressure& load, const Bounds& bounds) {
  press(shells_where(where), load, bounds);
}

void HullLoads::press(const std::vector<int>& shells, const Pressure& load, const Bounds& bounds) {
  add_traction(shells, bounds, [&](const Vec3& point, const Vec3& area) { return -load(point) * area; });
}

void HullLoads::weigh_on(const Where& where, const Pressure& load, const Bounds& bounds) {
  add_traction(shells_where(where), bounds,
               [&](const Vec3& point, const Vec3& area) { return Vec3{0, 0, -load(point) * std::abs(area.z)}; });
}

void HullLoads::weigh_on_edges(const std::vector<mesh::Edge>& edges, const Pressure& load, const vessel::Range& y) {
  for (const mesh::Edge& edge : edges) {
    const Vec3& a = mesh_->model.nodes[edge[0]];
    const Vec3& b = mesh_->model.nodes[edge[1]];
    const vessel::Range loaded{std::max(std::min(a.y, b.y), y.from), std::min(std::max(a.y, b.y), y.to)};
    if (loaded.length() <= 0) continue;
    const double fraction = (loaded.middle() - a.y) / (b.y - a.y);
    add_between(nodal, edge, fraction, load(lerp(a, b, fraction)) * loaded.length());
  }
}

void HullLoads::weigh_on_cover(const std::vector<mesh::Edge>& rim, const vessel::Range& x, const vessel::Range& y,
                               const Pressure& load) {
  if (x.length() <= 0 || y.length() <= 0) return;
  const auto cells = [&](const vessel::Range& range) {
    return std::clamp(2 * static_cast<int>(range.length() / mesh_->size), 4, 120);
  };
  const int along = cells(x);
  const int across = cells(y);
  for (int cell = 0; cell < along * across; ++cell) {
    const auto [row, column] = std::div(cell, across);
    const Vec3 point{x.from + x.length() * (row + 0.5) / along, y.from + y.length() * (column + 0.5) / across, 0};
    // Edges that are equally near share the load, which keeps a symmetric load symmetric.
    std::vector<std::pair<mesh::Edge, double>> nearest;
    double least_gap = 1e9;
    for (const mesh::Edge& edge : rim) {
      const auto in_plan = [&](int end) {
        return Vec3{mesh_->model.nodes[edge[end]].x, mesh_->model.nodes[edge[end]].y, 0};
      };
      const Vec3 run = in_plan(1) - in_plan(0);
      const double fraction = std::clamp(dot(point - in_plan(0), run) / dot(run, run), 0.0, 1.0);
      const double gap = distance(point, in_plan(0) + fraction * run);
      if (gap < least_gap - 1e-9) nearest.clear();
      if (gap < least_gap + 1e-9) nearest.emplace_back(edge, fraction);
      least_gap = std::min(least_gap, gap);
    }
    const double weight =
        load(point) * x.length() * y.length() / (along * across) / static_cast<double>(nearest.size());
    for (const auto& [edge, fraction] : nearest) add_between(nodal, edge, fraction, weight);
  }
}

void HullLoads::spread(const std::vector<double>& parts, const solver::Resultant& load) {
  const std::vector<Vec3>& nodes = mesh_->model.nodes;
  double whole = 0;
  Vec3 middle;
  for (size_t node = 0; node < parts.size(); ++node) {
    whole += parts[node];
    middle += parts[node] * nodes[node];
  }
  middle = middle / whole;
  // Forces on nodes in one line make no couple about it. By the little added here, the nodes take that as moments.
  const double least = 1e-9 * whole;
  std::array<Vec3, 3> inertia{Vec3{least, 0, 0}, Vec3{0, least, 0}, Vec3{0, 0, least}};
  for (size_t node = 0; node < parts.size(); ++node) {
    if (parts[node] == 0) continue;
    const Vec3 arm = nodes[node] - middle;
    for (int axis = 0; axis < 3; ++axis) {
      inertia[axis] -= parts[node] * arm[axis] * arm;
      inertia[axis][axis] += parts[node] * dot(arm, arm);
    }
  }
  const Vec3 turn = solve_columns(inertia, load.moment - cross(middle, load.force));
  const Vec3 twist = least * norm(turn) > 1e-5 * (norm(load.force) + norm(load.moment)) ? least / whole * turn : Vec3{};
  for (int node = 0; node < std::ssize(parts); ++node) {
    if (parts[node] != 0)
      nodal.add(node, parts[node] * (load.force / whole + cross(turn, nodes[node] - middle)), parts[node] * twist);
  }
}

void HullLoads::add(const HullLoads& other, double factor) {
  nodal.add(other.nodal, factor);
  for (size_t i = 0; i < pressure.size(); ++i) pressure[i] += factor * other.pressure[i];
}

}  // namespace mastori::analysis
