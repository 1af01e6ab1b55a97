#pragma once

#include "mastori/analysis/check.hpp"

namespace mastori::analysis {

/// If a shell model is coarser than the default: how far its verdict may be out.
std::optional<Message> doubt_of_the_mesh(const Check& check);

}  // namespace mastori::analysis
