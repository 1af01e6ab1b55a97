#pragma once

#include <optional>
#include <vector>

#include "mastori/analysis/floating_cases.hpp"

namespace mastori::analysis {

struct MeshOptions {
  /// Unless given, a quarter of the frame spacing; for the frame model, the whole of it.
  std::optional<double> size;
  bool frame_model = false;
};

mesh::HullMesh mesh_design(const rules::Design& design, const MeshOptions& options, Warnings& warnings);

/// All the cases that a check solves: those of the rules, and then those afloat.
CaseSet load_cases(const rules::Design& design, const mesh::HullMesh& mesh, const hydro::Ship& ship);

}  // namespace mastori::analysis
