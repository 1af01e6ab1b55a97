#pragma once

#include "mastori/analysis/seaway.hpp"
#include "mastori/post/text/language.hpp"

namespace mastori::post::report {

std::string seaway_page(const analysis::Seaway& study, const Notices& warnings, Language language);

}  // namespace mastori::post::report
