#pragma once

#include <string>
#include <vector>

#include "mastori/analysis/check.hpp"
#include "mastori/post/text/text_table.hpp"

// What a verdict rests on, in the words that the terminal and the report share.
namespace mastori::post {

/// Much as a vessel file would have it.
std::string text_of(const analysis::KeyValue& value);

std::string finding_sentence(const analysis::VesselFinding& finding, const Style& style);
/// Of those findings that fail her, or of those that do not.
std::vector<std::string> finding_sentences(const analysis::Check& check, bool failing, const Style& style);

/// What was not checked, and then any overrides.
std::vector<std::string> grounds_sentences(const analysis::Check& check, const Style& style);

std::string overrides_sentence(const std::vector<analysis::Override>& overrides, const Style& style);

/// The values that the file left out; with `sizes_only`, just its scantlings. Empty if there are none.
std::string assumptions_sentence(const analysis::Check& check, bool sizes_only, const Style& style);

}  // namespace mastori::post
