#pragma once

#include "mastori/solver/block_matrix.hpp"
#include "mastori/solver/freedom_map.hpp"

namespace mastori::solver {

/// The stiffness of the unknowns, without supports. It is the same to the last bit on any number of threads.
BlockMatrix assemble_stiffness(const Model& model, const FreedomMap& map);

}  // namespace mastori::solver
