#pragma once

#include "mastori/analysis/check.hpp"
#include "mastori/post/files/staging.hpp"

namespace mastori::post {

/// For ParaView and for CalculiX, in the case that governs.
void write_detail(const analysis::Check& check, size_t detail, const Staging& staging);

}  // namespace mastori::post
