#pragma once

#include <filesystem>

#include "mastori/analysis/vibration.hpp"
#include "mastori/post/text/language.hpp"

namespace mastori::post {

/// A step for each mode, and the report. Returns the text of "results.json".
std::string write_results(const analysis::VibrationStudy& study, const Notices& warnings, Progress& progress,
                          const std::filesystem::path& folder, Language language);

}  // namespace mastori::post
