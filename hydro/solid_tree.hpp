#pragma once

#include <span>

#include "mastori/hydro/solid.hpp"

namespace mastori::hydro {

/// The integrals of 1, r and r rᵀ over some area.
struct AreaMoments {
  double area = 0;
  Vec3 first;
  std::array<Vec3, 3> second;

  void add(const AreaMoments& other, double factor);
};

/// A solid's triangles in boxes within boxes. Under still water a box that is wholly wet gives its sums at once, so
/// only the triangles near the surface are looked at.
class SolidTree {
 public:
  /// The tree of a solid that is floated again and again. Each thread keeps a few, and knows them by all their
  /// triangles, so none is ever stale. There is none for a small solid, or when so many are kept.
  static const SolidTree* of(const Solid& solid);

  explicit SolidTree(Solid solid);

  struct Wet {
    AreaMoments plan;  ///< of the wet boxes' triangles as seen from under the water, about `origin`
    double surface = 0;
    std::vector<std::span<const Triangle>> crossed;  ///< those of the boxes that the surface may pass through
  };
  Wet under(const Water& still) const;

  Vec3 origin;

 private:
  /// Its first half follows it, and `end` is the next box that is not within it.
  struct Box {
    Vec3 middle, half;
    int first = 0, count = 0, end = 0;
    double surface = 0;
    std::array<AreaMoments, 3> seen_along;  ///< each axis
  };

  void add_box(int first, int count);

  Solid given_, sorted_;
  std::vector<Box> boxes_;
};

/// As `fill_to`, by the solid's tree if it has one.
Immersion fill_to(const Solid& solid, const SolidTree* tree, double volume, Water& water);

}  // namespace mastori::hydro
