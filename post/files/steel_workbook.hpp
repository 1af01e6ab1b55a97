#pragma once

#include <filesystem>

#include "mastori/analysis/cutting_list.hpp"
#include "mastori/post/text/text_table.hpp"

namespace mastori::post {

/// An .xlsx file with the cutting list, the weights by member, and the quantities by stock size. It has no formula.
void write_steel_workbook(const rules::Design& design, const std::vector<analysis::Piece>& pieces, const Style& style,
                          const std::filesystem::path& file);

}  // namespace mastori::post
