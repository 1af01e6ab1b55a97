#pragma once

#include "mastori/analysis/dynamics/design_waves.hpp"
#include "mastori/analysis/dynamics/fatigue.hpp"
#include "mastori/analysis/dynamics/working_sea.hpp"
#include "mastori/analysis/hull_model.hpp"
#include "mastori/analysis/strength/stresses.hpp"

namespace mastori::analysis {

/// Her response to one regular wave of 1 m amplitude, about her centre of gravity, in m, rad, t and kN.
struct InAWave {
  using Matrix = std::array<std::array<double, 6>, 6>;

  seaway::Response response;
  Matrix added_mass{}, damping{};
  seaway::Six force;
};

/// What her motions rest on.
struct SeaGoing {
  std::string condition;
  hydro::Afloat upright;
  Vec3 radii;  ///< of gyration, in roll, pitch and yaw
  size_t panels = 0;
  double roll_period = 0, roll_damping = 0;  ///< s, and a part of the critical
  std::vector<InAWave> waves;
};

/// One member's largest stress: a plate's at its mid-surface, or a profile's normal one.
struct SeaStress {
  struct Worst {
    double stress = 0, buckling = 0;
    std::string load_case;
    Vec3 at;
  };

  double yield = 0;
  Worst at_sea, by_rule;
};

/// One wave in linear theory, to be played through a period.
struct PlayedWave {
  seaway::Response response;
  double amplitude = 0;
  std::array<solver::NodalField, 3> displacements;  ///< still, and what the wave adds at the time 0 and a quarter on
};

struct Seaway {
  rules::Design design;
  vessel::Seaway sea;
  mesh::HullMesh mesh;
  bool corroded = false;
  SeaGoing going;  ///< at rest, at every 45°
  WorkingSea working;
  double cycles = 0;  ///< of the bending moment
  std::vector<DesignSea> design_seas;
  FloatingSolution solution;       ///< `still`, and the design waves' cases
  std::vector<CellResults> cells;  ///< each utilisation is of the yield stress
  std::map<vessel::Member, SeaStress> members;
  Fatigue fatigue;
  PlayedWave played;
};

/// The whole study, which judges nothing.
Seaway in_a_seaway(const vessel::Vessel& vessel, const MeshOptions& options,
                   const std::optional<std::string>& condition, Progress& progress, Notices& warnings);

/// Her motions in these waves alone, with no finite elements solved.
SeaGoing in_regular_waves(const vessel::Vessel& vessel, const MeshOptions& options,
                          const std::optional<std::string>& condition, const std::vector<seaway::RegularWave>& waves,
                          Progress& progress, Notices& warnings);

/// The played wave at a phase: her whole motion, and her stresses.
std::pair<solver::NodalField, CellResults> moment_of(const Seaway& study, double phase);

}  // namespace mastori::analysis
