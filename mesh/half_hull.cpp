#include "mastori/mesh/half_hull.hpp"

#include <algorithm>

namespace mastori::mesh {
namespace {

constexpr double widest_corner = 160 * degree;

/// A sheet laid flat as a trapezium: x across the frames' girths, y from the aft frame to the fore one.
struct Trapezium {
  double aft_length, fore_length;
  double fore_start = 0, width = 0;

  Trapezium(const Track& aft, const Track& fore) : aft_length(aft.length()), fore_length(fore.length()) {
    const Vec3 across = unit(aft.at(1) - aft.at(0) + fore.at(1) - fore.at(0));
    const Vec3 between = 0.5 * (fore.at(0) + fore.at(1) - aft.at(0) - aft.at(1));
    fore_start = dot(between, across) + (aft_length - fore_length) / 2;
    width = norm(cross(between, across));
  }

  Vec3 point(double along, double fraction) const {
    return {along * fore_start + fraction * std::lerp(aft_length, fore_length, along), along * width, 0};
  }
  double along(const Vec3& point) const { return point.y / width; }
  double fraction(const Vec3& point) const {
    return (point.x - along(point) * fore_start) / std::lerp(aft_length, fore_length, along(point));
  }
};

/// The cell itself, or two triangles if a corner of it is nearly straight or bent inward.
std::vector<std::array<int, 4>> well_shaped(const std::array<int, 4>& cell, const std::vector<Vec3>& points) {
  if (cell[3] < 0) return {cell};
  const auto corner = [&](int i) { return points[cell[i % 4]]; };
  const Vec3 normal = cross(corner(2) - corner(0), corner(3) - corner(1));
  const auto angle = [&](int i) {
    const Vec3 onward = corner(i + 1) - corner(i);
    const Vec3 back = corner(i + 3) - corner(i);
    return dot(cross(onward, back), normal) > 0 ? angle_between(onward, back)
                                                : 360 * degree - angle_between(onward, back);
  };
  const int i = std::ranges::max({0, 1, 2, 3}, {}, angle);
  if (angle(i) <= widest_corner) return {cell};
  return {{cell[i], cell[(i + 1) % 4], cell[(i + 2) % 4], -1}, {cell[i], cell[(i + 2) % 4], cell[(i + 3) % 4], -1}};
}

}  // namespace

std::vector<Edge> edges_of(const Chain& chain) {
  std::vector<Edge> edges;
  for (size_t i = 1; i < chain.size(); ++i) edges.push_back({chain[i - 1], chain[i]});
  return edges;
}

const Chain& HalfHull::line(int aft, int fore) {
  Chain& chain = lines_[{aft, fore}];
  if (!chain.empty()) return chain;
  // All lines of a bay have one count, which keeps its grid regular, but for those as steep as a stem.
  const double length = std::max(points[fore].x - points[aft].x, 0.7 * distance(points[aft], points[fore]));
  const int count = divisions(length, size);
  chain.push_back(aft);
  for (int step = 1; step < count; ++step) {
    chain.push_back(static_cast<int>(points.size()));
    points.push_back(lerp(points[aft], points[fore], static_cast<double>(step) / count));
  }
  chain.push_back(fore);
  return chain;
}

void HalfHull::add_sheet(const Track& aft, const Track& fore, const Plating& plating, MemberAt member_at) {
  if (aft.length() + fore.length() <= 0) return;
  const Trapezium flat(aft, fore);
  Patch patch{.plating = plating};
  Outline outline;
  // Each side leaves its last node to the next.
  const auto follow_frame = [&](const Track& track, double along, int way) {
    const int first = track.rail->index(way > 0 ? track.from : track.to);
    for (int i = first; i != track.rail->index(way > 0 ? track.to : track.from); i += way) {
      patch.boundary.push_back(track.rail->nodes()[i]);
      outline.push_back(flat.point(along, (track.rail->girths()[i] - track.from) / track.length()));
    }
  };
  const auto follow_line = [&](const Chain& chain, double fraction, bool forward) {
    for (size_t i = 0; i + 1 < chain.size(); ++i) {
      const double along = static_cast<double>(i) / static_cast<double>(chain.size() - 1);
      patch.boundary.push_back(chain[i]);
      outline.push_back(flat.point(forward ? along : 1 - along, fraction));
    }
  };
  follow_frame(aft, 0, 1);
  follow_line(line(aft.rail->node(aft.to), fore.rail->node(fore.to)), 1, true);
  follow_frame(fore, 1, -1);
  follow_line(reversed(line(aft.rail->node(aft.from), fore.rail->node(fore.from))), 0, false);

  patch.to_hull = [=](const Vec3& point) {
    return lerp(aft.at(flat.fraction(point)), fore.at(flat.fraction(point)), flat.along(point));
  };
  if (member_at) {
    patch.member_at = [=, strake = std::move(member_at)](const Vec3& point) {
      return strake(flat.along(point), aft.girth(flat.fraction(point)), fore.girth(flat.fraction(point)));
    };
  }
  patches_.push_back(std::move(patch));
  outlines_.push_back(std::move(outline));
}

void HalfHull::add_wall(const std::vector<Chain>& chains, const Plating& plating) {
  Patch patch{.plating = plating};
  for (const Chain& chain : chains) patch.boundary.insert(patch.boundary.end(), chain.begin(), chain.end() - 1);
  Outline& outline = outlines_.emplace_back();
  for (const int node : patch.boundary) outline.push_back({points[node].y, points[node].z, 0});
  patch.to_hull = [x = points[patch.boundary.front()].x](const Vec3& point) { return Vec3{x, point.x, point.y}; };
  patches_.push_back(std::move(patch));
}

void HalfHull::add_faces(const Patch& patch, const Outline& outline, const Filling& filling, std::vector<Face>& faces) {
  Chain nodes = patch.boundary;
  Outline flat = outline;
  for (const Vec3& point : filling.inner_points) {
    nodes.push_back(static_cast<int>(points.size()));
    points.push_back(patch.to_hull(point));
    flat.push_back(point);
  }
  for (std::array<int, 4> cell : filling.cells) {
    const int corners = cell[3] < 0 ? 3 : 4;
    Vec3 middle;
    for (int i = 0; i < corners; ++i) {
      middle += flat[cell[i]] / corners;
      cell[i] = nodes[cell[i]];
    }
    if (patch.plating.flipped) std::swap(cell[0], cell[2]);
    Plate plate = patch.plating.plate;
    if (patch.member_at) plate.member = patch.member_at(middle);
    for (const auto& shaped : well_shaped(cell, points)) {
      // At a stem, the bulwark or a corner of the shell can lie wholly on the centreline.
      const bool central = std::ranges::all_of(shaped, [&](int node) { return node < 0 || points[node].y == 0; });
      Plate own = plate;
      if (central && plate.part == Part::shell) own.member = vessel::Member::keel;
      if (central && (plate.part == Part::shell || plate.part == Part::bulwark)) own.part = Part::fin;
      faces.push_back({shaped, own, patch.plating.sides});
    }
  }
}

std::vector<HalfHull::Face> HalfHull::faces() {
  const std::vector<Filling> fillings = fill(outlines_, std::ranges::max(sizes));
  std::vector<Face> faces;
  for (size_t i = 0; i < patches_.size(); ++i) {
    if (fillings[i].failed) {
      Vec3 middle;
      for (const int node : patches_[i].boundary) middle += points[node] / std::ssize(patches_[i].boundary);
      throw Unmeshable(middle);
    }
    add_faces(patches_[i], outlines_[i], fillings[i], faces);
  }
  return faces;
}

}  // namespace mastori::mesh
