#include "mastori/analysis/sizing/reanalysis.hpp"

#include <utility>

#include "mastori/analysis/afloat.hpp"
#include "mastori/analysis/gear/gear_cases.hpp"
#include "mastori/base/aside.hpp"

namespace mastori::analysis {
namespace {

/// A trial may outweigh the stated lightship. It then floats as its steel and equipment.
hydro::Mass trial_lightship(const vessel::Vessel& vessel, const mesh::HullMesh& mesh) {
  const std::optional<vessel::Weight>& stated = vessel.lightship;
  const hydro::Mass known = steel_and_equipment(vessel, mesh);
  return stated && stated->mass >= known.mass ? hydro::Mass{stated->mass, stated->centre} : known;
}

}  // namespace

HullReanalysis::HullReanalysis(const rules::Design& design, const MeshOptions& options, Notices& warnings)
    : options_(options), mesh_(mesh_design(design, options, warnings)) {}

Findings HullReanalysis::findings(const rules::Design& design) {
  ++count_;
  refit(design, options_, mesh_);
  auto loading = aside([&] {
    const hydro::Ship ship(design.vessel, design.layout, trial_lightship(design.vessel, mesh_));
    return cases_with_gear(design, mesh_, ship);
  });
  Progress unwatched;
  if (structure_) {
    structure_->restiffen(unwatched);
  } else {
    structure_ = std::make_unique<solver::HeldStructure>(mesh_.model, drift_supports(mesh_), unwatched);
  }
  CaseSet all = loading.get();
  FloatingSolution solution = solve_floating(mesh_, *structure_, std::move(all.cases), unwatched);
  solution.swept = swept_cases(design, mesh_, solution, all.unsolved);
  return recover_stresses(design, mesh_, solution, options_.corroded).findings;
}

}  // namespace mastori::analysis
