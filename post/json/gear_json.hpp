#pragma once

#include "mastori/analysis/check.hpp"
#include "mastori/post/json/json_document.hpp"

namespace mastori::post {

Json pulls_json(const std::vector<analysis::GreatestPull>& pulls, const vessel::Parts& parts);

/// Adds the leads and the condition of one way of a gear's case. Any other case adds nothing.
void add_leads(const analysis::Check& check, int load_case, long way, Json& json);

Json arrows_json(const analysis::Check& check, const std::vector<analysis::Arrow>& arrows);

}  // namespace mastori::post
