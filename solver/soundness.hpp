#pragma once

#include <optional>
#include <span>
#include <vector>

#include "mastori/base/error.hpp"
#include "mastori/solver/loads.hpp"

namespace mastori::solver {

struct Fault {
  std::string problem, remedy;  ///< the problem goes on from "it"
  Message what, advice;         ///< the same as values
};

/// An element that is collapsed, folded over, or without thickness or stiffness has one.
std::optional<Fault> fault_of(const Model& model, const Shell& shell);
std::optional<Fault> fault_of(const Model& model, const Beam& beam);

/// Refuses the first element with a fault.
void require_sound_elements(const Model& model);

/// For each node, the lowest node of the connected piece that it is in.
std::vector<int> pieces(const Model& model);

/// "node 12 at (1, 0, 2.5), freedom 3 (along z)".
Message description(const Model& model, const Freedom& freedom);

/// Says why `loose` moves freely: no supports, a loose part, or a mechanism.
InputError mechanism_error(const Model& model, std::span<const Support> supports, const Freedom& loose);

}  // namespace mastori::solver
