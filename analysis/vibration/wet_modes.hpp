#pragma once

#include "mastori/analysis/vibration/slices.hpp"
#include "mastori/analysis/vibration/wet_mass.hpp"
#include "mastori/solver/ritz_modes.hpp"

namespace mastori::analysis {

/// Unless it has a size, the mesh is at the frame spacing, where the plating between frames has no modes of its own.
mesh::HullMesh mesh_for_vibration(const rules::Design& design, MeshOptions options, Notices& warnings);

/// Her modes afloat. The model and the mass must outlive them.
class WetModes {
 public:
  /// They can answer these loads, and are sought up to a frequency and to so many.
  WetModes(const FloatingModel& model, const WetMass& mass, std::vector<solver::NodalField> loads, double frequency,
           int count, Progress& progress);

  /// By their numbers in `ritz`: the lowest `count` of the hull girder's, and of the first two of each house, spar and
  /// deck; the girder's first of each kind; and those in `also`.
  std::map<int, HullMode> that_matter(int count, const std::vector<int>& also = {}) const;
  /// With those as its modes.
  void put_in(HullModes& found, const std::map<int, HullMode>& modes) const;

  solver::RitzModes ritz;

 private:
  HullMode named(int number, const Dense<double>& shapes, int column) const;
  void add_first_of_each_kind(std::map<int, HullMode>& modes) const;
  void add_dry_frequencies(std::map<int, HullMode>& modes) const;

  const FloatingModel& model_;
  const WetMass& mass_;
  Slices slices_;
};

/// In the named condition, or the heaviest.
HullModes wet_modes(const vessel::Vessel& vessel, const MeshOptions& options,
                    const std::optional<std::string>& condition, int count, Progress& progress, Notices& warnings);

}  // namespace mastori::analysis
