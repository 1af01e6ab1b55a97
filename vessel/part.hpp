#pragma once

#include <optional>
#include <string>
#include <vector>

#include "mastori/base/error.hpp"
#include "mastori/vessel/scantlings.hpp"
#include "mastori/vessel/steel.hpp"

namespace mastori::vessel {

/// What all parts have, whatever they are. Their sizes are in the schedule, under `member_of` their number.
struct Part {
  std::string name;
  std::string kind;  ///< its table in the file, such as "wall"
  int index = 0;     ///< among those of its kind
  std::vector<Slot> slots;
  std::optional<double> spacing;
  bool mirror = false;
  std::vector<double> ends;  ///< each x at which it needs a station
  Place place;
  std::optional<Steel> material;  ///< if it is not the hull's
  std::optional<Range> length;    ///< along which its stiffeners or beams stand at its own spacing
};
using Parts = std::vector<Part>;

/// It may be `of_the_hull` itself.
const Steel& material_of(const Parts& parts, const Steel& of_the_hull, Member member);

/// The hull's own, and then each part's.
std::vector<Member> members_of(const Parts& parts);

/// "frame", or "<part>.plate". It is the same in every language.
std::string full_name(const Parts& parts, Member member);

/// "frame", or "part1_plate": for a format that cannot hold a user's text.
std::string plain_name(Member member);

/// The same for a sentence.
Message title_of(const Parts& parts, Member member);

/// The dotted path of its size in the file: "scantlings.frame", or "wall.<part>.scantlings.plate".
std::string size_key(const Parts& parts, Member member);

}  // namespace mastori::vessel
