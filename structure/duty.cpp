#include "mastori/structure/duty.hpp"

namespace mastori::structure {

using vessel::Member;
using vessel::Slot;

Duty duty_of(Member member) {
  switch (member) {
    case Member::frame: return Duty::frame;
    case Member::web_frame: return Duty::web_frame;
    case Member::deck_beam: return Duty::beam;
    case Member::web_beam: return Duty::web_beam;
    case Member::deck_girder: return Duty::girder;
    case Member::bulwark_stay: return Duty::stay;
    case Member::rail: return Duty::rail;
    case Member::bottom_longitudinal:
    case Member::side_longitudinal:
    case Member::deck_longitudinal: return Duty::longitudinal;
    case Member::bar_keel:
    case Member::stem: return Duty::keel_bar;
    default: break;
  }
  switch (slot_of(member)) {
    case Slot::stiffener: return Duty::stiffener;
    case Slot::beam: return Duty::beam;
    case Slot::girder:
    case Slot::profile: return Duty::girder;
    case Slot::pillar: return Duty::pillar;
    case Slot::face_bar: return Duty::face_bar;
    case Slot::stringer: return Duty::stringer;
    case Slot::spar: return Duty::spar;
    case Slot::wire: return Duty::wire;
    default: return Duty::none;
  }
}

}  // namespace mastori::structure
