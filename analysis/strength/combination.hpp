#pragma once

#include <functional>
#include <span>

#include "mastori/analysis/gear/lead_sweep.hpp"
#include "mastori/analysis/strength/stresses.hpp"

// A check takes a sum of solved cases. Most cases are a sum of one. A gear's is any of many, and each panel, run and
// spar seeks its own worst among them.
namespace mastori::analysis {

struct Combination {
  int load_case = 0;
  const CaseSummary& summary;
  std::span<const Term> terms;
  long way = 0;
  CellResults* cells = nullptr;  ///< none while a greater pull is tried

  /// Keeps an element's result, if it is its worst in this case.
  void show(int cell, const CellResult& result) const {
    if (cells != nullptr && result.utilisation >= (*cells)[cell].utilisation) (*cells)[cell] = result;
  }

  solver::ShellStress of(const std::vector<solver::ShellStress>& by_case) const;
  solver::BeamCuts of(const std::vector<solver::BeamCuts>& by_case) const;
  double pressure(const FloatingSolution& solution, int shell) const;
};

/// Adds to the findings, and returns the highest utilisation.
using Judge = std::function<double(const Combination&, Findings&)>;

/// Runs one piece's check in every case. It may be called from many threads, each with findings of its own.
void judge_in_every_case(const FloatingSolution& solution, const Judging& judging, HullStresses& stresses,
                         const Judge& judge, Findings& findings);

}  // namespace mastori::analysis
