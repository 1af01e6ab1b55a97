#pragma once

#include <cmath>
#include <limits>
#include <string>
#include <vector>

/// Problems with known answers. Each gives its results beside the reference and the range that is accepted.
namespace mastori::verification {

struct Result {
  std::string quantity;
  double reference = 0, ours = 0;
  /// The accepted range of ours over the reference; or of ours itself, where the reference is zero.
  double least = 0, most = 0;

  double measure() const { return reference == 0 ? ours : ours / reference; }
  bool accepted() const { return measure() >= least && measure() <= most; }
};
using Results = std::vector<Result>;

constexpr double unbounded = std::numeric_limits<double>::infinity();

inline Result within(const std::string& quantity, double reference, double ours, double tolerance) {
  const double ideal = reference == 0 ? 0 : 1;
  return {quantity, reference, ours, ideal - tolerance, ideal + tolerance};
}

struct Problem {
  std::string name, source;
  Results (*solve)();
};
const std::vector<Problem>& problems();

Results membrane_patch();
Results bending_patch();
Results straight_cantilever();
Results curved_beam();
Results twisted_beam();
Results cooks_membrane();
Results elliptic_membrane();
Results plates_under_pressure();
Results scordelis_lo_roof();
Results pinched_cylinder();
Results hemisphere();
Results raasch_hook();
Results z_section();
Results box_girder();
Results free_folded_plate();
Results timoshenko_cantilever();
Results stiffened_strip();
Results inertia_relief();
Results cantilever_frequencies();
Results plate_frequencies();
Results euler_column();
Results plate_buckling();
Results warped_and_offset_shells();
Results shear_centre();
Results corners_and_offsets();
Results following_pressure();
Results preloaded_column();
Results twisting_and_scalar_masses();
Results peaks_and_forces();

}  // namespace mastori::verification
