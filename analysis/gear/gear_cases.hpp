#pragma once

#include "mastori/analysis/gear/lead_sweep.hpp"
#include "mastori/analysis/hull_model.hpp"
#include "mastori/analysis/strength/stresses.hpp"

// Gear is solved as unit loads beside the other cases, judged as sums of those, and then shown as cases of its own.
namespace mastori::analysis {

/// `load_cases`, then the unit cases of each gear, which the sea balances, and then a pair of forces on each wire.
CaseSet cases_with_gear(const rules::Design& design, const mesh::HullMesh& mesh, const hydro::Ship& ship);

/// `gear <name>` for each gear alone, `gear <name> + <name>` for those that pull together, and `snag <name>`, each on
/// the still-water cases that it works in. One that has no such case is added to `unsolved`.
std::vector<CaseSummary> swept_cases(const rules::Design& design, const mesh::HullMesh& mesh,
                                     const FloatingSolution& solution, std::vector<std::string>& unsolved);

/// What a gear's case came to.
struct GearCase {
  int load_case = 0;
  long way = 0;  ///< that governs: it sets the greatest pull, or else the highest utilisation
  Worst worst;
  std::optional<Worst> limit;  ///< where the pull is first too great, if that was sought and found
  std::optional<std::pair<int, long>> pushing_wire;  ///< the beam of one that must push, and a way in which it must
};

/// Puts the swept cases, each in the way that governs, in the place of the unit cases.
std::vector<GearCase> settle_gear_cases(const mesh::HullMesh& mesh, FloatingSolution& solution, HullStresses& stresses);

}  // namespace mastori::analysis
