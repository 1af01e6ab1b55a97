#pragma once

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
};

/// What is wrong with the vessel, beside a member's stress.
struct VerdictFinding {
  std::string kind;
  bool fails = false;
  std::string message;
};

struct Verdict {
  bool passed = false;  ///< every member, stability in every condition, and no finding that fails
  std::vector<MemberVerdict> members;
  Warnings warnings;
  std::string json;  ///< the whole result, as `mastori check --json` prints it
  std::vector<VerdictFinding> findings;
  std::vector<std::string> not_checked;
  std::vector<std::string> overrides;  ///< the keys whose values stand in place of a rule's
};

/// What `mastori check` does.
Verdict check_vessel(const std::filesystem::path& vessel_file, const CheckOptions& options = {});

}  // namespace mastori
