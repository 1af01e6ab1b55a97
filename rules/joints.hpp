#pragma once

#include "mastori/rules/design.hpp"

// Brackets and welds, by the Korean Register's rules under every set.
namespace mastori::rules {

/// For a member whose modulus is W, in cm³. `least_arm` is in mm.
BracketRule bracket_rule(double W, double least_arm);

/// For each kind that she has, where it asks the most. It goes by the moduli that the rules ask of the members, so
/// that a bracket does not change as they are sized.
std::map<vessel::BracketKind, BracketRule> bracket_rules(const Design& design);

/// The leg of a double continuous fillet, in mm, on an abutting plate of thickness t.
Working fillet_leg(double t, double fw, double k, bool is_in_a_deckhouse);

/// Of a member where it is thickest.
struct Weld {
  vessel::Member member{};
  double thickness = 0;
  Working along;
  std::optional<Working> at_its_ends;
};

/// The rule is for steel, so aluminium has none. Nor has plating that is only butted.
std::vector<Weld> welds(const Design& design);

}  // namespace mastori::rules
