#pragma once

// The Timoshenko beam, exact for end loads. It is built from its six ways of deforming: stretch, twist, and in each
// plane a uniform bend and a sway (the rise along the beam that the mean end slope leaves unexplained).

#include "mastori/solver/elements/elements.hpp"

namespace mastori::solver::beam_element {

using Matrix12 = Eigen::Matrix<double, 12, 12>;
using Vector12 = Eigen::Matrix<double, 12, 1>;
using Row = Eigen::Matrix<double, 1, 12>;
using Rows2 = Eigen::Matrix<double, 2, 12>;

struct GaussPoint {
  double at, weight;
};
// On 0 to 1, exact up to the seventh power.
constexpr std::array<GaussPoint, 4> gauss_points{{{0.06943184420297371, 0.17392742256872693},
                                                  {0.33000947820757187, 0.32607257743127307},
                                                  {0.66999052179242813, 0.32607257743127307},
                                                  {0.93056815579702629, 0.17392742256872693}}};

inline Row freedom(int end, int component) { return Row::Unit(6 * end + component); }

inline Rows2 deflection(int end) { return (Rows2() << freedom(end, 1), freedom(end, 2)).finished(); }

inline Rows2 slope(int end) { return (Rows2() << freedom(end, 5), -freedom(end, 4)).finished(); }

/// A force and a moment in the beam's axes, at a fraction of its length.
struct PointLoad {
  double at;
  Vector6 load;
};

/// The loads on a beam in one case, and the forces that its nodes then put on its ends.
struct Loading {
  std::vector<BeamLoad> loads;
  Vector12 end_forces;
};

class Element {
 public:
  Element(const Model& model, const Beam& beam);

  ElementMatrix stiffness() const { return to_global(stiffness_); }
  ElementMatrix mass() const;
  ElementMatrix geometric_stiffness(const Loading& loading) const;
  ElementVector nodal_loads(std::span<const BeamLoad> loads) const;

  Loading loading(const Model& model, int beam, const LoadCase& load_case, const NodalField& displacements) const;
  /// At a fraction of the length, just past any point load there. Bending is about the centroid.
  BeamForces cut(const Loading& loading, double at) const;

 private:
  /// Displacements and rotations at a fraction of the length.
  Eigen::Matrix<double, 6, 12> shape(double at) const;
  /// The loads up to a fraction of the length, as point loads that integrate them exactly.
  std::vector<PointLoad> as_point_loads(std::span<const BeamLoad> loads, double up_to) const;
  Vector12 end_loads(std::span<const BeamLoad> loads) const;
  /// Lets a pinned freedom take the value that leaves it without force.
  void release(int pinned);
  ElementMatrix to_global(const Matrix12& local) const;

  const Beam& beam_;
  const BeamSection& section_;
  Axes axes_;
  double length_;
  double couple_per_moment_ = 0, couple_share_ = 0;
  Rows2 bend_, bending_sway_;
  Matrix12 stiffness_;
  Matrix12 to_local_ = Matrix12::Zero();
  Matrix12 unpinned_ = Matrix12::Identity();
};

}  // namespace mastori::solver::beam_element
