#pragma once

#include "mastori/analysis/vibration.hpp"
#include "mastori/post/text/language.hpp"

namespace mastori::post::report {

std::string vibration_page(const analysis::VibrationStudy& study, const Notices& warnings, Language language);

}  // namespace mastori::post::report
