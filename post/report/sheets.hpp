#pragma once

#include "mastori/analysis/check.hpp"
#include "mastori/post/text/text_table.hpp"

// The report's own tables, each as HTML.
namespace mastori::post::report {

std::string particulars_sheet(const analysis::Check& check, const Style& style);
/// Each row can send the 3D view to its place.
std::string comparison_sheet(const analysis::Check& check, const Style& style);
/// The worst utilisation of each kind of check, for each member.
std::string checks_sheet(const analysis::Check& check, const Style& style);

std::string loads_sheet(const analysis::Check& check, const Style& style);
std::string formulas_sheet(const analysis::Check& check, const Style& style);
std::string other_rules_sheet(const analysis::Check& check, const Style& style);
/// Empty if she has none.
std::string brackets_sheet(const analysis::Check& check, const Style& style);
std::string welds_sheet(const analysis::Check& check, const Style& style);
std::string limits_sheet(const analysis::Check& check, const Style& style);
std::string cases_sheet(const analysis::Check& check, const Style& style);

std::string steel_by_member_sheet(const analysis::Check& check, const Style& style);
std::string steel_by_size_sheet(const analysis::Check& check, const Style& style);

}  // namespace mastori::post::report
