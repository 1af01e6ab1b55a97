#pragma once

#include <filesystem>

#include "mastori/mesh/hull_mesh.hpp"
#include "mastori/rules/design.hpp"

namespace mastori::post {

/// The structure as built, as binary glTF in m: plates with their thickness and profiles with their shape, one named
/// and coloured node for each member.
void write_glb(const rules::Design& design, const mesh::HullMesh& mesh, const std::filesystem::path& file);

}  // namespace mastori::post
