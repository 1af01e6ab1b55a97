#pragma once

#include "mastori/post/drawing/paper/view.hpp"
#include "mastori/post/text/text_table.hpp"
#include "mastori/rules/design.hpp"
#include "mastori/vessel/lines_plan.hpp"

// Each view has the ship's own coordinates, so that what is measured on it is the model's.
namespace mastori::post::drawing {

/// Looking forward: -y to the right, and z up. The midship one has her particulars for its dimensions.
View section_view(const rules::Design& design, int station, bool is_amidships, const Style& style);

/// Cut on the centreline, with the port side beyond: x to the right, and z up.
View profile_view(const rules::Design& design, const Style& style);
/// The same outline, with her spars on it.
View rig_view(const rules::Design& design, const Style& style);
/// Cut at another y along some of her length, with only what lies in that plane.
View elevation_view(const rules::Design& design, double y, const Range& x, const Style& style);

/// From above: x to the right, and y up. `deck` is the number of its part, or the main deck.
View deck_view(const rules::Design& design, int deck, const Style& style);
View bottom_view(const rules::Design& design, const Style& style);

/// x to the right, and the girth from the keel up. `side` is 1 for port, and -1 for starboard.
View expansion_view(const rules::Design& design, int side, const Style& style);

struct LinesViews {
  View profile;  ///< with the waterlines below it
  View body;     ///< the aft body is to the left
  View as_read;  ///< the sections over the file's own points; empty if there are none
  View whole;    ///< the profile, with the body plan above its middle
};
LinesViews lines_views(const vessel::LinesPlan& plan, double draught, const Style& style);

}  // namespace mastori::post::drawing
