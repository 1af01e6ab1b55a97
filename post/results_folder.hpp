#pragma once

#include <filesystem>
#include <string>

#include "mastori/analysis/check.hpp"

namespace mastori::post {

/// The comparison table, for a spreadsheet.
std::string scantlings_csv(const analysis::Check& check);

/// Writes the results folder, and returns the text of its "results.json".
std::string write_results(const analysis::Check& check, const Warnings& warnings, Progress& progress,
                          const std::filesystem::path& folder);

}  // namespace mastori::post
