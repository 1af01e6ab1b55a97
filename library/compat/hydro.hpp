#pragma once

// NOLINTBEGIN(misc-header-include-cycle): a forwarder is entered twice, and goes on to the live header the second time
#include "mastori/hydro/criteria.hpp"
#include "mastori/hydro/equilibrium.hpp"
#include "mastori/hydro/hydrostatics.hpp"
#include "mastori/hydro/roots.hpp"
#include "mastori/hydro/solid.hpp"
#include "mastori/hydro/spaces.hpp"
#include "mastori/hydro/stability.hpp"
#include "mastori/hydro/survey.hpp"
#include "mastori/hydro/water.hpp"
#include "vessel.hpp"
// NOLINTEND(misc-header-include-cycle)

namespace mastori::hydro {

using Poise = WaveBalance;
inline std::optional<Poise> poise(const Body& body, const Loading& loading, const Afloat& near) {
  return balance_on_wave(body, loading, near);
}

inline ConditionStability stability(const Ship& ship, const vessel::Condition& condition,
                                    const std::optional<Wave>& wave, Warnings& warnings) {
  return stability(ship, condition, wave, compat::Heard(warnings));
}

inline Survey survey(const SurveyedShip& ship, const Readings& readings, Warnings& warnings) {
  return survey(ship, readings, compat::Heard(warnings));
}

}  // namespace mastori::hydro
