#pragma once

#include <span>

#include "mastori/vessel/profile.hpp"

/// Plastic collapse, on which the rules for watertight bulkheads count.
namespace mastori::rules {

/// In cm³, of a profile on plating whose breadth and thickness are in mm.
double plastic_modulus(const vessel::Profile& profile, double breadth, double thickness);

struct MomentAt {
  double place = 0, moment = 0;
};

/// The least plastic moment that carries one span, given its elastic moments from end to end. Hinges at the ends shed
/// moment into the span. An end is never given more than its elastic moment, since its support may not bear it.
double collapse_moment(std::span<const MomentAt> elastic);

}  // namespace mastori::rules
