#pragma once

#include "mastori/mesh/station_mesh.hpp"

namespace mastori::mesh {

/// The plating and the stiffeners between two stations.
void add_bay(Draft& draft, int bay, const StationMesh& aft, const StationMesh& fore, double size);

}  // namespace mastori::mesh
