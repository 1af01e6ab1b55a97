#pragma once

#include "mastori/analysis/sizing/demands.hpp"

namespace mastori::analysis {

/// A member at one frame or in one bay.
struct Stretch {
  double x = 0;
  double extent = 0;  ///< m² of plate, or m of a profile
  StockSet likely;
  bool taken = false;  ///< a zone sets its size already
};

/// The first and the last of some stretches in a row.
using Run = std::pair<size_t, size_t>;

/// The runs that are worth a size of their own, for stretches from aft forward. Each saves `least_saving` or more.
/// `unit_masses` are those of the stock sizes, for a unit of extent.
std::vector<Run> zones_worth_having(std::vector<Stretch> stretches, const std::vector<double>& unit_masses,
                                    double least_saving);

}  // namespace mastori::analysis
