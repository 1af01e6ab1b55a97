#pragma once

#include "mastori/analysis/cutting_list.hpp"
#include "mastori/post/drawing/sheets.hpp"

namespace mastori::post {

/// Each sheet as DXF and SVG, all as "drawings.pdf", and "steel.xlsx". The sheets of an earlier run go.
void write_drawings(const rules::Design& design, const std::vector<drawing::Sheet>& sheets,
                    const std::vector<analysis::Piece>& pieces, const Style& style,
                    const std::filesystem::path& folder);

std::string drawings_json(const std::vector<drawing::Sheet>& sheets, const std::vector<analysis::Piece>& pieces,
                          const vessel::Vessel& vessel, const Notices& warnings);
std::string drawings_text(const std::vector<drawing::Sheet>& sheets, const Style& style);

}  // namespace mastori::post
