#include "mastori/vessel/member.hpp"

#include <array>

namespace mastori::vessel {
namespace {

constexpr std::array<std::string_view, 8> slot_names{"plate",  "top",    "stiffener", "beam",
                                                     "girder", "pillar", "face_bar",  "profile"};
constexpr int slots = slot_names.size(), first_of_the_parts = 100;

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
  if (member <= Member::coaming) return Slot::plate;
  return member == Member::pillar ? Slot::pillar : member == Member::face_bar ? Slot::face_bar : Slot::stiffener;
}

const std::vector<std::string_view>& member_names() {
  static const std::vector<std::string_view> names{
      "keel",         "bottom",        "side",        "sheer_strake", "deck",        "bulwark",
      "inner_bottom", "centre_girder", "side_girder", "floor",        "bulkhead",    "coaming",
      "frame",        "web_frame",     "deck_beam",   "web_beam",     "deck_girder", "bulkhead_stiffener",
      "bulwark_stay", "rail",          "face_bar",    "pillar"};
  return names;
}

const std::vector<Member>& all_members() {
  static const std::vector<Member> members = [] {
    std::vector<Member> all(member_names().size());
    for (size_t i = 0; i < all.size(); ++i) all[i] = static_cast<Member>(i);
    return all;
  }();
  return members;
}

std::string_view name_of(Member member) {
  return part_of(member) ? slot_names.at(static_cast<size_t>(slot_of(member)))
                         : member_names()[static_cast<size_t>(member)];
}

std::optional<Member> member_named(std::string_view name) {
  for (const Member member : all_members()) {
    if (name_of(member) == name) return member;
  }
  return std::nullopt;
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
         member == Member::rail;
}

}  // namespace mastori::vessel
