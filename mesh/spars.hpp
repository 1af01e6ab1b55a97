#pragma once

#include "mastori/mesh/draft.hpp"

namespace mastori::mesh {

/// Draws the structure's spars, each joined to the plating's nodes round its feet. Refuses one that swings freely.
void add_spars(Draft& draft, const std::vector<solver::Shell>& plating, const vessel::Vessel& vessel);

}  // namespace mastori::mesh
