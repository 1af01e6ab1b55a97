#pragma once

#include "mastori/analysis/seaway.hpp"
#include "mastori/post/text/language.hpp"

namespace mastori::post {

/// The report, the design waves' cases, the field of fatigue and one period of a wave. Returns the text of
/// "results.json".
std::string write_results(const analysis::Seaway& study, const Notices& warnings, Progress& progress,
                          const std::filesystem::path& folder, Language language);

}  // namespace mastori::post
