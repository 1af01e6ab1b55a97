#pragma once

#include "mastori/analysis/dynamics/load_shapes.hpp"
#include "mastori/hydro/seaway/lifetime.hpp"

namespace mastori::analysis {

/// On the nominal stress, for the weld that the mesh lacks. The figures are DNV-RP-C203's, second-hand; their use is
/// our choice.
namespace hot_spot {
constexpr double butt = 1.13, stiffener = 1.27, profile_end = 1.61;
}

struct FatiguePlace {
  vessel::Member member{};
  Vec3 at;
  double damage = 0, factor = 0;
  bool is_on_plating = true;
};

struct Fatigue {
  std::vector<float> damages;        ///< of the shells and then the beams; 0 where there is no curve for the metal
  std::vector<FatiguePlace> ranked;  ///< the worst first, a frame spacing apart or more, and without their twins
  size_t shapes = 0;
  double missed = 0;
};

/// Miner's sum at each element's worst weld, in the first waves of `waves`, which are those of the lifetime's grid.
Fatigue fatigue_of(const WaveLoads& waves, const seaway::Lifetime& life, const solver::HeldStructure& structure,
                   bool corrodes, Progress& progress);

}  // namespace mastori::analysis
