#pragma once

#include "mastori/analysis/check.hpp"
#include "mastori/post/text/text_table.hpp"

// The words for things, which the terminal and the report share.
namespace mastori::post {

/// In English it is the member's key in the vessel file.
std::string member_text(const vessel::Parts& parts, vessel::Member member, const Style& style);
/// With spaces between its words, for a page.
std::string member_label(const vessel::Parts& parts, vessel::Member member, const Style& style);
std::string bracket_label(vessel::BracketKind kind, const Style& style);
/// "Türk Loydu", "GL" or "KF", for the name of a rule set.
std::string_view set_title(std::string_view set);

std::string kind_text(analysis::CheckKind kind, const Style& style);
/// "GL, recalled". Türk Loydu's own formulas have only their mark.
std::string source_text(const rules::Working& working, const Style& style);
/// A name from the file stays as it is.
std::string condition_name(const analysis::Check& check, const std::string& name, const Style& style);
/// With `numbered`, a condition of the file goes by its number, which keeps a table narrow.
std::string case_text(const analysis::Check& check, int load_case, const Style& style, bool numbered = false);
/// "12", or "12-13" between two. Frames count from the aft perpendicular.
std::string frame_text(const rules::Design& design, double x);
/// Of a member of a vessel's plane frame.
std::string part_text(const analysis::CrossResult& cross, size_t member, const Style& style);

/// Of a tank wall that the model lacks.
std::string wall_text(const std::string& wall, const Style& style);

/// A sentence for each member that fails: where, in which case, and the stock size that is likely to pass.
std::vector<std::string> failure_sentences(const analysis::Check& check, const Style& style);
/// The change of layout that would relieve a member.
std::string layout_advice(vessel::Member member, const Style& style);
/// Where the rule passes and finite elements do not, where steel could be saved, and so on.
std::vector<std::string> comparison_sentences(const analysis::Check& check, const Style& style,
                                              bool with_labels = false);

}  // namespace mastori::post
