#pragma once

#include <filesystem>

#include "mastori/analysis/draught_survey.hpp"
#include "mastori/analysis/lines.hpp"
#include "mastori/post/text/text_table.hpp"
#include "mastori/rules/rule_sets.hpp"

// The results of the jobs before and after the steel: lines, other rule sets, and the draught survey.
namespace mastori::post {

/// The offsets, and beside them the lines plan as SVG and as DXF. Returns the three files.
std::vector<std::string> write_lines(const analysis::Lines& lines, const std::filesystem::path& offsets,
                                     const Style& style);

std::string lines_text(const analysis::Lines& lines, const std::vector<std::string>& files, const Style& style);
std::string sheet_text(const std::string& name, const rules::RuleSheet& sheet, const Style& style);
std::string survey_text(const analysis::DraughtSurvey& survey, const Style& style);

std::string lines_json(const analysis::Lines& lines, const std::vector<std::string>& files, const Notices& warnings);
std::string sheet_json(const rules::RuleSheet& sheet, const Notices& warnings);
std::string survey_json(const analysis::DraughtSurvey& survey, const Notices& warnings);

}  // namespace mastori::post
