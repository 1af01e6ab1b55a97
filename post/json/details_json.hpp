#pragma once

#include "mastori/analysis/check.hpp"
#include "mastori/post/json/json_document.hpp"

namespace mastori::post {

Json details_body(const analysis::Check& check);

}  // namespace mastori::post
