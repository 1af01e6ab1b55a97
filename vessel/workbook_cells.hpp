#pragma once

#include <map>
#include <optional>
#include <string>

namespace mastori::vessel {

/// A row and a column, each from 1.
using CellPlace = std::pair<int, size_t>;

/// Of "AB12".
std::optional<CellPlace> place_named(std::string_view name);

struct WorkbookCell {
  std::string text;
  std::optional<std::string> formula;  ///< that has not been worked out
};
using Sheet = std::map<CellPlace, WorkbookCell>;

/// Works out the formulas that are plain arithmetic on other cells. Any other is left as its text, after a "=", so that
/// it cannot pass for a blank or a zero.
void work_out_formulas(Sheet& sheet);

}  // namespace mastori::vessel
