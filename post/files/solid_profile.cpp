#include "mastori/post/files/solid_profile.hpp"

namespace mastori::post {
namespace {

using structure::Duty;
using vessel::Member;
using vessel::ProfileKind;

SectionPiece box(double from, double to, double left, double right) {
  return {{from, left}, {to, left}, {to, right}, {from, right}};
}

/// In mm, from the toe of the web.
std::vector<SectionPiece> pieces_of(const vessel::Profile& profile) {
  const double top = profile.height;
  const double side = profile.web / 2;
  const double under = top - profile.flange_thickness;
  const double tip = profile.flange - side;
  switch (profile.kind) {
    case ProfileKind::flat_bar: return {box(0, top, -side, side)};
    case ProfileKind::angle: return {box(0, under, -side, side), box(under, top, -side, tip)};
    case ProfileKind::tee:
      return {box(0, under, -side, side), box(under, top, -profile.flange / 2, profile.flange / 2)};
    case ProfileKind::bulb:
      return {box(0, top, -side, side),
              {{top - 1.6 * profile.flange_thickness, side},
               {top, side},
               {top, tip},
               {top - 0.4 * profile.flange_thickness, tip}}};
    case ProfileKind::pipe:
    case ProfileKind::wire: break;
  }
  SectionPiece round(12);
  for (int i = 0; i < 12; ++i)
    round[i] = {top / 2 * (1 + std::cos(30 * degree * i)), top / 2 * std::sin(30 * degree * i)};
  return {round};
}

}  // namespace

std::vector<SectionPiece> section_pieces(const analysis::MemberSizes& member_sizes, Member member,
                                         const analysis::Location& location) {
  const vessel::Profile profile = member_sizes.built(member, location).profile;
  const Duty duty = structure::duty_of(member);
  const bool lies_flat = duty == Duty::face_bar && profile.kind == ProfileKind::flat_bar;
  std::vector<SectionPiece> pieces = pieces_of(lies_flat ? vessel::flat_bar(profile.web, profile.height) : profile);
  const double toe = stands_free(duty)        ? -profile.centroid
                     : duty == Duty::face_bar ? 0
                                              : member_sizes.built(location.plating, location).thickness / 2;
  for (SectionPiece& piece : pieces) {
    for (auto& [along, across] : piece)
      std::tie(along, across) = std::pair((along + toe) * mesh::mm, across * mesh::mm);
  }
  return pieces;
}

std::string_view colour_of(Member member) {
  constexpr std::array<std::string_view, 29> colours{
      "#7a3b2e", "#b5573f", "#5b7fa3", "#3f6389", "#9db39a", "#c9d3dc", "#c2ab7e", "#a8742c", "#c9933f", "#d9b860",
      "#8f9ba6", "#6f8f72", "#2f7f86", "#1d4f73", "#6aa84f", "#2e6b34", "#7d4fa0", "#56616c", "#c46a9a", "#873d66",
      "#8a6d1f", "#d1495b", "#b06a2c", "#2c6ab0", "#4f8f3a", "#4a2a22", "#4a2a22", "#94503c", "#777777"};
  constexpr std::array<std::string_view, 6> of_plates{"#d9a5b3", "#a5c8d9", "#cfc48a", "#b3a5d9", "#8fcfb8", "#e0b08a"};
  constexpr std::array<std::string_view, 6> of_profiles{"#a04a63", "#3d7a99", "#857a2e",
                                                        "#5f4aa0", "#2e8565", "#a8602a"};
  if (const auto part = part_of(member)) return (is_plate(member) ? of_plates : of_profiles)[*part % of_plates.size()];
  return colours.at(static_cast<size_t>(member));
}

}  // namespace mastori::post
