#pragma once

#include <functional>

#include "mastori/analysis/details/details.hpp"

namespace mastori::analysis {

/// Solves a detail again, with other fittings.
using Trial = std::function<Detail(const mesh::Fittings&)>;

/// The lightest of the usual cures that passes, if any does.
std::optional<Cure> cure_for(const CoarseResult& hull, const Detail& detail, const mesh::Fittings& fittings,
                             const Trial& trial);

}  // namespace mastori::analysis
