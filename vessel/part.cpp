#include "mastori/vessel/part.hpp"

#include <fmt/format.h>

namespace mastori::vessel {

const Steel& material_of(const Parts& parts, const Steel& of_the_hull, Member member) {
  const Steel* material = &of_the_hull;
  if (const std::optional<int> part = part_of(member)) {
    if (const std::optional<Steel>& own = parts.at(*part).material) material = &*own;
  }
  return *material;
}

std::vector<Member> members_of(const Parts& parts) {
  std::vector<Member> members = hull_members();
  for (int part = 0; part < std::ssize(parts); ++part) {
    for (const Slot slot : parts[part].slots) members.push_back(member_of(part, slot));
  }
  return members;
}

std::string full_name(const Parts& parts, Member member) {
  const std::optional<int> part = part_of(member);
  return part ? fmt::format("{}.{}", parts.at(*part).name, name_of(member)) : std::string(name_of(member));
}

std::string plain_name(Member member) {
  const std::optional<int> part = part_of(member);
  return part ? fmt::format("part{}_{}", *part + 1, name_of(member)) : std::string(name_of(member));
}

Message title_of(const Parts& parts, Member member) {
  const Message own = Message::term("member", name_of(member));
  const std::optional<int> part = part_of(member);
  return part ? Message::joined({Message::verbatim(parts.at(*part).name), own}, " ") : own;
}

std::string size_key(const Parts& parts, Member member) {
  const std::optional<int> part = part_of(member);
  if (part && slot_of(member) >= Slot::profile)
    return fmt::format("{}.{}.profile", parts.at(*part).kind, parts.at(*part).name);
  return fmt::format("{}scantlings.{}", part ? fmt::format("{}.{}.", parts.at(*part).kind, parts.at(*part).name) : "",
                     name_of(member));
}

}  // namespace mastori::vessel
