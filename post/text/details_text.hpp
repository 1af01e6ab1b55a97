#pragma once

#include "mastori/analysis/check.hpp"
#include "mastori/post/text/text_table.hpp"

namespace mastori::post {

/// "2 spar foot", numbered from 1.
std::string detail_name(const analysis::Check& check, size_t detail, const Style& style);
/// "details/02-spar-foot", without an ending.
std::string detail_file(const analysis::Check& check, size_t detail);
Table details_table(const analysis::Check& check, const Style& style);
/// For one that fails: by how much, and what would cure it. The cure's keys go after this.
std::string detail_sentence(const analysis::Check& check, size_t detail, const Style& style);
/// The table, and the cures.
std::string details_text(const analysis::Check& check, const Style& style);

}  // namespace mastori::post
