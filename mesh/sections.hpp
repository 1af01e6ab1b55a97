#pragma once

#include <map>
#include <string>
#include <tuple>

#include "mastori/mesh/hull_mesh.hpp"

namespace mastori::mesh {

/// The x at which the schedule is read, for a piece at a station or in the bay forward of it.
double size_position(const structure::Structure& structure, int station, bool in_a_bay);

/// Gives each plate and profile its section in the model, from the scantlings where it stands.
class Sections {
 public:
  struct Entry {
    int section = 0;
    double offset = 0;  ///< from the plating's mid-plane to the centroid
    double web_area = 0;
  };

  Sections(const vessel::Steel& steel, const vessel::Parts& parts, double frame_spacing,
           const vessel::Schedule& schedule, const MeshSettings& settings, solver::Model& model);

  int of(const Plate& plate);
  Entry of(const Stiffener& stiffener);

 private:
  solver::Material material_for(vessel::Member member) const;
  Entry of_a_footing();

  double frame_spacing_;
  const vessel::Schedule& schedule_;
  const MeshSettings& settings_;
  solver::Model& model_;
  const vessel::Steel& steel_;
  const vessel::Parts& parts_;
  std::map<std::pair<double, std::string>, int> plates_;
  std::optional<int> footing_;
  std::map<std::tuple<vessel::Member, std::string, double, double, std::array<long, 3>>, Entry> profiles_;
};

}  // namespace mastori::mesh
