#pragma once

#include <span>
#include <vector>

#include "mastori/solver/loads.hpp"

/// A shell node's rotation about the normal. Here it follows the plate's spin; in many programs it has no stiffness.
namespace mastori::solver {

/// Decks for such programs often hold that rotation everywhere, which here would lock the plate in its plane.
/// This takes the drilling stiffness off each shell whose corners all have it held.
void release_held_drilling(Model& model, std::span<const Support> supports);

/// The nodes where a beam's end or a moment is held about a flat plate's normal by that stiffness alone.
/// It is nearly a hinge, and a finer mesh makes it more so.
std::vector<int> nodes_on_drilling_alone(const Model& model, std::span<const Support> supports,
                                         const NodalField& loads);

}  // namespace mastori::solver
