#pragma once

#include "mastori/analysis/check.hpp"
#include "mastori/post/text/text_table.hpp"

// The tables that both the terminal and the report show.
namespace mastori::post {

Table comparison_table(const analysis::Check& check, const Style& style);

/// A column for each member's end, and a row for each release until the changes are too small to print.
Table steps_table(const analysis::CrossResult& cross, int decimals, const Style& style);
Table members_table(const analysis::CrossResult& cross, const Style& style);
Table study_table(const std::vector<analysis::GirderOption>& study, const Style& style);

/// Legs and throats are rounded up to 0.5 mm.
Table welds_table(const std::vector<rules::Weld>& welds, const vessel::Parts& parts, const Style& style);
Table hydrostatics_table(const analysis::HydroTable& hydro, const Style& style);
Table criteria_table(const std::vector<hydro::Criterion>& criteria, const Style& style);
/// The same for those that fail nothing.
Table advice_table(const std::vector<hydro::Criterion>& advice, const Style& style);
/// With its gear, if it has one.
std::string criterion_text(const hydro::Criterion& criterion, const Style& style);

/// The design pressures and the main dimensions, each with its name.
std::vector<std::pair<std::string, rules::Working>> named_loads(const rules::FrameReport& report, const Style& style);
/// A formula or its numbers.
std::string formula_text(std::string formula, const Style& style);

/// Her weight, draughts and GM.
std::vector<std::string> condition_lines(const hydro::ConditionStability& condition,
                                         const vessel::Range& perpendiculars, const Style& style);
std::string girder_sentence(const analysis::Check& check, const Style& style);

}  // namespace mastori::post
