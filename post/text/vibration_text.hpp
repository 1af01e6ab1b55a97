#pragma once

#include "mastori/analysis/vibration.hpp"
#include "mastori/post/text/text_table.hpp"

// The words and tables of `modes --wet` and `vibration`, which the terminal and the report share.
namespace mastori::post {

/// By what moves: the hull girder, or a member.
std::string mode_name(const analysis::HullModes& found, size_t mode, const Style& style);
std::string order_name(const analysis::Order& order, const Style& style);

std::string wet_modes_sentence(const analysis::HullModes& found, const Style& style);
Table wet_modes_table(const analysis::HullModes& found, const Style& style);
std::string machinery_sentence(const analysis::VibrationStudy& study, const Style& style);
Table orders_table(const analysis::VibrationStudy& study, const Style& style);
Table shaking_table(const analysis::VibrationStudy& study, const Style& style);
/// For each crossing near the rated speed, what would move it.
std::vector<std::string> crossing_advice(const analysis::VibrationStudy& study, const Style& style);
std::string vibration_limits(const Style& style);

std::string wet_modes_text(const std::string& name, const analysis::HullModes& found, const Style& style);
std::string vibration_text(const analysis::VibrationStudy& study, const Style& style);

}  // namespace mastori::post
