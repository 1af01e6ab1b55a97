#pragma once

#include "mastori/analysis/verdict/grounds.hpp"

namespace mastori::analysis {

/// The verdict's `assumptions`, and after them each lesser key that the file leaves out, with what was taken for it.
std::vector<Assumption> defaults_taken(const Check& check);

}  // namespace mastori::analysis
