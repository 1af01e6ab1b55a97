#pragma once

#include "mastori/analysis/nastran_solution.hpp"

namespace mastori::analysis {

/// The forces and stresses of some static subcases: each one's `cells`, `elements` and `without_stress`.
std::vector<SubcaseSolution> element_results(const solver::nastran::Deck& deck, const solver::Model& model,
                                             std::span<const solver::LoadCase> cases,
                                             std::span<const solver::NodalField> displacements, Notices& warnings);

/// The first few, and how many there are.
Message some_of(const std::vector<std::string>& items);

}  // namespace mastori::analysis
