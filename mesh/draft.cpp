#include "mastori/mesh/draft.hpp"

#include <algorithm>

namespace mastori::mesh {
namespace {

constexpr double widest_corner = 160 * degree;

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

std::optional<Haunch> haunch_on(const structure::Stiffener& stiffener, const Vec3& start, const Vec3& end) {
  for (const auto& [kind, corner, size, share] : stiffener.brackets) {
    // A frame goes on down the floor's edge, but its bracket stands on the floor.
    if (kind == vessel::BracketKind::frame_foot && start.z + end.z < 2 * corner.z) continue;
    const double near = std::min(distance(start, corner), distance(end, corner));
    if (near < size.arm * mm - structure::round_off) return Haunch{size, {near, near + distance(start, end)}, share};
  }
  return std::nullopt;
}

Chain in_order(Chain nodes) {
  std::ranges::sort(nodes);
  return nodes;
}

}  // namespace

int Draft::add_node(const Vec3& at) {
  nodes.push_back(at);
  return static_cast<int>(nodes.size()) - 1;
}

// At a stem, the two sides of the shell or the bulwark can meet on the centreline. Any others take the thicker plate.
Plate Draft::shared(const Plate& one, const Plate& other) const {
  const bool is_a_side = one.part == Part::shell || one.part == Part::bulwark ||
                         (one.part == Part::house_wall && one.member == other.member);
  if (one.part == other.part && is_a_side)
    return {structure.surfaces[one.surface].strakes.front(), Part::fin, one.station, one.size_x, one.surface};
  const bool takes_over =
      other.part == Part::bulkhead ? !is_envelope(one.part) : other.part == Part::house_wall && one.part != other.part;
  Plate plate = takes_over ? other : one;
  plate.member = thickness_(other) > thickness_(one) ? other.member : one.member;
  return plate;
}

void Draft::add(Patch patch) {
  const auto [entry, is_new] = patch_within_.try_emplace(in_order(patch.boundary), patches_.size());
  if (is_new) {
    patches_.push_back(std::move(patch));
    return;
  }
  Patch& first = patches_[entry->second];
  const Plate plate = shared(first.plate, patch.plate);
  if (plate.surface != first.plate.surface) first = std::move(patch);
  first.plate = plate;
  first.strake_at = nullptr;
}

void Draft::open(int opening, const Chain& boundary) {
  if (structure.openings[opening].cover == structure::Opening::Cover::none) return;
  if (!opened_.insert(in_order(boundary)).second) return;  // two surfaces share it
  for (const Edge& edge : edges_round(boundary)) {
    if (rims[opening].erase(sorted(edge)) == 0) rims[opening].insert(sorted(edge));
  }
}

void Draft::add_bar(const Edge& edge, const structure::Stiffener& stiffener, int station, vessel::Member plating) {
  bars.push_back({edge,
                  {.member = stiffener.member,
                   .station = station,
                   .plating = plating,
                   .haunch = haunch_on(stiffener, nodes[edge[0]], nodes[edge[1]])},
                  stiffener.web_at(nodes[edge[1]] - nodes[edge[0]])});
}

void Draft::add_cells(const Patch& patch, const Filling& filling, std::vector<Cell>& cells) {
  Chain own = patch.boundary;
  Outline flat = patch.outline;
  for (const Vec3& point : filling.inner_points) {
    const Vec3 at = patch.to_hull(point);
    const int node = add_node(at);
    own.push_back(at.y == 0 ? central_nodes_.try_emplace({at.x, at.z}, node).first->second : node);
    flat.push_back(point);
  }
  for (std::array<int, 4> corners : filling.cells) {
    const int count = corners[3] < 0 ? 3 : 4;
    Vec3 middle;
    for (int i = 0; i < count; ++i) {
      middle += flat[corners[i]] / count;
      corners[i] = own[corners[i]];
    }
    Plate plate = patch.plate;
    if (patch.strake_at) plate.member = patch.strake_at(middle);
    for (std::array<int, 4> shaped : well_shaped(corners, nodes)) {
      if (patch.flipped) std::swap(shaped[0], shaped[2]);
      size_t place = cells.size();
      if (std::ranges::all_of(shaped, [&](int node) { return node < 0 || nodes[node].y == 0; }))
        place = central_cells_.try_emplace(in_order({shaped.begin(), shaped.end()}), place).first->second;
      if (place == cells.size()) {
        cells.push_back({{shaped}, plate});
      } else {
        cells[place].plate = shared(cells[place].plate, plate);
      }
    }
  }
}

std::vector<Draft::Cell> Draft::fill_patches(double size) {
  std::vector<Outline> outlines(patches_.size());
  std::ranges::transform(patches_, outlines.begin(), &Patch::outline);
  const std::vector<Filling> fillings = fill(outlines, size);
  std::vector<Cell> cells;
  for (size_t i = 0; i < patches_.size(); ++i) {
    if (fillings[i].failed) {
      Vec3 middle;
      for (const int node : patches_[i].boundary) middle += nodes[node] / std::ssize(patches_[i].boundary);
      throw Unmeshable(middle);
    }
    add_cells(patches_[i], fillings[i], cells);
  }
  return cells;
}

}  // namespace mastori::mesh
