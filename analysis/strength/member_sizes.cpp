#include "mastori/analysis/strength/member_sizes.hpp"

#include "mastori/rules/material.hpp"

namespace mastori::analysis {

using vessel::Member;
using vessel::Scantling;

Scantling Fittings::built(Member member, const Seat& seat) const {
  if (member != Member::face_bar) return design_.schedule.at(member, seat.size_x);
  return {.profile = design_.schedule.face_bar_at(seat.plating, seat.size_x)};
}

Scantling Fittings::modelled(const Scantling& built) const { return corroded_ ? rules::net_scantling(built) : built; }

rules::StiffenedStrip Fittings::modelled_strip(Member member, const Seat& seat, const Scantling& built) const {
  const rules::Span span = spans_.at(member, seat.station);
  return {modelled(built).profile, 1000 * span.breadth,
          modelled(design_.schedule.at(seat.plating, seat.size_x)).thickness, span.length};
}

rules::StiffenedStrip Fittings::net_strip(Member member, const Seat& seat, const Scantling& built) const {
  const rules::Span span = spans_.at(member, seat.station);
  // A cantilever buckles as half of a span on two pins.
  return {rules::net_scantling(built).profile, 1000 * span.breadth,
          rules::net_thickness(design_.schedule.at(seat.plating, seat.size_x).thickness),
          member == Member::bulwark_stay ? 2 * span.length : span.length};
}

}  // namespace mastori::analysis
