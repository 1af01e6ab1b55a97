#pragma once

#include <memory>

#include "mastori/analysis/hull_model.hpp"
#include "mastori/analysis/strength/stresses.hpp"

namespace mastori::analysis {

/// One mesh and one symbolic factorisation, for many sets of scantlings on one layout.
class HullReanalysis {
 public:
  HullReanalysis(const rules::Design& design, const MeshOptions& options, Notices& warnings);
  HullReanalysis(const HullReanalysis&) = delete;
  HullReanalysis& operator=(const HullReanalysis&) = delete;

  /// All the checks by finite elements, in all cases.
  Findings findings(const rules::Design& design);

  const mesh::HullMesh& mesh() const { return mesh_; }
  int count() const { return count_; }

 private:
  MeshOptions options_;
  mesh::HullMesh mesh_;
  std::unique_ptr<solver::HeldStructure> structure_;
  int count_ = 0;
};

}  // namespace mastori::analysis
