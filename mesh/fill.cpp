#include "mastori/mesh/fill.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <numeric>

#include <gmsh.h>

#include "mastori/mesh/gmsh_session.hpp"

namespace mastori::mesh {
namespace {

namespace geo = gmsh::model::geo;

constexpr double corner_turn = 25 * degree;

/// The outline's points that are left for Gmsh, by their numbers.
struct Ring {
  const Outline* outline;
  std::vector<int> numbers;

  int size() const { return static_cast<int>(numbers.size()); }
  int number(int i) const { return numbers[(i + size()) % size()]; }
  Vec3 point(int i) const { return (*outline)[number(i)] - outline->front(); }
  /// To the left is positive.
  double turn(int i) const {
    const Vec3 before = point(i) - point(i - 1);
    const Vec3 after = point(i + 1) - point(i);
    return std::atan2(cross(before, after).z, dot(before, after));
  }
};

/// None unless a regular grid fits.
std::vector<int> grid_corners(const Ring& ring) {
  std::vector<int> corners;
  for (int i = 0; i < ring.size(); ++i) {
    if (ring.turn(i) < -corner_turn) return {};
    if (ring.turn(i) > corner_turn) corners.push_back(i);
  }
  const bool matched = corners.size() == 4 && corners[1] - corners[0] == corners[3] - corners[2] &&
                       2 * (corners[2] - corners[0]) == ring.size();
  return matched ? corners : std::vector<int>();
}

/// Whether cutting off a corner leaves all other points well clear of the cut.
bool can_cut(const Ring& ring, int corner) {
  const Vec3 from = ring.point(corner - 1);
  const Vec3 cut = ring.point(corner + 1) - from;
  for (int i = corner + 2; i < corner - 1 + ring.size(); ++i) {
    const Vec3 other = ring.point(i) - from;
    const double along = dot(other, cut) / dot(cut, cut);
    if (along > 0 && along < 1 && cross(cut, other).z < 0.1 * dot(cut, cut)) return false;
  }
  return true;
}

/// Quadrilaterals alone can fill only an even number of edges. An odd ring gives up its sharpest corner as a triangle.
void make_even(Ring& ring, Filling& filling) {
  if (ring.size() % 2 == 0) return;
  int sharpest = -1;
  double turn = 2 * corner_turn;
  for (int i = 0; i < ring.size(); ++i) {
    if (ring.turn(i) <= turn + 1e-9 || !can_cut(ring, i)) continue;
    sharpest = i;
    turn = ring.turn(i);
  }
  if (sharpest < 0) return;
  filling.cells.push_back({ring.number(sharpest - 1), ring.number(sharpest), ring.number(sharpest + 1), -1});
  ring.numbers.erase(ring.numbers.begin() + sharpest);
}

int add_surface(const Ring& ring, bool as_a_grid) {
  // Evenly spaced points on a straight line make one curve: Gmsh's time goes by the number of curves.
  std::vector<int> breaks;
  for (int i = 0; i < ring.size(); ++i) {
    if (norm(ring.point(i - 1) + ring.point(i + 1) - 2 * ring.point(i)) > 1e-9) breaks.push_back(i);
  }
  std::map<int, int> points;
  for (const int i : breaks) points[i] = geo::addPoint(ring.point(i).x, ring.point(i).y, 0);
  std::vector<int> curves;
  for (size_t i = 0; i < breaks.size(); ++i) {
    const int next = breaks[(i + 1) % breaks.size()];
    curves.push_back(geo::addLine(points[breaks[i]], points[next]));
    geo::mesh::setTransfiniteCurve(curves.back(), (next - breaks[i] + ring.size()) % ring.size() + 1);
  }
  const int surface = geo::addPlaneSurface({geo::addCurveLoop(curves)});
  geo::mesh::setRecombine(2, surface);
  if (as_a_grid) {
    std::vector<int> corners = grid_corners(ring);
    for (int& corner : corners) corner = points[corner];
    geo::mesh::setTransfiniteSurface(surface, "Left", corners);
  }
  return surface;
}

Vec3 point_of(const Outline& outline, const Filling& filling, size_t number) {
  return number < outline.size() ? outline[number] : filling.inner_points[number - outline.size()];
}

void read_surface(int surface, const Outline& outline, Filling& filling) {
  std::vector<size_t> tags;
  std::vector<double> coordinates;
  std::vector<double> parameters;
  gmsh::model::mesh::getNodes(tags, coordinates, parameters, 2, surface, true, false);
  std::map<size_t, int> numbers;
  for (size_t i = 0; i < tags.size(); ++i) {
    const Vec3 point = outline.front() + Vec3{coordinates[3 * i], coordinates[3 * i + 1], 0};
    const auto given =
        std::ranges::find_if(outline, [&](const Vec3& other) { return dot(other - point, other - point) < 1e-12; });
    numbers[tags[i]] =
        static_cast<int>(given - outline.begin() + (given == outline.end() ? std::ssize(filling.inner_points) : 0));
    if (given == outline.end()) filling.inner_points.push_back(point);
  }
  const auto point = [&](size_t number) { return point_of(outline, filling, number); };

  std::vector<int> types;
  std::vector<std::vector<size_t>> elements;
  std::vector<std::vector<size_t>> nodes;
  gmsh::model::mesh::getElements(types, elements, nodes, 2, surface);
  filling.failed = types.empty();
  for (size_t type = 0; type < types.size(); ++type) {
    const int corners = types[type] == 2 ? 3 : 4;
    for (size_t first = 0; first < nodes[type].size(); first += corners) {
      std::array<int, 4> cell{-1, -1, -1, -1};
      for (int i = 0; i < corners; ++i) cell[i] = numbers.at(nodes[type][first + i]);
      if (cross(point(cell[2]) - point(cell[0]), point(cell[3 % corners]) - point(cell[1])).z < 0)
        std::swap(cell[0], cell[2]);
      filling.cells.push_back(cell);
    }
  }
}

struct GmshPatch {
  Ring ring;
  Filling* filling;
  Filling begun;  ///< before Gmsh adds to it
};

/// Whether its cells cover more than its outline holds. Smoothing can draw a point round a corner that is bent inward.
bool is_folded(const GmshPatch& patch) {
  const Outline& outline = *patch.ring.outline;
  const auto point = [&](int number) { return point_of(outline, *patch.filling, number); };
  const auto area = [&](int a, int b, int c) { return cross(point(b) - point(a), point(c) - point(a)).z / 2; };
  double held = 0;
  for (int i = 2; i < std::ssize(outline); ++i) held += area(0, i - 1, i);
  double covered = 0;
  for (const auto& [a, b, c, fourth] : patch.filling->cells) {
    const int d = fourth < 0 ? a : fourth;
    covered +=
        std::min(std::abs(area(a, b, c)) + std::abs(area(a, c, d)), std::abs(area(b, c, d)) + std::abs(area(b, d, a)));
  }
  return covered > (1 + 1e-6) * std::abs(held);
}

void fill_together(const std::vector<GmshPatch>& patches, bool as_grids) {
  if (patches.empty()) return;
  std::vector<int> surfaces;
  surfaces.reserve(patches.size());
  for (const GmshPatch& patch : patches) surfaces.push_back(add_surface(patch.ring, as_grids));
  geo::synchronize();
  // Gmsh meshes within an OpenMP region, which no exception can leave. So a surface that fails is left empty.
  gmsh::option::setNumber("General.AbortOnError", 0);
  gmsh::model::mesh::generate(2);
  for (size_t i = 0; i < patches.size(); ++i) read_surface(surfaces[i], *patches[i].ring.outline, *patches[i].filling);
  gmsh::clear();
}

/// Pairs their triangles where they lie, and moves no point.
void fill_folded_ones_anew(std::vector<GmshPatch> patches) {
  std::erase_if(patches, std::not_fn(is_folded));
  for (const GmshPatch& patch : patches) *patch.filling = patch.begun;
  gmsh::option::setNumber("Mesh.RecombinationAlgorithm", 0);
  gmsh::option::setNumber("Mesh.Smoothing", 0);
  fill_together(patches, false);
}

/// Whether its points are numbers, and no two of its edges cross.
bool is_simple(const Outline& outline) {
  if (!std::ranges::all_of(outline, [](const Vec3& point) { return std::isfinite(point.x + point.y); })) return false;
  const auto parts = [&](size_t edge, size_t other) {
    const Vec3& from = outline[edge];
    const Vec3 along = outline[(edge + 1) % outline.size()] - from;
    return cross(along, outline[other] - from).z * cross(along, outline[(other + 1) % outline.size()] - from).z <
           -1e-18;
  };
  for (size_t i = 2; i < outline.size(); ++i) {
    for (size_t j = 0; j + 1 < i; ++j) {
      if (parts(i, j) && parts(j, i)) return false;
    }
  }
  return true;
}

std::vector<long> shape_of(const Outline& outline) {
  std::vector<long> shape;
  for (const Vec3& point : outline) shape.insert(shape.end(), {std::lround(point.x * 1e9), std::lround(point.y * 1e9)});
  return shape;
}

}  // namespace

std::vector<Filling> fill(const std::vector<Outline>& outlines, double size) {
  std::vector<Filling> fillings(outlines.size());
  std::map<std::vector<long>, size_t> first_of_shape;
  std::vector<size_t> twins;
  std::vector<GmshPatch> grids;
  std::vector<GmshPatch> others;
  for (size_t i = 0; i < outlines.size(); ++i) {
    twins.push_back(first_of_shape.emplace(shape_of(outlines[i]), i).first->second);
    if (twins[i] != i) continue;
    fillings[i].failed = !is_simple(outlines[i]);
    if (fillings[i].failed) continue;
    Ring ring{&outlines[i], std::vector<int>(outlines[i].size())};
    std::iota(ring.numbers.begin(), ring.numbers.end(), 0);
    make_even(ring, fillings[i]);
    if (ring.size() == 4) fillings[i].cells.push_back({ring.number(0), ring.number(1), ring.number(2), ring.number(3)});
    if (ring.size() > 4) (grid_corners(ring).empty() ? others : grids).push_back({ring, &fillings[i], fillings[i]});
  }
  with_gmsh([&] {
    gmsh::option::setNumber("Mesh.Algorithm", 6);               // Frontal-Delaunay
    gmsh::option::setNumber("Mesh.RecombinationAlgorithm", 1);  // Blossom
    gmsh::option::setNumber("Mesh.MeshSizeMax", 1.15 * size);
    gmsh::option::setNumber("Mesh.MeshSizeFromPoints", 0);
    gmsh::option::setNumber("Mesh.Smoothing", 3);
    gmsh::option::setNumber("Geometry.AutoCoherence", 0);  // the patches lie on top of each other
    // To recombine a surface, Gmsh looks through all the elements that it has. So the grids, which need none, come
    // apart.
    fill_together(others, false);
    fill_together(grids, true);
    fill_folded_ones_anew(std::move(others));
    fill_folded_ones_anew(std::move(grids));
  });
  for (size_t i = 0; i < outlines.size(); ++i) fillings[i] = fillings[twins[i]];
  return fillings;
}

}  // namespace mastori::mesh
