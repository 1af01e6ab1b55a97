#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace mastori::vessel {

/// The numbers are those of the `member` array in result files, so new members go at the end.
enum class Member : unsigned char {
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
};

const std::vector<Member>& all_members();
/// In the order of the members.
const std::vector<std::string_view>& member_names();
std::string_view name_of(Member member);
std::optional<Member> member_named(std::string_view name);

inline bool is_plate(Member member) { return member <= Member::coaming; }
/// It runs fore and aft between the frames, rather than standing at one.
bool is_longitudinal(Member member);

}  // namespace mastori::vessel
