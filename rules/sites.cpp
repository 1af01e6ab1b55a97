#include "mastori/rules/sites.hpp"

#include <algorithm>

#include "mastori/rules/formulas.hpp"

namespace mastori::rules {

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

std::vector<Site> sites_at(const Design& design, const Station& station) {
  const auto has_inner_bottom = [](const Station& other) { return other.floor && other.floor->inner_bottom; };
  std::vector<Site> sites;
  for (const Requirement& requirement : requirements(design.vessel, design.layout, station)) {
    const size_t before = sites.size();
    for (const double way : {-1, 1}) {
      const Station* next =
          design.layout.nearest(station.x, [&](const Station& other) { return way * (other.x - station.x) > 1e-6; });
      if (!is_longitudinal(requirement.member) || next == nullptr) continue;
      if (requirement.member == Member::inner_bottom && !has_inner_bottom(*next)) continue;
      const auto [aft, fore] = std::minmax(station.x, next->x);
      for (const double x : sizes_in_bay(design.schedule, requirement.member, {aft, fore}))
        sites.push_back({requirement, station.x, x});
    }
    if (sites.size() == before) sites.push_back({requirement, station.x, station.x});
  }
  return sites;
}

std::vector<Site> all_sites(const Design& design) {
  std::vector<Site> sites;
  for (const Station& station : design.layout.stations)
    std::ranges::move(sites_at(design, station), std::back_inserter(sites));
  return sites;
}

double provided_by(const Scantling& size, const Site& site, const vessel::Schedule& schedule) {
  const Requirement& rule = site.requirement;
  if (is_plate(rule.member)) return size.thickness;
  if (rule.member == Member::pillar) return size.profile.area / 100;
  if (rule.member == Member::face_bar) {
    const double web = schedule.at(Member::floor, site.size_x).thickness;
    return with_plating(vessel::tee(1000 * rule.floor_height, web, size.profile.area / web, web),
                        1000 * rule.floor_spacing, schedule.at(Member::bottom, site.size_x).thickness)
        .modulus;
  }
  return with_plating(size.profile, 1000 * rule.plating_breadth, schedule.at(rule.plating, site.size_x).thickness)
      .modulus;
}

std::string_view shortcoming(const vessel::Profile& profile, const Requirement& rule) {
  if (profile.web_area() / 100 < rule.least_web_area) return "less web area than the 0.05 p e l k";
  if (profile.height < rule.least_height) return "less depth than the 1/25 of its span";
  const bool is_tube = rule.member == Member::pillar && profile.kind == vessel::ProfileKind::pipe;
  return is_tube && profile.web < least_pillar_wall(profile.height) ? "a thinner wall than the 4.5 + 0.015 D" : "";
}

bool suffices(const Scantling& size, const Site& site, const vessel::Schedule& schedule) {
  return within_limit(site.requirement.required(size).value / provided_by(size, site, schedule)) &&
         shortcoming(size.profile, site.requirement).empty();
}

ProfileSpans::ProfileSpans(const Design& design) : spacing_(design.layout.dimensions.frame_spacing) {
  vessel::Vessel as_built = design.vessel;
  as_built.spans.clear();  // the file's spans are for the rule's formulas alone
  for (int i = 0; i < std::ssize(design.layout.stations); ++i) {
    for (const Requirement& rule : requirements(as_built, design.layout, design.layout.stations[i])) {
      if (rule.plating_breadth == 0) continue;
      Span& span = spans_.try_emplace({rule.member, i}, rule.span, rule.plating_breadth).first->second;
      span.length = std::max(span.length, rule.span);
    }
  }
}

Span ProfileSpans::at(Member member, int station) const {
  const auto found = spans_.find({member, station});
  return found != spans_.end() ? found->second : Span{2 * spacing_, spacing_};
}

}  // namespace mastori::rules
