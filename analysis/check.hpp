#pragma once

#include <map>
#include <optional>
#include <vector>

#include "mastori/analysis/afloat.hpp"
#include "mastori/analysis/details/details.hpp"
#include "mastori/analysis/gear/gear_cases.hpp"
#include "mastori/analysis/hull_model.hpp"
#include "mastori/analysis/sections/hull_girder.hpp"
#include "mastori/analysis/sections/midship_frame.hpp"
#include "mastori/analysis/steel_list.hpp"
#include "mastori/analysis/strength/stresses.hpp"
#include "mastori/analysis/verdict/comparison.hpp"
#include "mastori/analysis/verdict/grounds.hpp"
#include "mastori/rules/joints.hpp"

/// The jobs that the commands do.
namespace mastori::analysis {

struct Check {
  rules::Design design;
  rules::FrameReport rules;  ///< amidships
  VesselFrame midship;
  /// For each member of the midship frame, the shell model's stress there under the same load.
  std::vector<std::optional<double>> midship_shell_stresses;
  mesh::HullMesh mesh;
  FloatingSolution solution;
  std::vector<CellResults> cells;
  std::map<vessel::Member, Comparison> members;
  HullGirder girder;
  rules::Working least_modulus;  ///< of the midship section; it is indicative, and fails no check
  Stability stability;           ///< of the file's own conditions
  std::vector<std::string> unchecked_walls, unsolved_cases;
  bool corroded = false;  ///< the mesh and the midship frame are net; the design and its rules are as built
  std::vector<SteelItem> steel;
  HydroTable hydrostatics;
  std::vector<std::string> open_tanks;  ///< that have no case of their own, for lack of a wall
  Grounds grounds;
  std::map<std::string, rules::Assessments> other_rules;  ///< by the name of the set
  std::vector<rules::Weld> welds;
  std::vector<GearCase> gear_cases;
  std::vector<Detail> details;

  bool details_passed() const;
  bool passed() const;
};

/// The main job: the rules, the midship frame by Cross, the whole hull by finite elements, and their comparison.
Check check(const vessel::Vessel& vessel, const MeshOptions& options, Progress& progress, Notices& warnings);
/// The same, with fine meshes of some details.
Check check_with_details(const vessel::Vessel& vessel, const MeshOptions& options, const DetailOptions& details,
                         Progress& progress, Notices& warnings);

}  // namespace mastori::analysis
