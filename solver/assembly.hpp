#pragma once

#include "mastori/solver/freedom_map.hpp"
#include "mastori/solver/linear/block_matrix.hpp"
#include "mastori/solver/loads.hpp"

namespace mastori::solver {

/// The stiffness of the unknowns, without supports. It is the same to the last bit on any number of threads.
BlockMatrix assemble_stiffness(const Model& model, const FreedomMap& map);

/// These have the same pattern as the stiffness.
BlockMatrix assemble_mass(const Model& model, const FreedomMap& map);
BlockMatrix assemble_geometric_stiffness(const Model& model, const FreedomMap& map, const LoadCase& loads,
                                         const NodalField& displacements);

}  // namespace mastori::solver
