#pragma once

#include <string>

namespace mastori::post {

/// "2026-03-01", by the local clock, or by SOURCE_DATE_EPOCH where that is set.
std::string today();

}  // namespace mastori::post
