#pragma once

#include "mastori/analysis/hull_model.hpp"
#include "mastori/analysis/steel_list.hpp"
#include "mastori/base/progress.hpp"

namespace mastori::analysis {

struct Sizing {
  /// The file's own zones keep their places, and new ones follow them.
  vessel::Schedule schedule;
  std::vector<SteelItem> before, after;
  std::vector<vessel::Member> beyond_stock;  ///< they fail in every stock size, so the layout must change
  int analyses = 0;
  vessel::Parts parts;
};

/// The lightest stock scantlings that pass the rules and finite elements, in the sense that no one of them can go down
/// a size. The file's sizes are not the start, so an over-built and an under-built vessel end alike.
Sizing size(const vessel::Vessel& vessel, const MeshOptions& options, Progress& progress, Notices& warnings);

}  // namespace mastori::analysis
