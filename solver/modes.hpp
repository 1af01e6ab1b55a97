#pragma once

#include <limits>
#include <vector>

#include "mastori/solver/eigenproblem.hpp"

namespace mastori::solver {

/// The lowest `count` values within a range: frequencies in cycles per unit of time, or factors on a load.
struct ModeRange {
  int count = 1;
  double from = 0, to = std::numeric_limits<double>::infinity();
};

struct Mode {
  double value = 0;
  NodalField shape;  ///< its largest translation is 1
};

/// From a shape of any size and sign.
Mode mode_of(double value, NodalField shape);

/// The free vibration of a model. Its supports may leave it free: the rigid motions then come first, at a frequency
/// of zero.
class Vibration {
 public:
  /// The part of a motion that the mass follows. It must be an orthogonal projection in the mass.
  using Carried = std::function<NodalField(const NodalField&)>;

  /// The model must outlive this.
  Vibration(const Model& model, const std::vector<Support>& supports, Progress& progress,
            IdleFreedoms idle_freedoms = IdleFreedoms::refuse, const Preload* preload = nullptr);

  /// Rising. A mechanism or a loose part is refused.
  std::vector<Mode> modes(const ModeRange& range) const;
  /// With the mass following only part of the motion, for a model without ties or axes of its nodes' own.
  std::vector<Mode> condensed_modes(int count, const Carried& carried) const;
  std::vector<Freedom> idle_freedoms() const { return structure_.idle_freedoms(); }

 private:
  std::vector<Mode> modes_with(const Operator& mass, const ModeRange& range) const;

  const Model& model_;
  std::vector<Support> supports_;
  BlockMatrix mass_;
  HeldStructure structure_;
};

/// The positive factors on a load at which the structure buckles. `displacements` are those under that load.
std::vector<Mode> buckling_modes(const Model& model, const HeldStructure& structure, const LoadCase& loads,
                                 const NodalField& displacements, const ModeRange& range);

}  // namespace mastori::solver
