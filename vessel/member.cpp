#include "mastori/vessel/member.hpp"

#include <algorithm>
#include <array>

namespace mastori::vessel {
namespace {

constexpr std::array<std::string_view, 8> slot_names{"plate",  "top",    "stiffener", "beam",
                                                     "girder", "pillar", "face_bar",  "profile"};
constexpr int slots = 16, first_of_the_parts = 100;

constexpr std::array<std::string_view, 29> member_keys{"keel",
                                                       "bottom",
                                                       "side",
                                                       "sheer_strake",
                                                       "deck",
                                                       "bulwark",
                                                       "inner_bottom",
                                                       "centre_girder",
                                                       "side_girder",
                                                       "floor",
                                                       "bulkhead",
                                                       "coaming",
                                                       "frame",
                                                       "web_frame",
                                                       "deck_beam",
                                                       "web_beam",
                                                       "deck_girder",
                                                       "bulkhead_stiffener",
                                                       "bulwark_stay",
                                                       "rail",
                                                       "face_bar",
                                                       "pillar",
                                                       "bottom_longitudinal",
                                                       "side_longitudinal",
                                                       "deck_longitudinal",
                                                       "bar_keel",
                                                       "stem",
                                                       "skeg",
                                                       "bracket"};

std::vector<Member> up_to(Member last) {
  std::vector<Member> members(static_cast<size_t>(last) + 1);
  for (size_t i = 0; i < members.size(); ++i) members[i] = static_cast<Member>(i);
  return members;
}

}  // namespace

Member member_of(int part, Slot slot) {
  return static_cast<Member>(first_of_the_parts + slots * part + static_cast<int>(slot));
}

std::optional<int> part_of(Member member) {
  const int number = static_cast<int>(member) - first_of_the_parts;
  return number >= 0 ? std::optional(number / slots) : std::nullopt;
}

Slot slot_of(Member member) {
  if (part_of(member)) return static_cast<Slot>((static_cast<int>(member) - first_of_the_parts) % slots);
  if (member <= Member::coaming || member >= Member::skeg) return Slot::plate;
  return member == Member::pillar ? Slot::pillar : member == Member::face_bar ? Slot::face_bar : Slot::stiffener;
}

const std::vector<Member>& hull_members() {
  static const std::vector<Member> members = up_to(Member::skeg);
  return members;
}

const std::vector<Member>& all_members() {
  static const std::vector<Member> members = up_to(Member::pillar);
  return members;
}

const std::vector<std::string_view>& member_names() {
  static const std::vector<std::string_view> plain(member_keys.begin(),
                                                   member_keys.begin() + std::ssize(all_members()));
  return plain;
}

std::string_view name_of(Member member) {
  return part_of(member) ? slot_names.at(static_cast<size_t>(std::min(slot_of(member), Slot::profile)))
                         : member_keys.at(static_cast<size_t>(member));
}

std::optional<Member> member_named(std::string_view name) {
  for (const Member member : hull_members()) {
    if (name_of(member) == name) return member;
  }
  return std::nullopt;
}

bool is_ordered_specially(Member member) {
  return slot_of(member) >= Slot::spar || member == Member::bar_keel || member == Member::stem;
}

Member plating_beside(Member member) {
  switch (member) {
    case Member::keel: return Member::bottom;
    case Member::sheer_strake: return Member::side;
    case Member::coaming: return Member::deck;
    default: return member;
  }
}

bool is_longitudinal(Member member) {
  return member <= Member::side_girder || member == Member::coaming || member == Member::deck_girder ||
         member == Member::rail || (member >= Member::bottom_longitudinal && member <= Member::skeg);
}

}  // namespace mastori::vessel
