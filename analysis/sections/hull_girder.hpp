#pragma once

#include <vector>

#include "mastori/analysis/strength/floating_solution.hpp"

namespace mastori::analysis {

/// At one cut in each bay, in kN and kN·m. Hogging is positive, about the cut's neutral axis, and the shear force is
/// the net downward load aft of the cut.
struct GirderForces {
  std::vector<double> shear, moment;        ///< from the loads
  std::vector<double> fe_shear, fe_moment;  ///< from the stresses
};

/// The plating and girders that run through, without the bulwark, coamings and walls. In m.
struct MidshipSection {
  double x = 0, area = 0, neutral_axis = 0, inertia = 0;
  double deck_modulus = 0, keel_modulus = 0;
};

struct HullGirder {
  std::vector<double> x;
  std::vector<GirderForces> cases;
  MidshipSection midship;
};

HullGirder hull_girder(const rules::Design& design, const mesh::HullMesh& mesh, const FloatingSolution& solution);

}  // namespace mastori::analysis
