#include "mastori/vessel/scantlings.hpp"

#include <ranges>

#include <fmt/format.h>

#include "mastori/vessel/stock.hpp"

namespace mastori::vessel {

std::string Scantling::name() const { return thickness > 0 ? fmt::format("{:g} mm", thickness) : profile.name; }

std::optional<Scantling> Schedule::given_at(Member member, double x) const {
  for (const Zone& zone : std::views::reverse(zones)) {
    if (zone.x.holds(x, frame_tolerance) && zone.scantlings.contains(member)) return zone.scantlings.at(member);
  }
  return given.contains(member) ? std::optional(given.at(member)) : std::nullopt;
}

const std::vector<Scantling>& Schedule::sizes_for(Member member) const {
  if (!stock || is_ordered_specially(member)) return stock_sizes(member);
  const std::vector<Scantling>& own = is_plate(member)                    ? stock->plates
                                      : slot_of(member) == Slot::pillar   ? stock->pillars
                                      : slot_of(member) == Slot::face_bar ? stock->face_bars
                                                                          : stock->stiffeners;
  return own.empty() ? stock_sizes(member) : own;
}

Scantling Schedule::at(Member member, double x) const { return worn(member, built_at(member, x)); }

Scantling Schedule::built_at(Member member, double x) const {
  if (auto scantling = given_at(member, x)) return *scantling;
  if (member == Member::face_bar)
    return {.profile = usual_face_bar(given_at(Member::floor, x).value_or(chosen.at(Member::floor)).thickness)};
  Scantling scantling = chosen.at(member);
  const Member beside = plating_beside(member);
  scantling.thickness = std::max(scantling.thickness, given_at(beside, x).value_or(chosen.at(beside)).thickness);
  return scantling;
}

Profile Schedule::face_bar_at(Member web, double x) const {
  if (const auto bar = given_at(Member::face_bar, x)) return worn(Member::face_bar, *bar).profile;
  return worn(Member::face_bar, {.profile = usual_face_bar(built_at(web, x).thickness)}).profile;
}

Profile Schedule::least_edge_bar(Member member, double x) const {
  if (member != Member::face_bar) return chosen.at(member).profile;
  const double web = at(Member::floor, x).thickness;
  return flat_bar(10 * web, web);
}

Profile Schedule::usual_face_bar(double web) const {
  Profile usual = flat_bar(10 * web, web);
  const auto by_rule = chosen.find(Member::face_bar);
  if (by_rule == chosen.end()) return usual;
  const bool is_from_stock = stock && (!stock->face_bars.empty() || stock->most_profiles);
  return is_from_stock || by_rule->second.profile.area > usual.area ? by_rule->second.profile : usual;
}

}  // namespace mastori::vessel
