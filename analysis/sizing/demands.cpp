#include "mastori/analysis/sizing/demands.hpp"

#include <algorithm>
#include <set>

#include "mastori/analysis/strength/profile_strength.hpp"
#include "mastori/vessel/stock.hpp"

namespace mastori::analysis {
namespace {

using structure::Duty;
using vessel::Member;
using vessel::Scantling;

double plate_strength(const MemberSizes& member_sizes, Member member, CheckKind kind, const Scantling& size) {
  const double thickness = member_sizes.modelled(size, member).thickness;
  if (kind == CheckKind::buckling) return thickness * member_sizes.net(size, member).thickness;
  // Of a surface stress, the panel's own bending falls with the square of the thickness, and the rest in proportion.
  return kind == CheckKind::surface ? thickness * std::sqrt(thickness) : thickness;
}

/// Anything in proportion to the load that a size can bear, by one kind of check.
double strength_of(const MemberSizes& member_sizes, Member member, CheckKind kind, const Location& location,
                   const Scantling& size) {
  if (is_plate(member)) return plate_strength(member_sizes, member, kind, size);
  const rules::StiffenedStrip strip = member_sizes.modelled_strip(member, location, size);
  if (kind == CheckKind::shear) return strip.profile.web_area();
  const Duty duty = structure::duty_of(member);
  const bool is_a_bar = duty == Duty::pillar || duty == Duty::face_bar || duty == Duty::wire;
  const double elastic = is_a_bar             ? strip.profile.area
                         : duty == Duty::spar ? strip.profile.inertia / strip.profile.height
                                              : with_plating(strip.profile, strip.breadth, strip.thickness).modulus;
  if (kind == CheckKind::normal || kind == CheckKind::surface || duty == Duty::face_bar) return elastic;
  const vessel::Station& station = member_sizes.design().layout.stations[location.station];
  const ProfileStrength strength(member_sizes, member, location, size, station.deck_at(0) - station.bottom_at(0));
  if (kind == CheckKind::collapse) return strength.plastic_moment();
  constexpr ProfileLoad typical{.axial = 20, .own = 100};
  return elastic / strength.buckling(typical);
}

}  // namespace

std::optional<int> lightest_of(const StockSet& sizes) {
  for (int i = 0; i < static_cast<int>(sizes.size()); ++i) {
    if (sizes[i]) return i;
  }
  return std::nullopt;
}

double likely_utilisation(const MemberSizes& member_sizes, Member member, CheckKind kind, const Finding& finding,
                          const Scantling& other) {
  return finding.utilisation() *
         strength_of(member_sizes, member, kind, finding.seat, member_sizes.built(member, finding.seat)) /
         strength_of(member_sizes, member, kind, finding.seat, other);
}

Demands demands_on(Member member, const MemberSizes& member_sizes, const std::vector<rules::Site>& sites,
                   const Findings& findings) {
  const vessel::Schedule& schedule = member_sizes.design().schedule;
  const std::vector<Scantling>& stock = schedule.sizes_for(member);
  const auto those = [&](const auto& will_do) {
    StockSet sizes;
    for (size_t i = 0; i < stock.size(); ++i) sizes.set(i, will_do(stock[i]));
    return sizes;
  };
  Demands demands;
  for (const rules::Site& site : sites) {
    if (site.requirement.member != member || !site.requirement.present) continue;
    const Scantling fitted = schedule.at(member, site.size_x);
    Demand& demand = demands[site.size_x];
    demand.likely = demand.by_rule &= those([&](const Scantling& size) { return suffices(size, site, schedule); });
    demand.fails |= !rules::within_limit(site.requirement.required(fitted).value / provided_by(fitted, site, schedule));
    demand.fitted = fitted.name();
  }
  for (const auto& [where, checks] : findings.by_location()) {
    if (where.first != member) continue;
    Demand& demand = demands[where.second];
    for (const auto& check : checks) {
      const CheckKind kind = check.first;
      const Finding& finding = check.second;
      const Scantling fitted = member_sizes.built(member, finding.seat);
      const double needed = finding.utilisation() * strength_of(member_sizes, member, kind, finding.seat, fitted);
      demand.likely &= those([&](const Scantling& size) {
        return rules::within_limit(needed / strength_of(member_sizes, member, kind, finding.seat, size));
      });
      demand.fails |= !rules::within_limit(finding.utilisation());
      demand.fitted = fitted.name();
    }
  }
  return demands;
}

std::optional<Scantling> likely_remedy(Member member, const Demands& demands, const vessel::Schedule& schedule) {
  std::set<std::string> failing;
  for (const auto& [x, demand] : demands) {
    if (demand.fails) failing.insert(demand.fitted);
  }
  StockSet likely = ~StockSet();
  for (const auto& [x, demand] : demands) {
    if (failing.contains(demand.fitted)) likely &= demand.likely;
  }
  const auto lightest = lightest_of(likely);
  return lightest ? std::optional(schedule.sizes_for(member)[*lightest]) : std::nullopt;
}

}  // namespace mastori::analysis
