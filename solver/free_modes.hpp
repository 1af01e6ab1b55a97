#pragma once

#include "mastori/solver/modes.hpp"

namespace mastori::solver {

/// The lowest elastic modes of a free body, rising. Block Lanczos has each sweep of the factor serve eight vectors, so
/// it is several times as fast as `Vibration`. The structure must stand on supports that only stop it drifting, and
/// have its mass on its nodes' translations. That mass follows the `carried` part of a motion, if there is one.
std::vector<Mode> free_modes(const Model& model, const HeldStructure& structure, int count,
                             const Vibration::Carried& carried = {});

}  // namespace mastori::solver
