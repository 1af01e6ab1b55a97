#pragma once

#include "mastori/rules/buckling.hpp"

namespace mastori::rules {

/// The stress that the flange of an angle or a bulb flat gains at a support as it bends sideways, in N/mm² for each N
/// of shear force there. It is 0 for a symmetric profile. The method is our own: see docs/model.md.
double twisting_stress(const StiffenedStrip& strip);

}  // namespace mastori::rules
