#pragma once

#include <array>
#include <vector>

#include "mastori/analysis/strength/member_sizes.hpp"

namespace mastori::post {

/// A convex piece of a cross-section, anticlockwise. Each corner is in m from the plating's mid-plane, along the web,
/// and then across it.
using SectionPiece = std::vector<std::array<double, 2>>;

/// The true shape of a profile as built, for a drawing or a solid.
std::vector<SectionPiece> section_pieces(const analysis::MemberSizes& member_sizes, vessel::Member member,
                                         const analysis::Location& location);

/// "#rrggbb": the same for a member in every picture.
std::string_view colour_of(vessel::Member member);

}  // namespace mastori::post
