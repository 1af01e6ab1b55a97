#pragma once

#include "mastori/rules/design.hpp"

// What the file says of its deck girders, for a study of how many to have.
namespace mastori::rules {

std::optional<double> given_girder_span(const vessel::Vessel& vessel);

/// In cm³, with its plating, for one that carries a breadth e over a span l. None if the file has no size in mind.
std::optional<double> deck_girder_section_modulus(const Design& design, double x, double e, double l);

}  // namespace mastori::rules
