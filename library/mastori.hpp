#pragma once

#include <array>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "mastori/base/error.hpp"

/// All that a calling program needs. Bad input throws InputError. Gmsh and PETSc are one to a process, so run one job
/// at a time.
namespace mastori {

/// New options will go at the end, each with a default.
struct CheckOptions {
  std::optional<double> mesh_size;  ///< in m; left out, it follows from the frame spacing
  bool frame_model = false;
  bool corroded = false;
  std::filesystem::path results_folder;  ///< for the report and the VTK files; left empty, nothing is written
};

/// A utilisation is a ratio to the limit, so 1 is the most that passes.
struct MemberVerdict {
  std::string name;    ///< as in the vessel file
  std::string fitted;  ///< where the utilisation by finite elements is greatest
  bool passed = false;
  std::optional<double> rule_utilisation;  ///< the rail has no rule
  double fe_utilisation = 0;
  std::string load_case;                      ///< that gives it
  std::optional<std::string> likely_to_pass;  ///< if it fails: the lightest stock size to try
  std::string part;                           ///< that it belongs to; empty for the hull's own
};

/// What is wrong with the vessel, beside a member's stress.
struct VerdictFinding {
  std::string kind;
  bool fails = false;
  std::string message;
  std::array<double, 3> at{};
};

/// A house, a deck, a wall, a spar or the like.
struct PartVerdict {
  std::string name;
  std::string kind;    ///< its table in the vessel file
  bool passed = true;  ///< all its members
  double mass = 0;     ///< t
};

struct CriterionVerdict {
  std::string name, unit;
  std::string gear;  ///< that pulls meanwhile
  double value = 0, limit = 0;
  bool passed = false;
};

/// Her stability in one loading condition.
struct ConditionVerdict {
  std::string name;
  bool passed = false;
  double displacement = 0;               ///< t
  std::optional<double> gm, highest_kg;  ///< m; none if she sinks, or if no height passes
  std::vector<CriterionVerdict> criteria;
};

/// How hard a gear pulls, and the most that it may. A limit that was not sought is left out.
struct GearVerdict {
  std::string name;
  std::string unit;  ///< kN for a warp, and t for a lift
  double given = 0;
  std::optional<double> structure_allows, stability_allows;
  bool structure_allows_more = false, stability_allows_more = false;  ///< the search ended there, and met no limit
};

struct Verdict {
  bool passed = false;  ///< every member, stability in every condition, and no finding that fails
  std::vector<MemberVerdict> members;
  Warnings warnings;
  std::string json;  ///< the whole result, as `mastori check --json` prints it
  std::vector<VerdictFinding> findings;
  std::vector<std::string> not_checked;
  std::vector<std::string> overrides;  ///< the keys whose values stand in place of a rule's
  std::vector<PartVerdict> parts;
  std::vector<ConditionVerdict> conditions;
  std::vector<GearVerdict> gear;
};

struct SizedVessel {
  Verdict verdict;                           ///< on the file that was written
  double steel_before = 0, steel_after = 0;  ///< t
  std::vector<std::string> beyond_stock;     ///< the members that no stock size will do for
};

struct StabilityVerdict {
  bool passed = false;
  std::vector<ConditionVerdict> conditions;
  std::vector<GearVerdict> gear;
  std::vector<std::string> overrides;
  Warnings warnings;
  std::string json;  ///< as `mastori stability --json` prints it
};

/// A member's largest stress in the design waves.
struct MemberAtSea {
  std::string name, load_case;
  double stress = 0;       ///< N/mm²
  double utilisation = 0;  ///< of its yield stress
};

struct FatigueSpot {
  std::string member;
  std::array<double, 3> at{};
  double damage = 0;  ///< Miner's sum over her life
};

/// It informs, and judges nothing.
struct SeawayStudy {
  std::string condition;
  double roll_period = 0;      ///< s
  double limiting_height = 0;  ///< the significant height in m at which work must stop
  std::string limited_by;
  std::vector<MemberAtSea> members;
  std::vector<FatigueSpot> fatigue;  ///< the worst first
  Warnings warnings;
  std::string json;  ///< as `mastori seaway --json` prints it
};

/// What `mastori check` does.
Verdict check_vessel(const std::filesystem::path& vessel_file, const CheckOptions& options = {});

/// What `mastori size` does: it writes `sized_file`, and checks that.
SizedVessel size_vessel(const std::filesystem::path& vessel_file, const std::filesystem::path& sized_file,
                        const CheckOptions& options = {});

/// What `mastori stability` does.
StabilityVerdict check_stability(const std::filesystem::path& vessel_file);

/// What `mastori seaway` does, in the named loading condition or else in its usual one.
SeawayStudy study_seaway(const std::filesystem::path& vessel_file, const CheckOptions& options = {},
                         const std::optional<std::string>& condition = {});

}  // namespace mastori
