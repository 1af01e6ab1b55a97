#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace mastori::vessel {

/// The name under which pieces are sized and reported. The numbers are those of the `member` array in result files, so
/// new members of the hull go at the end. Those of the parts follow, by `member_of`.
enum class Member : unsigned short {  // NOLINT(performance-enum-size)
  keel,
  bottom,
  side,
  sheer_strake,
  deck,
  bulwark,
  inner_bottom,
  centre_girder,
  side_girder,
  floor,
  bulkhead,
  coaming,
  frame,
  web_frame,
  deck_beam,
  web_beam,
  deck_girder,
  bulkhead_stiffener,
  bulwark_stay,
  rail,
  face_bar,
  pillar,
  bottom_longitudinal,
  side_longitudinal,
  deck_longitudinal,
  bar_keel,
  stem,
  skeg,
  bracket,  ///< only in a list of steel: [brackets] gives their sizes
};

/// The keys of a part's `scantlings`. Those from `profile` on are all called that.
enum class Slot : unsigned char {
  plate,
  top,
  stiffener,
  beam,
  girder,
  pillar,
  face_bar,
  profile,
  stringer,
  spar,
  wire
};

/// Parts are numbered from 0, up to this many.
constexpr int most_parts = 1000;

Member member_of(int part, Slot slot);
/// None for one of the hull's own.
std::optional<int> part_of(Member member);
/// For one of the hull's own, the slot that it is like.
Slot slot_of(Member member);

/// The hull's own, which are the keys of [scantlings].
const std::vector<Member>& hull_members();
/// The first of them: those of a plain hull, framed across.
const std::vector<Member>& all_members();
/// Of `all_members`, in their order.
const std::vector<std::string_view>& member_names();
/// Its key under `scantlings`, which for a part's member does not tell the part.
std::string_view name_of(Member member);
std::optional<Member> member_named(std::string_view name);

inline bool is_plate(Member member) { return slot_of(member) <= Slot::top; }
/// A spar, a wire, a bar keel or a stem. No load case has all that they are made for, and few yards stock them.
bool is_ordered_specially(Member member);
/// The plating that a keel, a sheer strake or a coaming adjoins. Any other member is its own.
Member plating_beside(Member member);
/// It runs fore and aft between the frames, rather than standing at one.
bool is_longitudinal(Member member);

}  // namespace mastori::vessel
