#pragma once

#include "mastori/analysis/details/details.hpp"

namespace mastori::analysis {

/// Builds, solves and judges the details of one hull.
class DetailSolver {
 public:
  /// The hull must outlive this.
  explicit DetailSolver(const CoarseResult& hull);

  /// In every case but the floodings, on one factorisation. What lies within `core` of its centre is judged.
  Detail solve(const mesh::DetailBox& box, double core, const mesh::Fittings& fittings) const;

 private:
  const CoarseResult& hull_;
  vessel::Schedule schedule_;
};

}  // namespace mastori::analysis
