#pragma once

#include <algorithm>

#include "mastori/rules/gl/formulas.hpp"
#include "mastori/rules/gl_loads.hpp"
#include "mastori/rules/material.hpp"
#include "mastori/rules/requirements.hpp"

// The rule sets, put to work on plate fields and spans. What a set has no formula for comes from GL's, with GL's load.
namespace mastori::rules {

/// What the formulas need to know of one station. All that it refers to must outlive it.
struct Frame {
  const vessel::Vessel& vessel;
  const vessel::Layout& layout;
  const vessel::Station& station;
  const structure::FieldsAndSpans& built;
  const FrameLoads& loads;
  const vessel::Steel& steel;  ///< of the member in hand
  double L = vessel.particulars.length, T = vessel.particulars.draught;
  double k = formula_factor(steel);
  double fraction = vessel.particulars.length_fraction(station.x);

  Frame of(vessel::Member member) const { return {vessel, layout, station, built, loads, vessel.steel_of(member)}; }
  gl::Metal metal() const { return {k, steel.corrodes()}; }

  /// Where the rules have formulas of their own for the shell.
  bool at_an_end() const { return fraction < 0.1 - 1e-9 || fraction > 0.95 + 1e-9; }
  bool is_in_a_peak() const;
  /// The keel is thicker over 0.7 L amidships, and under machinery.
  bool strengthens_the_keel() const;
  /// The kW of the greatest engine that stands over this station: on one girder, or on anything.
  double engine_power(std::optional<int> girder = std::nullopt) const;

  GlLoads gl(double f) const { return {vessel, station.x, f}; }

  /// In m, at height z. We give a wall that is not watertight a head of 1 m.
  double head_on(const structure::Surface& bulkhead, double z) const {
    return bulkhead.watertight ? station.flooding_level() - z : 1;
  }

  /// So is a wall across her that has none forward of it.
  bool is_the_collision_bulkhead(const structure::Surface& bulkhead) const;

  /// The span of the formulas: the file's if it gives one, and else its own, less what its brackets take off.
  double length_of(const structure::Span& span, double least = 0) const;
};

/// In mm and cm³.
namespace gl {
Working plating(const Frame& frame, const structure::PlateField& field);
Working modulus(const Frame& frame, const structure::Span& span);
inline vessel::Face face_of(const structure::Surface& wall) {
  if (wall.sheet) return wall.facing > 0 ? vessel::Face::fore : vessel::Face::aft;
  return wall.facing > 0 ? vessel::Face::port : vessel::Face::starboard;
}
/// On a deck of any kind, at one y.
double deck_load(const Frame& frame, const structure::Surface& deck, double y, double f);
/// The same from what a weathertight house holds; 0 in the open.
double sheltered_load(const Frame& frame, const structure::Surface& deck, double y);
}  // namespace gl

namespace turk_loydu {
std::optional<Working> plating(const Frame& frame, const structure::PlateField& field);
std::optional<Working> modulus(const Frame& frame, const structure::Span& span);
/// The published side load falls to nothing at the waterline, where a frame still has that of the topsides.
double framing_load(const Frame& frame, double z);
/// A formula is no better founded than the load put into it.
inline Working under(const Working& load, const Working& scantling) {
  return load.basis == Basis::supplement ? as_supplement(scantling) : scantling;
}
}  // namespace turk_loydu

namespace korea {
std::optional<Working> plating(const Frame& frame, const structure::PlateField& field);
std::optional<Working> modulus(const Frame& frame, const structure::Span& span);
}  // namespace korea

/// By the vessel's own set, with what all sets share: tanks, engines, pillars and the ends of spans.
Working plating_rule(const Frame& frame, const structure::PlateField& field);
/// None for a rail.
std::optional<Requirement> profile_rule(const Frame& frame, const structure::Span& span);

}  // namespace mastori::rules
