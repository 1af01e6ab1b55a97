#pragma once

#include "mastori/vessel/offsets/layouts.hpp"

namespace mastori::vessel {

using Segment = std::array<Vec3, 2>;  ///< the lower end first

/// All that a station's plane meets to port, in any order.
using Cut = std::vector<Segment>;

void add_segment(const Vec3& start, const Vec3& end, Cut& cut);

/// In m, of the hull as a whole.
struct Tolerances {
  double round_off = 0;
  double crack = 0;  ///< a gap of less than this is bridged without thought
  double dip = 0;    ///< a hollow in the bottom that is no deeper is filled
};

struct Outline {
  Trace points;  ///< from the keel up
  /// In m² and m: what hangs down beside it, as a bilge keel or a twin hull does.
  double hanging_area = 0, hanging_height = 0;
};

/// The outermost of what a cut meets, less what hangs. So it does not matter what lies inside.
Outline outline_of(const Cut& cut, const Tolerances& tolerances, const Place& place);

/// Ends an outline at its lowest deck above `lowest`. Returns how far it went on above that.
double end_at_the_deck(const Cut& cut, double lowest, const Tolerances& tolerances, Trace& outline);

/// Says what it leaves out, and refuses what is no single hull.
Offsets offsets_of(const std::vector<Cut>& all, const Place& place, Notices& warnings);

}  // namespace mastori::vessel
