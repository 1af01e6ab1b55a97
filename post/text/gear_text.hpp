#pragma once

#include "mastori/analysis/gear/greatest_pull.hpp"
#include "mastori/post/text/text_table.hpp"

namespace mastori::post {

/// What each gear pulls, what the structure and stability allow, and which of those governs.
Table pulls_table(const std::vector<analysis::GreatestPull>& pulls, const vessel::Parts& parts, const Style& style);

}  // namespace mastori::post
