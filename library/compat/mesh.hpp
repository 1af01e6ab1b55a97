#pragma once

// NOLINTBEGIN(misc-header-include-cycle): a forwarder is entered twice, and goes on to the live header the second time
#include "mastori/mesh/hull_mesh.hpp"
#include "mastori/mesh/msh_file.hpp"
#include "mastori/mesh/quality.hpp"
#include "mastori/mesh/topology.hpp"
#include "mastori/structure/build.hpp"
#include "solver.hpp"
#include "vessel.hpp"
// NOLINTEND(misc-header-include-cycle)

namespace mastori::mesh {

inline HullMesh mesh_hull(const vessel::Vessel& vessel, const vessel::Layout& layout, const vessel::Schedule& schedule,
                          const MeshSettings& settings, Warnings& warnings) {
  return mesh_structure(vessel, structure::build(vessel, layout), schedule, settings, compat::Heard(warnings));
}

inline void fit_scantlings(const vessel::Steel& steel, const vessel::Layout& layout, const vessel::Schedule& schedule,
                           const MeshSettings& settings, HullMesh& mesh) {
  structure::Structure stations{.frame_spacing = layout.dimensions.frame_spacing};
  for (const vessel::Station& station : layout.stations) stations.stations.push_back(station.x);
  fit_scantlings(steel, stations, schedule, settings, mesh);
}

inline void check_mesh(const HullMesh& mesh, Warnings& warnings) { check_mesh(mesh, compat::Heard(warnings)); }

}  // namespace mastori::mesh
