#pragma once

#include <filesystem>
#include <optional>
#include <ostream>
#include <string>
#include <vector>

#include "mastori/analysis/afloat.hpp"
#include "mastori/analysis/hull_model.hpp"
#include "mastori/base/error.hpp"
#include "mastori/base/progress.hpp"
#include "mastori/post/text/text_table.hpp"

/// Flags, progress and exit codes. Nothing else prints.
namespace mastori::cli {

enum ExitCode : unsigned char { passed = 0, check_failed = 1, bad_input = 2, run_failed = 3 };

struct Options {
  std::filesystem::path file;
  std::optional<std::string> output;
  std::optional<double> at;
  analysis::MeshOptions mesh;
  analysis::HydroOptions hydro;
  analysis::StabilityOptions stability;
  std::optional<int> count;
  std::optional<std::string> load_case;
  bool json = false, quiet = false;
  post::Language language = post::Language::english;
  std::string kind = "starter";
  bool elements = false;
  std::vector<Vec3> places;                ///< of details
  std::optional<std::string> places_from;  ///< the results of `seaway`
  std::optional<std::string> condition;
  std::vector<double> omegas, headings;
  std::optional<double> speed;  ///< knots
  bool wet = false;
  bool full = false;  ///< all that `check` found, in place of its summary

  /// What -o names, or "<stem>-results" in the working folder.
  std::filesystem::path results_folder() const { return output.value_or(file.stem().string() + "-results"); }
};

/// What a command works with.
struct Job {
  Options options;
  post::Style style;
  Progress progress;
  Warnings warnings;  ///< the notices in English, for a caller of the released commands
  bool writes_files = true;
  Notices notices;
};

/// The last line of a command that wrote a results folder.
std::string closing_line(const Job& job);
/// For results that have a report, and this state for ParaView.
std::string closing_line(const Job& job, const std::filesystem::path& folder, const std::string& state);

struct Outcome {
  bool passed = true;
  std::string text, json;
};

Outcome run_check(Job& job);
Outcome run_detail(Job& job);
Outcome run_rules(Job& job);
Outcome run_cross(Job& job);
Outcome run_draw(Job& job);
Outcome run_mesh(Job& job);
Outcome run_solve(Job& job);
Outcome run_modes(Job& job);
Outcome run_seaway(Job& job);
Outcome run_vibration(Job& job);
Outcome run_hydro(Job& job);
Outcome run_stability(Job& job);
Outcome run_size(Job& job);
Outcome run_new(Job& job);
Outcome run_lines(Job& job);
Outcome run_survey(Job& job);

/// Where output goes, and whether a person is watching it.
struct Console {
  std::ostream& out;
  std::ostream& err;
  bool colour = false;
  bool shows_progress = false;
  bool writes_files = true;  ///< of several ranks, only the first does
  int ranks = 1;
};

/// Hands the words after "--" to PETSc, and returns those before.
std::vector<std::string> without_petsc_options(const std::vector<std::string>& words);

/// The whole program, for the words after its name.
ExitCode run(const std::vector<std::string>& words, const Console& console);

}  // namespace mastori::cli
