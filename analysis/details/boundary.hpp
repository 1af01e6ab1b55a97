#pragma once

#include "mastori/analysis/details/details.hpp"
#include "mastori/analysis/gear/lead_sweep.hpp"

namespace mastori::analysis {

/// A detail within a wider piece of the hull's own mesh, whose edges move as the hull does. Held at its own edges, a
/// detail that is softer than the beams that it replaces would shed its load.
class Boundary {
 public:
  /// The hull and the detail must outlive this.
  Boundary(const CoarseResult& hull, const mesh::DetailMesh& detail, const mesh::DetailBox& box);

  /// The detail's nodes and elements come first.
  const solver::Model& model() const { return model_; }
  const std::vector<solver::Support>& supports() const { return supports_; }
  /// Of those supports, in one of the cases that were solved.
  std::vector<double> displacements(int load_case) const;
  solver::NodalField loads(int load_case) const;

  /// By how much the forces across the box's six faces differ from the whole hull's, as a share of those.
  double force_error(std::span<const Term> terms, const solver::NodalField& displacements) const;

 private:
  void add_surroundings();
  void tie_the_cut();
  /// Puts the plating's pressure on the detail. Returns what of it each of the hull's nodes had.
  std::map<int, Vec3> press(int load_case, solver::NodalField& loads) const;
  void spread(int node, const Vec3& force, const Vec3& moment, solver::NodalField& loads) const;
  void add_struts(int load_case, solver::NodalField& loads) const;

  const CoarseResult& hull_;
  const solver::Model& coarse_;
  const mesh::DetailMesh& detail_;
  mesh::DetailBox box_;
  solver::Model model_;
  std::vector<int> outer_shells_, outer_beams_;
  std::map<int, int> outer_nodes_;  // their numbers here, by the hull's
  std::vector<solver::Support> supports_;
  std::vector<int> held_nodes_;  // the hull's node for each support
  std::vector<Vec3> areas_;
  /// For each of the hull's nodes within the cut: the detail's nodes that share a load on it.
  std::map<int, std::vector<std::pair<int, double>>> sharers_;
};

}  // namespace mastori::analysis
