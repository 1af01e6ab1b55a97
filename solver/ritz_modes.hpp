#pragma once

#include <functional>

#include "mastori/base/dense.hpp"
#include "mastori/solver/held_structure.hpp"

namespace mastori::solver {

/// A column for each field, of three translations for each node.
Dense<double> translations(std::span<const NodalField> fields);
/// The fields that have those and nothing else.
std::vector<NodalField> fields_of(const Dense<double>& translations);

/// The vibration of a free body in the span of its own answers to a few loads, by block Lanczos. The low modes are
/// its true ones. Each higher one stands for several, so that the response to those loads needs far fewer solves than
/// an eigensolver would take to find every mode.
///
/// A motion is a column of three translations for each node, which alone have mass.
class RitzModes {
 public:
  using Mass = std::function<Dense<double>(const Dense<double>&)>;

  /// It stops when it has every mode up to a frequency, and so many of them; or else at the most vectors.
  struct Wanted {
    double frequency = 0;
    int count = 0, most_vectors = 0;
    double residual = 0.01;  ///< of a mode that counts as true; it leaves far less in the frequency
    int random_loads = 2;    ///< so that no mode is missed for being at rest where the loads are
    int steps_between_looks = 10;
    /// If there is one, only this part of a motion counts. It must be an orthogonal projection in the mass.
    std::function<NodalField(const NodalField&)> carried;
  };

  /// The structure's supports must only stop it drifting.
  RitzModes(const Model& model, const HeldStructure& structure, const Mass& mass, const std::vector<NodalField>& loads,
            const Wanted& wanted);

  static constexpr int rigid = 6;
  /// Rising, in cycles, with the rigid motions first at 0.
  std::vector<double> frequencies;
  int true_modes = rigid;  ///< so many of them are the body's own
  /// Of each mode, in a row, under each load: its static part, or for a rigid motion its acceleration.
  Dense<double> statics;

  /// Each has a modal mass of 1.
  Dense<double> shapes(const std::vector<int>& modes) const;
  /// What a linear measure of motions, in columns, gives for all the modes.
  Dense<double> measured(const std::function<Dense<double>(const Dense<double>&)>& measure) const;
  /// Each mode's amplitude under these factors on the loads, with time as exp(−iωt).
  std::vector<Complex> amplitudes(const std::vector<Complex>& factors, double frequency, double damping) const;

 private:
  Dense<double> basis_, mixes_;
};

}  // namespace mastori::solver
