#pragma once

#include <map>

#include "mastori/analysis/hull_modes.hpp"

namespace mastori::analysis {

/// The hull cut into slices round its stations, each of which can move as a rigid body.
class Slices {
 public:
  /// The model must outlive it. The masses are by node.
  Slices(const vessel::Layout& layout, const solver::Model& model, std::vector<double> masses);

  /// Twice the kinetic energy at a unit frequency.
  double energy(const solver::NodalField& shape) const;
  /// The parts of it in the slices' rigid motion, by the kind of hull-girder mode.
  std::map<ModeKind, double> girder_energies(const solver::NodalField& shape) const;
  solver::NodalField rigid_part(const solver::NodalField& shape) const;

 private:
  /// Of the nodes from `first` up to `end`. Those of one slice are orthonormal in its mass.
  struct Motion {
    int first, end;
    ModeKind kind;
    solver::RigidMotion field;
  };

  template <class Moved>
  double part(const Motion& motion, const Moved& moved) const {
    double sum = 0;
    for (int node = motion.first; node < motion.end; ++node)
      sum += masses_[node] * dot(motion.field.at(model_.nodes[node]), moved(node));
    return sum;
  }

  void add_motions(int first, int end);

  const solver::Model& model_;
  std::vector<double> masses_;
  std::vector<Motion> motions_;
};

}  // namespace mastori::analysis
