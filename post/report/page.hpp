#pragma once

#include "mastori/analysis/check.hpp"
#include "mastori/post/text/language.hpp"

namespace mastori::post::report {

/// One file that needs no network. Its frame and its prose are post/resources/report.html.
std::string page(const analysis::Check& check, const Notices& warnings, Language language);

}  // namespace mastori::post::report
