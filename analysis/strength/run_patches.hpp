#pragma once

#include <span>
#include <vector>

#include "mastori/analysis/strength/patches.hpp"

namespace mastori::analysis {

/// The weights, on elements' own means, of the mean over `width` along a row of elements. The patch starts at a node
/// and goes forward if `way` is 1, else back. It is as long at the row's ends as anywhere, and where it takes a part of
/// an element, that element slopes as its neighbours say.
std::vector<Share> patch_along(std::span<const double> lengths, int node, int way, double width);

}  // namespace mastori::analysis
