#pragma once

#include <string>
#include <vector>

#include "mastori/analysis/loads/load_cases.hpp"
#include "mastori/hydro/stability.hpp"

namespace mastori::analysis {

/// A mass, and how the structure carries it.
struct CarriedMass {
  hydro::Mass mass;
  HullLoads shares;  ///< of a unit weight that acts straight down

  /// Its weight goes by the shares, with the couple that puts it through its own centre.
  void add_to(HullLoads& loads, const Vec3& felt_gravity) const;
};

/// The steel, the equipment, and the rest of the lightship spread over the steel so that the centre is the stated one.
std::vector<CarriedMass> lightship_masses(const rules::Design& design, const mesh::HullMesh& mesh,
                                          const hydro::Mass& lightship);
/// The weights, cargo and ice of a condition.
std::vector<CarriedMass> condition_masses(const rules::Design& design, const mesh::HullMesh& mesh,
                                          const hydro::Ship& ship, const vessel::Condition& condition,
                                          const hydro::Ice& ice);
/// Level at the rule draught, each frame's weight is its buoyancy, and rests on the bottom.
CarriedMass design_mass(const rules::Design& design, const mesh::HullMesh& mesh);

/// Presses a tank's liquid on the plating round it. What would press on a wall that the model lacks goes to the
/// structure along that wall's edges. `unchecked` gets the walls of that kind.
void add_liquid(const mesh::HullMesh& mesh, const vessel::Tank& tank, const hydro::Space& space, double fill,
                const Vec3& felt_gravity, HullLoads& loads, std::vector<std::string>& unchecked);

struct CaseSet {
  std::vector<HullCase> cases;
  std::vector<std::string> unchecked_walls;
  std::vector<std::string> unsolved;    ///< the cases in which she does not float
  std::vector<std::string> open_tanks;  ///< that have no case, since the model lacks a wall of theirs
};

/// `tank <name>` for each tank that the model's plating encloses, pressed up to its overflow.
CaseSet tank_cases(const rules::Design& design, const mesh::HullMesh& mesh, const hydro::Ship& ship);

/// A condition stands for the vessel at her rule draught if it has this much of that displacement.
constexpr double laden_share = 0.8;

/// `still`, `hog` and `sag` for each condition, and for `design` unless one of the file's comes near the rule draught.
/// She floats on the mesh's own surface.
CaseSet floating_cases(const rules::Design& design, const mesh::HullMesh& mesh, const hydro::Ship& ship);

}  // namespace mastori::analysis
