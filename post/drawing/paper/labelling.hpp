#pragma once

#include "mastori/post/drawing/paper/view.hpp"

namespace mastori::post::drawing {

/// Each goes to the clear paper that gives it the shortest leader, with the fewest crossings. Anchors are in mm.
/// Only figures of dimensions go among the `rows`.
void place_labels(std::vector<Label> labels, double width, const std::vector<Box>& rows, Figure& figure);

}  // namespace mastori::post::drawing
