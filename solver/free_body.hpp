#pragma once

#include <span>
#include <vector>

#include "mastori/solver/loads.hpp"

/// A body that nothing holds: inertia relief, and supports that only stop it drifting.
namespace mastori::solver {

/// Adds to the case's gravity the inertia of the acceleration that its loads cause, which balances them.
/// Returns what there was to balance.
Resultant relieve_inertia(const Model& model, const Weights& weights, LoadCase& load_case);

/// Up to six translations of the candidate nodes, far apart, that stop rigid motion and no more.
/// Rotations are taken too only where the nodes lie on one line.
std::vector<Support> determinate_supports(const Model& model, std::span<const int> candidates);

/// Takes out the rigid motion that moves the centre of mass or turns the body about it.
void remove_rigid_motion(const Model& model, const Weights& weights, NodalField& displacements);

}  // namespace mastori::solver
