#pragma once

#include "mastori/analysis/loads/floating_cases.hpp"

namespace mastori::analysis {

/// One of her masses, and the nodes that it moves with.
struct Burden {
  hydro::Mass mass;
  std::vector<double> parts;  ///< by node; they sum to the mass
  /// Of a liquid: its pressure on the tank, for a unit of gravity.
  std::optional<HullLoads> pressure;
};

/// A mesh afloat in one condition, upright, with its liquids frozen. The design and the mesh must outlive it.
struct FloatingModel {
  /// Without a name, the heaviest condition is taken.
  FloatingModel(const rules::Design& its_design, const mesh::HullMesh& its_mesh, const std::optional<std::string>& name,
                Notices& warnings);

  /// The forces of all her masses times an acceleration.
  HullLoads inertia(const solver::RigidMotion& acceleration) const;

  const rules::Design& design;
  const mesh::HullMesh& mesh;
  hydro::Ship ship;
  std::string condition;
  hydro::Afloat upright;
  std::vector<Burden> burdens;  ///< her steel first
};

}  // namespace mastori::analysis
