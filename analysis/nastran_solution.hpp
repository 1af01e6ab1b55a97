#pragma once

#include <filesystem>
#include <vector>

#include "mastori/analysis/strength/stresses.hpp"
#include "mastori/solver/nastran/deck.hpp"

namespace mastori::analysis {

struct SubcaseSolution {
  solver::NodalField displacements;  ///< of a static subcase, in the model's axes
  std::vector<solver::Support> supports;
  std::vector<double> reactions;  ///< one for each support
  CellResults cells;              ///< in the deck's units, and without utilisations
  std::vector<solver::Mode> modes;
};

struct NastranSolution {
  solver::nastran::Deck deck;
  std::vector<SubcaseSolution> subcases;
};

/// Subcases on the same supports share one factorisation.
NastranSolution solve_nastran(const std::filesystem::path& file, Progress& progress, Notices& warnings);

}  // namespace mastori::analysis
