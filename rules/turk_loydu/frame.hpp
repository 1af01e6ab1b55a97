#pragma once

#include <algorithm>

#include "mastori/rules/gl_loads.hpp"
#include "mastori/rules/loads.hpp"
#include "mastori/rules/material.hpp"
#include "mastori/rules/requirements.hpp"
#include "mastori/structure/spans.hpp"

/// Türk Loydu's formulas and their supplements, put to work on plate fields and spans.
namespace mastori::rules::turk_loydu {

/// What the formulas need to know of one station. The vessel and the layout must outlive it.
struct Frame {
  const vessel::Vessel& vessel;
  const vessel::Layout& layout;
  const vessel::Station& station;
  FrameLoads loads = frame_loads(vessel, station);
  double L = vessel.particulars.length, T = vessel.particulars.draught;
  double k = formula_factor(vessel.steel);
  double fraction = vessel.particulars.length_fraction(station.x);

  /// Where the published rule has formulas of its own for the shell.
  bool at_an_end() const { return fraction < 0.1 - 1e-9 || fraction > 0.95 + 1e-9; }

  GlLoads gl(double f) const { return {vessel, station.x, f}; }

  /// The published side load falls to nothing at the waterline, where a frame still has that of the topsides.
  double framing_load(double z) const {
    const Loads own(vessel, station.x);
    return std::max(own.side(z), own.topsides(z));
  }

  /// In m, at height z. We give a wall that is not watertight a head of 1 m.
  double head_on(const structure::Surface& bulkhead, double z) const {
    return bulkhead.watertight ? station.flooding_level() - z : 1;
  }
  /// So is a wall across her that has none forward of it.
  bool is_the_collision_bulkhead(const structure::Surface& bulkhead) const {
    const auto is_ahead = [&](const vessel::Station& other) { return other.collision && other.x > station.x; };
    return bulkhead.sheet && bulkhead.divides && std::ranges::none_of(layout.stations, is_ahead);
  }
};

/// A formula is no better founded than the load put into it.
inline Working under(const Working& load, const Working& scantling) {
  return load.basis == Basis::supplement ? as_supplement(scantling) : scantling;
}

/// In mm.
Working plating_rule(const Frame& frame, const structure::PlateField& field);

/// None for a rail.
std::optional<Requirement> profile_rule(const Frame& frame, const structure::Span& span);

}  // namespace mastori::rules::turk_loydu
