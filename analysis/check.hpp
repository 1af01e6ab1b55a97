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
#include "mastori/analysis/verdict/grounds.hpp"
#include "mastori/rules/joints.hpp"

/// The jobs that the commands do.
namespace mastori::analysis {

/// One size of a member, where the rule and finite elements each ask the most of it.
struct SizeComparison {
  std::string fitted;
  std::optional<rules::Assessment> rule;
  std::optional<std::pair<CheckKind, Finding>> fe;
};

/// One member by the rule and by finite elements.
struct Comparison {
  std::optional<rules::Assessment> rule;  ///< at the frame where it governs; the rail has none
  Findings::ByKind checks;
  std::string fitted;  ///< where the utilisation by finite elements is greatest
  Finding largest_stress;
  std::optional<vessel::Scantling> remedy;  ///< if it fails: the lightest stock size that is likely to pass
  std::vector<SizeComparison> sizes;        ///< the highest utilisation by finite elements first
  bool can_be_lighter = true;               ///< a face bar holds an edge straight, which no check measures

  /// A plate's mid-surface von Mises stress, or a profile's largest normal stress.
  const Finding& stress() const { return largest_stress; }
  const Findings::ByKind::value_type& governing() const;
  double fe_utilisation() const { return governing().second.utilisation(); }
  bool passes_rule() const { return !rule || rules::within_limit(rule->utilisation()); }
  bool passes_fe() const { return rules::within_limit(fe_utilisation()); }
  /// Both the rule and the stresses leave so much in hand that a lighter size is worth trying.
  bool has_steel_to_spare() const;
};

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
