#pragma once

#include <vector>

#include "mastori/vessel/scantlings.hpp"

namespace mastori::vessel {

/// The thinnest stock plate of at least this thickness: from 4 mm by 0.5 up to 8, and by 1 above.
double stock_plate(double thickness);

/// All the sizes that a member can be given, lightest first.
const std::vector<Scantling>& stock_sizes(Member member);

/// Bulb flats (EN 10067) and angles (EN 10056-1).
const std::vector<Profile>& rolled_profiles();

/// Rolled profiles, flat bars and welded Ts, lightest first.
const std::vector<Profile>& stock_stiffeners();

/// Lightest first.
const std::vector<Profile>& stock_pipes();

}  // namespace mastori::vessel
