#pragma once

#include "mastori/analysis/dynamics/wet_shell.hpp"
#include "mastori/base/dense.hpp"

namespace mastori::analysis {

/// Her masses and the water's, as they resist a quick motion. Motions are those of solver::RitzModes.
class WetMass {
 public:
  /// The model must outlive it.
  explicit WetMass(const FloatingModel& model);

  Dense<double> times(const Dense<double>& motions) const;

  /// How the wet shell moves along its normal: each panel's mean, and after them what each spot has beyond that.
  Dense<double> wet_motion(const Dense<double>& motions) const;
  /// The water's forces against such motions.
  Dense<double> water_times(const Dense<double>& wet_motions) const;

  WetShell shell;
  std::vector<int> stiff;
  std::vector<double> masses;  ///< her own, by node

 private:
  struct Share {
    int node;
    Vec3 weight;
  };
  /// The panels are too coarse for the plating's own modes, so its motion within one takes the water of its field.
  struct Ripple {
    std::optional<int> panel;  // none on a skeg or a fin, which has the sea on both sides
    Share own;
    double water;
  };

  void add_panels();
  void add_ripples(const FloatingModel& model);
  void add_fins(const FloatingModel& model);

  const hydro::Water& water_;
  Dense<double> added_;
  std::vector<std::vector<Share>> panels_;
  std::vector<Ripple> ripples_;
};

}  // namespace mastori::analysis
