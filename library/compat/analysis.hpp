#pragma once

// NOLINTBEGIN(misc-header-include-cycle): a forwarder is entered twice, and goes on to the live header the second time
#include "hydro.hpp"
#include "mastori/analysis/afloat.hpp"
#include "mastori/analysis/check.hpp"
#include "mastori/analysis/draught_survey.hpp"
#include "mastori/analysis/hull_model.hpp"
#include "mastori/analysis/hull_modes.hpp"
#include "mastori/analysis/lines.hpp"
#include "mastori/analysis/loads/floating_cases.hpp"
#include "mastori/analysis/loads/hull_loads.hpp"
#include "mastori/analysis/loads/load_cases.hpp"
#include "mastori/analysis/memory_plan.hpp"
#include "mastori/analysis/nastran_solution.hpp"
#include "mastori/analysis/sections/cross_frame.hpp"
#include "mastori/analysis/sections/hull_girder.hpp"
#include "mastori/analysis/sections/midship_frame.hpp"
#include "mastori/analysis/sizing.hpp"
#include "mastori/analysis/sizing/choices.hpp"
#include "mastori/analysis/sizing/demands.hpp"
#include "mastori/analysis/sizing/reanalysis.hpp"
#include "mastori/analysis/sizing/zoning.hpp"
#include "mastori/analysis/steel_list.hpp"
#include "mastori/analysis/strength/flat_panel.hpp"
#include "mastori/analysis/strength/floating_solution.hpp"
#include "mastori/analysis/strength/member_sizes.hpp"
#include "mastori/analysis/strength/profile_strength.hpp"
#include "mastori/analysis/strength/stresses.hpp"
#include "mesh.hpp"
#include "rules.hpp"
// NOLINTEND(misc-header-include-cycle)

namespace mastori::analysis {

using Burden = CarriedMass;
using DeckSolution = NastranSolution;
using Fittings = MemberSizes;
using Seat = Location;

inline Seat seat_of(const mesh::Stiffener& stiffener) { return location_of(stiffener); }

inline DeckSolution solve_deck(const std::filesystem::path& file, Progress& progress, Warnings& warnings) {
  return solve_nastran(file, progress, compat::Heard(warnings));
}

inline std::vector<Burden> lightship_burdens(const rules::Design& design, const mesh::HullMesh& mesh,
                                             const hydro::Mass& lightship) {
  return lightship_masses(design, mesh, lightship);
}

inline std::vector<Burden> condition_burdens(const rules::Design& design, const mesh::HullMesh& mesh,
                                             const hydro::Ship& ship, const vessel::Condition& condition,
                                             const hydro::Ice& ice) {
  return condition_masses(design, mesh, ship, condition, ice);
}

inline Burden design_burden(const rules::Design& design, const mesh::HullMesh& mesh) {
  return design_mass(design, mesh);
}

class Reanalysis : public HullReanalysis {
 public:
  Reanalysis(const rules::Design& design, const MeshOptions& options, Warnings& warnings)
      : HullReanalysis(design, options, compat::Heard(warnings)) {}
};

inline HydroTable hydro_table(const std::filesystem::path& file, const HydroOptions& options, Warnings& warnings) {
  return hydro_table(file, options, compat::Heard(warnings));
}

inline Stability stability(const hydro::Ship& ship, const StabilityOptions& options, Warnings& warnings) {
  return stability(ship, options, compat::Heard(warnings));
}

inline Stability stability(const vessel::Vessel& vessel, const StabilityOptions& options, Warnings& warnings) {
  return stability(vessel, options, compat::Heard(warnings));
}

inline Check check(const vessel::Vessel& vessel, const MeshOptions& options, Progress& progress, Warnings& warnings) {
  return check(vessel, options, progress, compat::Heard(warnings));
}

inline DraughtSurvey draught_survey(const std::filesystem::path& file, Warnings& warnings) {
  return draught_survey(file, compat::Heard(warnings));
}

inline std::function<hydro::TableValues(double, const Place&)> read_hydrostatic_table(const std::filesystem::path& file,
                                                                                      const Place& named_at,
                                                                                      Warnings& warnings) {
  return read_hydrostatic_table(file, named_at, compat::Heard(warnings));
}

inline mesh::HullMesh mesh_design(const rules::Design& design, const MeshOptions& options, Warnings& warnings) {
  return mesh_design(design, options, compat::Heard(warnings));
}

inline HullModes hull_modes(const vessel::Vessel& vessel, const MeshOptions& options, int count, Progress& progress,
                            Warnings& warnings) {
  return hull_modes(vessel, options, count, progress, compat::Heard(warnings));
}

inline Sizing size(const vessel::Vessel& vessel, const MeshOptions& options, Progress& progress, Warnings& warnings) {
  return size(vessel, options, progress, compat::Heard(warnings));
}

}  // namespace mastori::analysis
