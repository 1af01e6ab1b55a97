#pragma once

#include <functional>

namespace mastori::mesh {

/// Runs `work` on a silent, empty Gmsh, and turns Gmsh's errors into exceptions.
void with_gmsh(const std::function<void()>& work);

}  // namespace mastori::mesh
