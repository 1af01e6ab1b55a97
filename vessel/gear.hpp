#pragma once

#include <optional>
#include <string>
#include <vector>

#include "mastori/base/error.hpp"
#include "mastori/base/vec3.hpp"
#include "mastori/vessel/scantlings.hpp"

namespace mastori::vessel {

/// The way that a line leaves its block, in degrees: from dead astern, positive to port; and below the level.
struct Lead {
  double bearing = 0, dip = 0;

  Vec3 direction() const;
};

/// A line through a block: a warp, or the fall of a lift.
struct Gear {
  enum class Kind : unsigned char { warp, lift };

  std::string name;
  Kind kind{};
  Vec3 at;                   ///< the block
  std::optional<int> winch;  ///< among the equipment; without one, the line ends at the block
  double pull = 0;           ///< kN: a warp's greatest, or the weight of a lift's safe working load
  Range bearing, dip;
  std::optional<double> breaking;       ///< kN
  std::vector<int> with;                ///< the gear that can pull at the same time
  std::vector<std::string> conditions;  ///< in which it works; none means all
  Place place;

  bool works_in(const std::string& condition) const;
  /// At most 15° apart, with the ends of both ranges.
  std::vector<Lead> leads() const;
};

}  // namespace mastori::vessel
