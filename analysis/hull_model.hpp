#pragma once

#include <optional>
#include <vector>

#include "mastori/analysis/loads/floating_cases.hpp"

namespace mastori::analysis {

struct MeshOptions {
  /// Unless given, a quarter of the frame spacing; for the frame model, the whole of it.
  std::optional<double> size;
  bool frame_model = false;
  bool corroded = false;  ///< the corrosion addition is taken off every plate and profile
};

double mesh_size_for(const rules::Design& design, const MeshOptions& options);

mesh::HullMesh mesh_design(const rules::Design& design, const MeshOptions& options, Notices& warnings);

/// Gives a mesh of the same layout the design's scantlings.
void refit(const rules::Design& design, const MeshOptions& options, mesh::HullMesh& mesh);

/// All the cases that a check solves: those of the rules and the tanks, those afloat, and the flooded ones.
CaseSet load_cases(const rules::Design& design, const mesh::HullMesh& mesh, const hydro::Ship& ship);

}  // namespace mastori::analysis
