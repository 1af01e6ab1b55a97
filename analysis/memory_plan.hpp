#pragma once

#include "mastori/analysis/hull_model.hpp"

namespace mastori::analysis {

/// What a check will come to, from the layout alone.
struct CheckSize {
  double freedoms = 0;
  double bytes = 0;  ///< on each rank
};
CheckSize estimate_check(const rules::Design& design, double mesh_size, int ranks);

/// Refuses, before anything is meshed, a model that will not fit, and names a mesh size and a number of ranks that
/// would. The factorisation looks again once its size is known.
void require_room(const rules::Design& design, double mesh_size, double available_bytes);
void require_room(const rules::Design& design, const MeshOptions& options);

}  // namespace mastori::analysis
