#pragma once

#include "mastori/analysis/vibration.hpp"

namespace mastori::post {

std::string vibration_json(const analysis::VibrationStudy& study, const Notices& warnings,
                           const std::map<std::string, double>& seconds);

}  // namespace mastori::post
