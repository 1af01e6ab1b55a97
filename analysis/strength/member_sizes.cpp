#include "mastori/analysis/strength/member_sizes.hpp"

#include "mastori/rules/material.hpp"

namespace mastori::analysis {

using structure::Duty;
using structure::duty_of;
using vessel::Member;
using vessel::Scantling;

Scantling MemberSizes::built(Member member, const Location& location) const {
  if (member != Member::face_bar) return design_.schedule.at(member, location.size_x);
  return {.profile = design_.schedule.face_bar_at(location.plating, location.size_x)};
}

Scantling MemberSizes::modelled(const Scantling& built, Member member) const {
  return corroded_ ? net(built, member) : built;
}

Scantling MemberSizes::net(const Scantling& built, Member member) const {
  return design_.schedule.rustless.contains(member) ? built : rules::net_scantling(built);
}

rules::StiffenedStrip MemberSizes::modelled_strip(Member member, const Location& location,
                                                  const Scantling& built) const {
  const rules::Span span = spans_.at(member, location.station);
  return {modelled(built, member).profile, 1000 * span.breadth,
          modelled(design_.schedule.at(location.plating, location.size_x), location.plating).thickness, span.length};
}

rules::StiffenedStrip MemberSizes::net_strip(Member member, const Location& location, const Scantling& built) const {
  const rules::Span span = spans_.at(member, location.station);
  // A cantilever buckles as half of a span on two pins.
  return {net(built, member).profile, 1000 * span.breadth,
          net(design_.schedule.at(location.plating, location.size_x), location.plating).thickness,
          duty_of(member) == Duty::stay ? 2 * span.length : span.length};
}

}  // namespace mastori::analysis
