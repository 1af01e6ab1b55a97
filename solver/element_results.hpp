#pragma once

#include "mastori/solver/stress.hpp"

// What an engineer checks an element by: its forces, and its stress where that is highest.
namespace mastori::solver {

/// Per length, at the centre, in the shell's own axes. A positive moment stretches the face that the normal leaves.
struct ShellForces {
  PlaneStress direct, moment;
  double shear_x = 0, shear_y = 0;
};

struct ShellResult {
  ShellForces forces;
  ShellStress stress;
  double peak = 0;  ///< by von Mises, of its corners and its two fibres
};

/// One for each case, with that case's displacements.
std::vector<ShellResult> shell_results(const Model& model, int shell, std::span<const LoadCase> cases,
                                       std::span<const NodalField> displacements);

struct BeamResult {
  BeamCuts cuts;
  double peak = 0;  ///< by von Mises, anywhere along it
};

std::vector<BeamResult> beam_results(const Model& model, int beam, std::span<const LoadCase> cases,
                                     std::span<const NodalField> displacements);

}  // namespace mastori::solver
