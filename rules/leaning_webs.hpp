#pragma once

#include <vector>

#include "mastori/rules/design.hpp"

// A frame's web lies in the frame's plane, so toward the ends it leans to the shell. The rules and the model take it as
// square to it.
namespace mastori::rules {

struct LeaningWeb {
  int station = 0;
  double angle = 0;        ///< to the shell, at the middle of its span
  double utilisation = 0;  ///< as if it were square

  /// By which its stress may be higher.
  double factor() const { return 1 / square(std::sin(angle)); }
};

/// Those at under 70°, each with its utilisation by the rule.
std::vector<LeaningWeb> leaning_webs(const Design& design);

/// Of those that their lean may take past the limit.
void warn_of_leaning_webs(const Design& design, std::vector<LeaningWeb> webs, Notices& warnings);

}  // namespace mastori::rules
