#pragma once

#include "mastori/analysis/loads/case_data.hpp"

// What the rule cases put on houses and flats, by GL under every rule set.
namespace mastori::analysis {

using Pressures = std::vector<std::shared_ptr<const SpacePressure>>;

/// On the houses' tops, the decks within the weathertight ones, and the flats. No superstructure's top has less than
/// `least`.
Pressures on_the_other_decks(const rules::Design& design, double least);

/// On the houses' walls, all at once. A superstructure's sides have the sea's instead.
Pressures on_the_houses(const rules::Design& design);

}  // namespace mastori::analysis
