#pragma once

#include <string_view>
#include <vector>

#include "mastori/analysis/hull_model.hpp"
#include "mastori/base/progress.hpp"

namespace mastori::analysis {

enum class ModeKind : unsigned char { vertical, horizontal, torsion, axial, local };

std::string_view name_of(ModeKind kind);

struct HullMode {
  double frequency = 0;  ///< Hz
  ModeKind kind = ModeKind::local;
  double girder_share = 0;  ///< of the kinetic energy, in the rigid motion of the cross-sections
  vessel::Member member{};  ///< that has most of the kinetic energy
  Vec3 at;                  ///< where it moves most
  solver::NodalField shape;
  bool estimate = false;  ///< dry, found with each cross-section's mass moving as one; wet, shared with local modes
  std::optional<double> dry_frequency;  ///< of a wet mode: with the same masses, but no water
};

struct HullModes {
  mesh::HullMesh mesh;
  std::vector<HullMode> modes;           ///< rising, without the six rigid motions
  std::optional<std::string> condition;  ///< in which she floats, if they are wet
  double reach = 0;                      ///< Hz: up to here, all her wet modes were found
  int unlisted = 0;                      ///< of those
};

/// The lowest modes of the free steel structure, without outfit, cargo or water. A hull has hundreds of local
/// modes, so the first vertical, horizontal and torsion mode of its girder are estimated where they are not among
/// these.
HullModes hull_modes(const vessel::Vessel& vessel, const MeshOptions& options, int count, Progress& progress,
                     Notices& warnings);

}  // namespace mastori::analysis
