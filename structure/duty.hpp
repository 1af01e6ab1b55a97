#pragma once

#include "mastori/vessel/member.hpp"

namespace mastori::structure {

/// What a profile is for, which settles its rule and its checks.
enum class Duty : unsigned char {
  none,  ///< of plating
  frame,
  web_frame,
  beam,
  web_beam,
  girder,
  stiffener,
  stay,
  rail,
  face_bar,
  pillar,
  longitudinal,
  stringer,
  keel_bar,
  spar,
  wire,
  footing  ///< in a mesh, what spreads a spar's forces over the plating under it
};

/// All of a member has one duty, since it has one size.
Duty duty_of(vessel::Member member);

/// It keeps an edge of plating straight, which no check measures.
inline bool holds_an_edge(Duty duty) { return duty == Duty::rail || duty == Duty::face_bar || duty == Duty::keel_bar; }
/// It holds ordinary beams or frames, and spans between webs.
inline bool is_a_girder(Duty duty) { return duty == Duty::girder || duty == Duty::stringer; }
inline bool is_rigging(Duty duty) { return duty >= Duty::spar; }
/// It stands on no plating.
inline bool stands_free(Duty duty) { return duty == Duty::pillar || is_rigging(duty); }
inline bool is_a_web(Duty duty) { return duty == Duty::web_frame || duty == Duty::web_beam; }
inline bool is_a_frame(Duty duty) { return duty == Duty::frame || duty == Duty::web_frame; }
inline bool is_a_beam(Duty duty) { return duty == Duty::beam || duty == Duty::web_beam; }

}  // namespace mastori::structure
