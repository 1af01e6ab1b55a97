#pragma once

#include <optional>
#include <vector>

#include "mastori/analysis/load_cases.hpp"

namespace mastori::analysis {

struct MeshOptions {
  /// Unless given, a quarter of the frame spacing; for the frame model, the whole of it.
  std::optional<double> size;
  bool frame_model = false;
};

mesh::HullMesh mesh_design(const rules::Design& design, const MeshOptions& options, Warnings& warnings);

/// All the cases that a check solves.
std::vector<HullCase> load_cases(const rules::Design& design, const mesh::HullMesh& mesh);

}  // namespace mastori::analysis
