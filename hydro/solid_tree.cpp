#include "mastori/hydro/solid_tree.hpp"

#include <algorithm>
#include <cstring>
#include <deque>

namespace mastori::hydro {
namespace {

constexpr int most_in_a_leaf = 12;

/// Over a unit of area. The mean at the edges' midpoints is exact for a quadratic.
AreaMoments unit_moments(const Triangle& triangle, const Vec3& origin) {
  AreaMoments moments{1};
  for (size_t i = 0; i < 3; ++i) {
    const Vec3 point = 0.5 * (triangle[i] + triangle[(i + 1) % 3]) - origin;
    moments.first += point / 3;
    for (int axis = 0; axis < 3; ++axis) moments.second[axis] += point[axis] / 3 * point;
  }
  return moments;
}

}  // namespace

void AreaMoments::add(const AreaMoments& other, double factor) {
  area += factor * other.area;
  first += factor * other.first;
  for (int axis = 0; axis < 3; ++axis) second[axis] += factor * other.second[axis];
}

const SolidTree* SolidTree::of(const Solid& solid) {
  constexpr size_t most_kept = 48;
  thread_local std::deque<SolidTree> kept;
  if (solid.size() < 20UL * most_in_a_leaf) return nullptr;
  const std::span bytes = std::as_bytes(std::span(solid));
  for (const SolidTree& tree : kept) {
    if (tree.given_.size() == solid.size() &&
        std::memcmp(std::as_bytes(std::span(tree.given_)).data(), bytes.data(), bytes.size()) == 0)
      return &tree;
  }
  return kept.size() < most_kept ? &kept.emplace_back(solid) : nullptr;
}

SolidTree::SolidTree(Solid solid) : origin(solid[solid.size() / 2][0]), given_(solid), sorted_(std::move(solid)) {
  add_box(0, static_cast<int>(sorted_.size()));
}

// NOLINTNEXTLINE(misc-no-recursion): each box has half of the triangles of the one round it
void SolidTree::add_box(int first, int count) {
  const std::span own = std::span(sorted_).subspan(first, count);
  Box box{.first = first, .count = count};
  for (int axis = 0; axis < 3; ++axis) {
    vessel::Range range{own[0][0][axis], own[0][0][axis]};
    for (const Triangle& triangle : own) {
      for (const Vec3& point : triangle) range = {std::min(range.from, point[axis]), std::max(range.to, point[axis])};
    }
    box.middle[axis] = range.middle();
    box.half[axis] = range.length() / 2;
  }
  const size_t number = boxes_.size();
  boxes_.emplace_back();
  if (count <= most_in_a_leaf) {
    for (const Triangle& triangle : own) {
      const Vec3 area = 0.5 * cross(triangle[1] - triangle[0], triangle[2] - triangle[0]);
      box.surface += norm(area);
      for (int axis = 0; axis < 3; ++axis) box.seen_along[axis].add(unit_moments(triangle, origin), area[axis]);
    }
  } else {
    // She trims far less than she heels, so a box may be long.
    const Vec3 reach{box.half.x / 6, box.half.y, box.half.z};
    const int axis = std::ranges::max({0, 1, 2}, {}, [&](int i) { return reach[i]; });
    std::ranges::nth_element(own, own.begin() + count / 2, {}, [&](const Triangle& triangle) {
      return triangle[0][axis] + triangle[1][axis] + triangle[2][axis];
    });
    add_box(first, count / 2);
    add_box(first + count / 2, count - count / 2);
    for (const Box* part : {&boxes_[number + 1], &boxes_[boxes_[number + 1].end]}) {
      box.surface += part->surface;
      for (int i = 0; i < 3; ++i) box.seen_along[i].add(part->seen_along[i], 1);
    }
  }
  box.end = static_cast<int>(boxes_.size());
  boxes_[number] = box;
}

SolidTree::Wet SolidTree::under(const Water& still) const {
  const Vec3& up = still.earth.z;
  const Vec3 slopes{std::abs(up.x), std::abs(up.y), std::abs(up.z)};
  Wet wet;
  for (int number = 0; number < std::ssize(boxes_);) {
    const Box& box = boxes_[number];
    const double depth = still.level - dot(up, box.middle);
    const double reach = dot(slopes, box.half) + 1e-9;
    const bool is_crossed = std::abs(depth) <= reach;
    if (depth > reach) {
      wet.surface += box.surface;
      for (int axis = 0; axis < 3; ++axis) wet.plan.add(box.seen_along[axis], -up[axis]);
    } else if (is_crossed && box.count <= most_in_a_leaf) {
      wet.crossed.push_back(std::span(sorted_).subspan(box.first, box.count));
    }
    number = is_crossed ? number + 1 : box.end;
  }
  return wet;
}

}  // namespace mastori::hydro
