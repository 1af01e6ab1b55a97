#pragma once

#include "mastori/hydro/stability.hpp"

namespace mastori::hydro {

/// Of each consumable liquid, the IS Code takes as slack at least the one tank or side pair with the greatest effect.
/// This allows for their worst levels on the way down from the condition's fill.
void allow_for_consumables(const Ship& ship, const vessel::Condition& condition, Loading& loading);

}  // namespace mastori::hydro
