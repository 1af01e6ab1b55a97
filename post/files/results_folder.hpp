#pragma once

#include <filesystem>
#include <string>

#include "mastori/analysis/check.hpp"
#include "mastori/analysis/hull_modes.hpp"
#include "mastori/analysis/nastran_solution.hpp"
#include "mastori/post/text/language.hpp"

namespace mastori::post {

/// The comparison table, for a spreadsheet.
std::string scantlings_csv(const analysis::Check& check);

// Each writes the results folder, and returns the text of its "results.json".
std::string write_results(const analysis::Check& check, const Notices& warnings, Progress& progress,
                          const std::filesystem::path& folder, Language language = Language::english);
std::string write_results(const analysis::HullModes& found, const Notices& warnings, Progress& progress,
                          const std::filesystem::path& folder);
std::string write_results(const analysis::NastranSolution& solution, const Notices& warnings, Progress& progress,
                          const std::filesystem::path& folder, bool with_elements = false);

}  // namespace mastori::post
