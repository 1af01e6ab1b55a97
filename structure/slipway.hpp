#pragma once

#include "mastori/structure/structure.hpp"
#include "mastori/vessel/layout.hpp"

namespace mastori::structure {

/// What every builder works from, and the structure that it adds to.
struct Slipway {
  const vessel::Vessel& vessel;
  const vessel::Layout& layout;
  Structure& structure;

  int count() const { return static_cast<int>(layout.stations.size()); }
  const vessel::Station& operator[](int station) const { return layout.stations[station]; }
  /// Fore or aft, toward the middle of the ship.
  Vec3 inward(int station) const { return {(*this)[station].x < vessel.hull.extent().middle() ? 1.0 : -1.0, 0, 0}; }

  /// Adds a fore-and-aft stiffener like `pattern` through each run of stations that have a point for it.
  void add_runs(const Stiffener& pattern, const std::map<int, Vec3>& points) const;
};

/// The points of a station's shell and deck at y, on either side of the ship.
Vec3 on_shell(const vessel::Station& station, double y);
Vec3 on_deck(const vessel::Station& station, double y);

/// Plates each bay between two of its traces.
void plate_between_traces(Surface& surface);
/// Upright plating on a stretch of a station's deck.
Sheet upstand(const Slipway& slipway, int station, const Range& y, double height);

}  // namespace mastori::structure
