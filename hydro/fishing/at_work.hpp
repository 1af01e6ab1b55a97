#pragma once

#include "mastori/hydro/heel_sweep.hpp"
#include "mastori/hydro/stability.hpp"
#include "mastori/vessel/fishing.hpp"

// Stability while she fishes.
namespace mastori::hydro {

/// With each line at `factor` times its pull, on its worst lead. `free` is her upright, with no line out.
Heeling heeling_by(const Ship& ship, const vessel::Condition& condition, const Loading& loading, const Afloat& free,
                   const vessel::Haul& haul, double factor = 1);

/// With her wells full, toward the worse side. The states must reach 40° each way, if she floats that far.
Heeling heeling_by_water(const Ship& ship, const Sweep& states, const StabilityData& data);

/// The name of that piece of advice.
constexpr const char* heel_at_breaking = "heel at the breaking load";

/// Adds the heelings of a condition, their criteria, and the advice.
void judge_at_work(const Ship& ship, const vessel::Condition& condition, const Loading& loading, const Sweep& states,
                   const StabilityData& data, ConditionStability& found);

/// No search for a greatest pull goes past this factor on the file's.
constexpr double farthest_factor = 20;

struct HaulLimit {
  double factor = farthest_factor;  ///< on all its lines alike, to within 1 %
  std::string condition;            ///< that sets it; none if nothing does
};

/// The greatest pull that meets the criteria for gear, in every condition that it works in.
HaulLimit greatest_haul(const Ship& ship, const vessel::Haul& haul);

}  // namespace mastori::hydro
