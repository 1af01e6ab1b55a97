#pragma once

#include "mastori/analysis/check.hpp"
#include "mastori/post/text/text_table.hpp"

// What the summary and the report's first page both say of a verdict.
namespace mastori::post {

/// A sentence for each thing that fails her. Those of the whole boat come first.
std::vector<std::string> failures_of(const analysis::Check& check, const Style& style);
/// What is nearest its limit: by the rules, by finite elements, and in stability.
std::vector<std::string> governing_sentences(const analysis::Check& check, const Style& style);
/// Empty if she has no condition.
std::string least_margin_sentence(const analysis::Check& check, const Style& style);
/// That the model was coarse, corroded, or only a frame model.
std::vector<std::string> model_sentences(const analysis::Check& check, const Style& style);

}  // namespace mastori::post
