#pragma once

#include <filesystem>

#include "mastori/mesh/hull_mesh.hpp"

namespace mastori::mesh {

/// In Gmsh's own format, in m, with a named physical group for each member. The file's name must end in ".msh".
void write_msh(const HullMesh& mesh, const std::filesystem::path& file);

}  // namespace mastori::mesh
