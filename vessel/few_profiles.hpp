#pragma once

#include <vector>

#include "mastori/vessel/scantlings.hpp"

namespace mastori::vessel {

/// One use of a profile.
struct ProfileUse {
  std::vector<Scantling> will_do;  ///< lightest first, and at least one
  double length = 1;
};

/// A size for each use, with no more than `most` different ones if that can be. Uses come to share a size pair by pair,
/// each time the pair for which that adds the least steel.
std::vector<Scantling> few_profiles(const std::vector<ProfileUse>& uses, int most);

}  // namespace mastori::vessel
