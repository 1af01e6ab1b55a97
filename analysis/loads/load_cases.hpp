#pragma once

#include <string>
#include <vector>

#include "mastori/analysis/loads/hull_loads.hpp"
#include "mastori/rules/design.hpp"

namespace mastori::analysis {

/// Of a case in which the hull floats.
struct Flotation {
  double displacement = 0;
  hydro::Water water;
};

struct HullCase {
  solver::LoadCase loads;
  Vec3 applied_force;            ///< before any balancing
  std::vector<double> pressure;  ///< on each shell element, against its normal
  std::optional<Flotation> flotation;
  bool flooded = false;     ///< it is judged by plastic limits
  bool pressed_up = false;  ///< a tank is at its overflow's head, which has limits of its own
  std::string subject;      ///< of an envelope: the tank or the condition that its name ends with
  bool is_a_unit = false;   ///< it is only a term of the gear's cases
};

/// The loads as they stand.
HullCase case_of(const std::string& name, const HullLoads& loads);

/// The case that is the load of the midship frame.
constexpr const char* sea_and_deck = "sea+deck";

/// An envelope: each frame's net vertical force is taken off at that frame, so it bends no hull girder.
HullCase balanced(const std::string& name, const HullLoads& loads, const vessel::Layout& layout);

/// The envelopes `sea`, `deck`, `sea+deck`, `topsides`, `cargo`, the heavy cases and `equipment`. Those that
/// carry equipment come again as `<case> with <condition>`, for each set of weights that the conditions have.
std::vector<HullCase> rule_cases(const rules::Design& design, const mesh::HullMesh& mesh);

/// `flooded <x1>-<x2>` for each compartment: the watertight head on its bulkheads and walls, from within.
std::vector<HullCase> flooded_cases(const rules::Design& design, const mesh::HullMesh& mesh);

/// The rectangle that a weight stands on. For one that hangs outboard, it is the nearest on the deck.
std::array<vessel::Range, 2> footprint_of(const rules::Design& design, const vessel::Weight& weight);

/// A force of 1 kN, downward, spread over what lies under a weight's footprint.
HullLoads unit_weight(const rules::Design& design, const mesh::HullMesh& mesh, const vessel::Weight& weight);

/// Puts a load on the bottom structure within a rectangle: on the inner bottom, on the floors where there is none,
/// and on the shell beside them. `load` is given the point that it rests on.
void weigh_on_bottom(const rules::Design& design, const mesh::HullMesh& mesh, const vessel::Range& x,
                     const vessel::Range& y, const Pressure& load, HullLoads& loads);

/// The upward loads, each shared between the two stations that it lies between. A bare station gets none, nor
/// with `on_floors` does any that lies between floors.
std::vector<double> lift_by_station(const vessel::Layout& layout, const HullLoads& loads, bool on_floors = false);

}  // namespace mastori::analysis
