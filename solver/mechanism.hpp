#pragma once

#include <optional>
#include <vector>

#include "mastori/solver/model.hpp"

namespace mastori::solver {

/// Of a small frame of beams, some of whose nodes are held in all six freedoms: the node that moves the most in a
/// motion that strains nothing, if there is such a motion.
std::optional<int> freest_node(const Model& frame, const std::vector<bool>& held);

}  // namespace mastori::solver
