#include "mastori/rules/sites.hpp"

#include <algorithm>

#include "mastori/rules/formulas.hpp"

namespace mastori::rules {

using structure::Duty;
using structure::duty_of;
using vessel::Member;
using vessel::Scantling;
using vessel::Station;

namespace {

/// The middle of a bay gives its size. A zone too short to hold a middle is built all the same, so it meets the rule
/// too.
std::vector<double> sizes_in_bay(const vessel::Schedule& schedule, Member member, const vessel::Range& bay) {
  std::vector places{bay.middle()};
  for (const vessel::Zone& zone : schedule.zones) {
    const bool is_short = zone.x.length() < bay.length() && !zone.x.holds(bay.middle(), vessel::frame_tolerance);
    if (is_short && zone.scantlings.contains(member) && bay.holds(zone.x.middle())) places.push_back(zone.x.middle());
  }
  return places;
}

}  // namespace

std::vector<Site> sites_of(const Design& design, int station) {
  const std::vector<double>& xs = design.structure->stations;
  std::vector<Site> sites;
  for (const Requirement& rule : requirements(design.vessel, design.layout, station, (*design.by_station)[station])) {
    if (!rule.bays[0] && !rule.bays[1]) sites.push_back({rule, xs[station], xs[station]});
    for (const int fore : {0, 1}) {
      if (!rule.bays[fore]) continue;
      for (const double x : sizes_in_bay(design.schedule, rule.member, {xs[station + fore - 1], xs[station + fore]}))
        sites.push_back({rule, xs[station], x});
    }
  }
  return sites;
}

std::vector<Site> sites_at(const Design& design, const Station& station) {
  const Design with_it = with_station(design, station);
  return sites_of(with_it, with_it.structure->station_at(station.x));
}

std::vector<Site> all_sites(const Design& design) {
  std::vector<Site> sites;
  for (int station = 0; station < std::ssize(design.layout.stations); ++station)
    std::ranges::move(sites_of(design, station), std::back_inserter(sites));
  return sites;
}

double provided_by(const Scantling& size, const Site& site, const vessel::Schedule& schedule) {
  const Requirement& rule = site.requirement;
  if (is_plate(rule.member)) return size.thickness;
  if (rule.is_an_area || duty_of(rule.member) == Duty::pillar) return size.profile.area / 100;
  if (duty_of(rule.member) == Duty::face_bar) {
    const double web = schedule.at(Member::floor, site.size_x).thickness;
    return with_plating(vessel::tee(1000 * rule.floor_height, web, size.profile.area / web, web),
                        1000 * rule.floor_spacing, schedule.at(Member::bottom, site.size_x).thickness)
        .modulus;
  }
  return with_plating(leaning(size.profile, rule.lean), 1000 * rule.plating_breadth,
                      schedule.at(rule.plating, site.size_x).thickness)
      .modulus;
}

Message lack_of(const vessel::Profile& profile, const Requirement& rule) {
  if (profile.web_area() / 100 < rule.least_web_area) return message("less web area than the 0.05 p e l k");
  if (profile.height < rule.least_height) return message("less depth than the 1/25 of its span");
  const bool is_tube = duty_of(rule.member) == Duty::pillar && profile.kind == vessel::ProfileKind::pipe;
  return is_tube && profile.web < least_pillar_wall(profile.height) ? message("a thinner wall than the 4.5 + 0.015 D")
                                                                    : Message();
}

bool suffices(const Scantling& size, const Site& site, const vessel::Schedule& schedule) {
  return within_limit(site.requirement.required(size).value / provided_by(size, site, schedule)) &&
         lack_of(size.profile, site.requirement).empty();
}

ProfileSpans::ProfileSpans(const Design& design) : spacing_(design.layout.dimensions.frame_spacing) {
  for (int i = 0; i < std::ssize(*design.by_station); ++i) {
    for (const structure::Span& own : (*design.by_station)[i].spans) {
      if (holds_an_edge(own.duty) || own.duty == Duty::pillar) continue;
      // A cantilever buckles as half of a span on two pins.
      const double length = own.is_a_cantilever ? 2 * own.length : own.length;
      Span& longest = spans_[{own.member, i}];
      if (length > longest.length + 1e-9) longest = {length, plating_breadth(own, own.length)};
    }
  }
}

Span ProfileSpans::at(Member member, int station) const {
  const auto found = spans_.find({member, station});
  return found != spans_.end() ? found->second : Span{2 * spacing_, spacing_};
}

}  // namespace mastori::rules
