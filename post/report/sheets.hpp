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
std::string limits_sheet(const analysis::Check& check, const Style& style);
std::string cases_sheet(const analysis::Check& check, const Style& style);

std::string steel_by_member_sheet(const analysis::Check& check, const Style& style);
std::string steel_by_size_sheet(const analysis::Check& check, const Style& style);

/// The loads of gear, slamming and trapped water, and the freeing ports; nothing if she has none of them.
std::string fishing_loads_sheet(const analysis::Check& check, const Style& style);
std::string gear_limits_sheet(const analysis::Check& check, const Style& style);
/// Every weight of a condition. A standard one is also written as a vessel file would have it.
std::string contents_sheet(const vessel::Condition& condition, const hydro::ConditionStability& found,
                           const Style& style);

std::string digests_sheet(const vessel::Vessel& vessel, const Style& style);
/// Each file as it was typed.
std::string inputs_sheet(const vessel::Vessel& vessel, const Style& style);
std::string defaults_sheet(const analysis::Check& check);
/// The design pressures at each frame where some member's rule governs.
std::string frame_loads_sheet(const analysis::Check& check, const Style& style);
std::string freeboard_sheet(const analysis::Check& check, const Style& style);
/// GZ in figures, and the working of GM and of the wind.
std::string levers_sheet(const hydro::ConditionStability& condition, const Style& style);
/// As text: what is fitted, with all that its section modulus is worked from.
std::string fitted_text(const rules::Design& design, vessel::Member member, const rules::Assessment& found,
                        const Style& style);

/// A formula with its numbers and its mark, and a table of such rows.
std::string working_row(const std::string& name, const std::string& where, const rules::Working& working,
                        const Style& style, const std::string& remark = "");
std::string working_table(const Row& headings, const std::string& rows);

}  // namespace mastori::post::report
