#pragma once

#include "mastori/rules/formulas.hpp"
#include "support/catch.hpp"

/// To the last digit of a worked value.
inline void check(const mastori::rules::Working& found, double value, double digit = 0.01) {
  CHECK_THAT(found.value, WithinAbs(value, 0.51 * digit));
}
