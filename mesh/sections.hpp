#pragma once

#include <map>
#include <string>
#include <tuple>

#include "mastori/mesh/half_hull.hpp"

namespace mastori::mesh {

/// Gives each plate and profile its section in the model, from the scantlings where it stands.
class Sections {
 public:
  struct Fitting {
    int section = 0;
    double offset = 0;  ///< from the plating's mid-plane to the centroid
    double web_area = 0;
  };

  Sections(const vessel::Steel& steel, const vessel::Layout& layout, const vessel::Schedule& schedule,
           const MeshSettings& settings, solver::Model& model);

  int of(const Plate& plate, bool in_a_bay);
  Fitting of(const HalfHull::Bar& bar, bool in_a_bay);

  /// The x at which the schedule is read.
  double position(int station, bool in_a_bay) const;

 private:
  const vessel::Layout& layout_;
  const vessel::Schedule& schedule_;
  const MeshSettings& settings_;
  solver::Model& model_;
  solver::Material steel_;
  std::map<double, int> plates_;
  std::map<std::tuple<vessel::Member, std::string, double, double>, Fitting> profiles_;
};

}  // namespace mastori::mesh
