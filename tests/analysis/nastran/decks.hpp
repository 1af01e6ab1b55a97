#pragma once

#include <string>

#include "mastori/analysis/nastran_solution.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

namespace mastori::test {

/// A deck, solved.
struct Solved {
  Notices warnings;
  analysis::NastranSolution solution;

  explicit Solved(const std::filesystem::path& file) {
    Progress progress;
    solution = analysis::solve_nastran(file, progress, warnings);
  }
  explicit Solved(const std::string& text) : Solved(Scratch().write("deck.bdf", text)) {}

  int node(long grid) const {
    const auto& numbers = solution.deck.model.node_numbers;
    return static_cast<int>(std::ranges::find(numbers, grid) - numbers.begin());
  }
  /// Along the basic axes, by the freedom's number from 1.
  double moved(long grid, int freedom, size_t subcase = 0) const {
    return solution.subcases.at(subcase).displacements.values.at(6 * node(grid) + freedom - 1);
  }
  double reaction(long grid, int freedom) const {
    const auto& found = solution.subcases.at(0);
    return found.reactions.at(
        std::ranges::find(found.supports, solver::Freedom{node(grid), freedom - 1}, &solver::Support::freedom) -
        found.supports.begin());
  }
  std::vector<double> eigenvalues() const {
    std::vector<double> values;
    for (const solver::Mode& mode : solution.subcases.back().modes) values.push_back(mode.value);
    return values;
  }
};

inline std::string deck_refusal(const std::string& text) {
  return refusal([&] { const Solved solved(text); });
}

/// The bulk data begin on line 6.
inline std::string statics(const std::string& bulk) {
  return "SOL 101\nCEND\nSPC = 1\nLOAD = 1\nBEGIN BULK\n" + bulk + "ENDDATA\n";
}

/// Lines 6 to 11: one bar of 1000 along x with EI1 = 8e11 and EI2 = 2e11, clamped at grid 1.
inline const std::string cantilever =
    "GRID,1,,0.,0.,0.\nGRID,2,,1000.,0.,0.\nCBAR,1,1,1,2,0.,1.,0.\nPBAR,1,1,5000.,4.+6,1.+6,3.+6\nMAT1,1,2.+5,,.25,8.-"
    "9\nSPC1,1,123456,1\n";

inline auto closely(double value) { return WithinRel(value, 1e-9); }

}  // namespace mastori::test
