#pragma once

#include <filesystem>
#include <vector>

#include "mastori/analysis/strength/stresses.hpp"
#include "mastori/solver/nastran/deck.hpp"

namespace mastori::analysis {

/// In the element's axes, as Nastran has them.
struct ElementResult {
  /// Of a bar N, Vy, Vz, T, My and Mz at each end. Of a shell Nx, Ny, Nxy, Mx, My, Mxy, Qx and Qy at its centre.
  std::array<double, 12> forces{};
  double stress = 0;  ///< its peak, by von Mises
};

struct SubcaseSolution {
  solver::NodalField displacements;  ///< of a static subcase, in the model's axes
  std::vector<solver::Support> supports;
  std::vector<double> reactions;  ///< one for each support
  CellResults cells;              ///< in the deck's units, and without utilisations
  std::vector<solver::Mode> modes;
  std::vector<ElementResult> elements;  ///< the shells, then the beams
  std::vector<int> without_stress;      ///< bars that bend and have no stress points, among those

  /// Of those whose stress is known.
  std::optional<int> most_stressed() const;
};

struct NastranSolution {
  solver::nastran::Deck deck;
  std::vector<SubcaseSolution> subcases;
};

/// Subcases on the same supports share one factorisation.
NastranSolution solve_nastran(const std::filesystem::path& file, Progress& progress, Notices& warnings);

}  // namespace mastori::analysis
