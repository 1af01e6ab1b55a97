#pragma once

#include <array>
#include <span>
#include <vector>

#include "mastori/solver/loads.hpp"
#include "mastori/solver/model.hpp"

namespace mastori::solver {

/// In a shell's own axes.
struct PlaneStress {
  double xx = 0, yy = 0, xy = 0;

  void add(const PlaneStress& other, double factor) {
    *this = {xx + factor * other.xx, yy + factor * other.yy, xy + factor * other.xy};
  }
};

/// In the model's axes and in VTK's order: XX YY ZZ XY YZ XZ.
struct Tensor {
  std::array<double, 6> parts{};

  void add(const Tensor& other, double factor = 1) {
    for (size_t i = 0; i < parts.size(); ++i) parts[i] += factor * other.parts[i];
  }
};

Tensor to_global(const PlaneStress& stress, const Axes& axes);
double von_mises(const Tensor& stress);
/// Of the worse of a plate's two faces.
double surface_von_mises(const Tensor& membrane, const Tensor& bending);

/// Stresses at the corners, extrapolated from the Gauss points. A triangle's fourth is the mean of its three.
struct ShellStress {
  std::array<PlaneStress, 4> membrane;
  std::array<PlaneStress, 4> bending;  ///< on the face that the normal leaves
};

/// The value at the element's centre.
PlaneStress mean(const std::array<PlaneStress, 4>& corners);

/// One for each field of displacements.
std::vector<ShellStress> shell_stresses(const Model& model, const Shell& shell,
                                        std::span<const NodalField> displacements);

/// What the rest of a beam puts on the part before a cut, in the beam's axes. Tension is positive.
/// `moment1` and `moment2` are positive where they compress the +y and the +z side.
struct BeamForces {
  double axial = 0, shear1 = 0, shear2 = 0, torque = 0, moment1 = 0, moment2 = 0;
};

/// At the start, the middle and the end.
using BeamCuts = std::array<BeamForces, 3>;

/// One for each case, with that case's displacements.
std::vector<BeamCuts> beam_forces(const Model& model, int beam, std::span<const LoadCase> cases,
                                  std::span<const NodalField> displacements);

double normal_stress(const BeamSection& section, const BeamForces& forces, const SectionPoint& point);
/// The largest magnitude at the section's corners, or at its centroid if it has none.
double largest_normal_stress(const BeamSection& section, const BeamForces& forces);

}  // namespace mastori::solver
