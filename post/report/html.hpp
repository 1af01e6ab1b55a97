#pragma once

#include <span>

#include "mastori/post/text/text_table.hpp"

/// The page that `check` writes, and its drawings.
namespace mastori::post::report {

/// Text as markup, for HTML or SVG. A style's bold and colours become spans, and all else stays text.
std::string escaped(std::string_view text);

/// Line for line, in a <pre>.
std::string as_typed(std::string_view text);

/// `attributes`, if given, are markup for each row after the headings.
std::string html_table(const Table& table, std::string_view classes = "",
                       const std::vector<std::string>& attributes = {});

/// Each text within the tag.
std::string each_in(std::string_view tag, const std::vector<std::string>& texts);

}  // namespace mastori::post::report
