#pragma once

#include "mastori/vessel/surface/rays.hpp"

namespace mastori::vessel {

/// What a surface shows of itself, if one of the file's axes is taken to run across the hull.
class View {
 public:
  View(const std::vector<Facet>& facets, int along, int across, const Place& place);

  int across() const { return across_; }
  int up() const { return up_; }

  /// It has two sides that mirror each other.
  bool is_whole() const { return is_whole_; }
  /// The middle of a whole hull, or the edge of a half that her keel runs along.
  double centreline() const { return centreline_; }
  double breadth() const { return (is_whole_ ? 1 : 2) * extent_.length(); }
  void take_as(bool is_whole, double centreline);

  /// The share of her greatest breadth amidships that her plan has, along her length. A hull tapers more in plan than
  /// in profile.
  double fullness() const;
  /// The share of her height over which her waterplanes grow, less that over which they shrink. A hull's grow up to her
  /// deck, and a house's stay the same.
  double flare() const;
  /// Near the lower end of the long axis, and the upper, as shares of the greatest.
  std::array<double, 2> breadths_at_the_ends() const;

 private:
  double breadth_at(int column, int row) const;
  void find_the_centreline();

  int across_, up_;
  Range extent_;
  Rays from_the_side_, from_above_;
  bool is_whole_ = false;
  double centreline_ = 0;
};

}  // namespace mastori::vessel
