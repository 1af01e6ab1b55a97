#pragma once

#include "mastori/hydro/stability.hpp"

namespace mastori::hydro {

/// Of each consumable liquid, the IS Code takes as slack at least the one tank or side pair with the greatest effect.
/// This is the greatest free surface, in t·m, of those among them that the condition has full.
double surface_to_come(const Ship& ship, const vessel::Condition& condition);

}  // namespace mastori::hydro
