#pragma once

#include "mastori/mesh/hull_mesh.hpp"

namespace mastori::mesh {

/// Refuses a mesh that is not one piece, has a free edge where none is meant, or has a shell normal inward.
/// Warns of slivers and of too many triangles.
void check_mesh(const HullMesh& mesh, Notices& warnings);
/// The same, by joints that are known.
void check_mesh(const HullMesh& mesh, const std::vector<Joint>& joints, Notices& warnings);

/// The part of the shell elements that have four corners.
double quadrilateral_share(const solver::Model& model);

}  // namespace mastori::mesh
