#pragma once

#include "mastori/mesh/topology.hpp"

namespace mastori::analysis {

/// The flat rectangle, on four supported edges, that stands for a panel of any shape. In the model's units.
struct FlatPanel {
  Axes axes;  ///< x runs along the long side
  double short_side = 0, long_side = 0;
  Vec3 centre;
  double area = 0;  ///< of the panel itself
};

/// It has the panel's area, and the proportions of the least rectangle round it. Across a free edge it is three times
/// as wide, which gives it the buckling stress of an outstand.
FlatPanel flatten(const solver::Model& model, const mesh::Panels& panels, int panel);

}  // namespace mastori::analysis
