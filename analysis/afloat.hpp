#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "mastori/analysis/gear/greatest_pull.hpp"
#include "mastori/hydro/stability.hpp"
#include "mastori/mesh/hull_mesh.hpp"

namespace mastori::analysis {

struct HydroOptions {
  std::vector<double> draughts;            ///< left empty, about ten up to the deck
  double trim = 0;                         ///< m by the stern
  std::optional<vessel::LengthUnit> unit;  ///< of a bare table of offsets
  vessel::Placing placing;                 ///< of a bare surface
};

struct HydroTable {
  std::string name;
  double sea_density = 0;
  std::vector<hydro::Hydrostatics> rows;
};

/// Of a vessel file, or of a bare table of offsets, whose perpendiculars are then its ends.
HydroTable hydro_table(const std::filesystem::path& file, const HydroOptions& options, Notices& warnings);

/// Level, at about ten draughts up to the deck.
HydroTable hydrostatic_curves(const hydro::Body& body);

struct StabilityOptions {
  bool cross_curves = false, tanks = false;
  std::optional<double> wave_phase;  ///< degrees: 0 is a crest amidships, and 180 a trough
};

struct SpaceTable {
  std::string name;
  double volume = 0, capacity = 0;
  std::vector<hydro::Sounding> soundings;
};

struct Stability {
  vessel::Range perpendiculars;
  std::optional<hydro::Wave> wave;
  std::vector<hydro::ConditionStability> conditions;
  std::vector<hydro::CrossCurve> cross_curves;
  std::vector<SpaceTable> spaces;
  std::vector<GreatestPull> pulls;  ///< for each gear, by stability alone

  bool passed() const;
};

Stability stability(const hydro::Ship& ship, const StabilityOptions& options, Notices& warnings);
/// Meshes the vessel only if her lightship is left to her steel.
Stability stability(const vessel::Vessel& vessel, const StabilityOptions& options, Notices& warnings);

hydro::Mass steel_and_equipment(const vessel::Vessel& vessel, const mesh::HullMesh& mesh);

/// The file's, or else the modelled steel and the equipment. One that those could not be a part of is refused.
hydro::Mass lightship(const vessel::Vessel& vessel, const mesh::HullMesh& mesh);

}  // namespace mastori::analysis
