#include "mastori/vessel/member.hpp"

namespace mastori::vessel {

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

std::string_view name_of(Member member) { return member_names()[static_cast<size_t>(member)]; }

std::optional<Member> member_named(std::string_view name) {
  for (const Member member : all_members()) {
    if (name_of(member) == name) return member;
  }
  return std::nullopt;
}

bool is_longitudinal(Member member) {
  return member <= Member::side_girder || member == Member::coaming || member == Member::deck_girder ||
         member == Member::rail;
}

}  // namespace mastori::vessel
