#include "mastori/rules/choosing.hpp"

#include <algorithm>
#include <set>

#include "mastori/vessel/few_profiles.hpp"
#include "mastori/vessel/stock.hpp"

namespace mastori::rules {
namespace {

using vessel::Member;
using vessel::Scantling;
using vessel::Schedule;

/// Where the file leaves it out. One that she lacks has the sites that it would have.
std::vector<const Site*> open_sites(Member member, const std::vector<Site>& all, const Schedule& schedule) {
  std::vector<const Site*> sites;
  for (const bool absent_too : {false, true}) {
    for (const Site& site : all) {
      if (site.requirement.member != member || schedule.given_at(member, site.size_x)) continue;
      if (site.requirement.present || absent_too) sites.push_back(&site);
    }
    if (!sites.empty()) break;
  }
  return sites;
}

/// A rail and a face bar hold an edge straight, which no rule measures. In mm².
double least_area(Member member, const Schedule& schedule) {
  if (member == Member::rail) return vessel::angle(75, 50, 6).area;
  return member == Member::face_bar && schedule.stock ? schedule.least_edge_bar(member, 0).area : 0;
}

/// Lightest first, and no more than `most` of them.
std::vector<Scantling> profiles_that_do(Member member, const std::vector<Site>& all, const Schedule& schedule,
                                        size_t most) {
  const std::vector<const Site*> sites = open_sites(member, all, schedule);
  const std::vector<Scantling>& stock = schedule.sizes_for(member);
  const double least = std::min(least_area(member, schedule), stock.back().profile.area);
  std::vector<Scantling> found;
  for (const Scantling& size : stock) {
    const auto meets = [&](const Site* site) { return suffices(size, *site, schedule); };
    if (found.size() < most && size.profile.area >= least && std::ranges::all_of(sites, meets)) found.push_back(size);
  }
  return found;
}

Scantling lightest_size(Member member, const std::vector<Site>& all, const Design& design, Notices& warnings) {
  const Schedule& schedule = design.schedule;
  if (is_plate(member)) {
    double thickness = 0;
    for (const Site* site : open_sites(member, all, schedule))
      thickness = std::max(thickness, site->requirement.required({}).value);
    return {plate_of_at_least(thickness, schedule)};
  }
  if (const std::vector<Scantling> found = profiles_that_do(member, all, schedule, 1); !found.empty())
    return found.front();
  const std::optional<int> part = part_of(member);
  warn(warnings, part ? design.vessel.parts[*part].place : design.vessel.structure.place,
       message("no stock size meets the rule for {}; shorten its span by girders, pillars or web frames",
               title_of(design.vessel.parts, member)));
  return schedule.sizes_for(member).back();
}

/// Those that are left out follow the web that they lie on, if that meets the rule and the yard has every size.
bool usual_face_bars_do(const std::vector<Site>& sites, const Schedule& schedule) {
  if (schedule.stock && (!schedule.stock->face_bars.empty() || schedule.stock->most_profiles)) return false;
  return std::ranges::all_of(sites, [&](const Site& site) {
    return site.requirement.member != Member::face_bar || schedule.given_at(Member::face_bar, site.size_x) ||
           suffices(schedule.at(Member::face_bar, site.size_x), site, schedule);
  });
}

/// The file's own sizes count too, and stay as they are.
void keep_to_few_profiles(int most, const std::vector<Site>& sites, Design& design, Notices& warnings) {
  Schedule& schedule = design.schedule;
  std::map<Member, double> left_out;
  std::map<std::string, Scantling> given;
  const auto add = [&](Member member, const Polyline& line) {
    const std::optional<Scantling> size = schedule.given_at(member, line.at(line.length() / 2).x);
    if (is_ordered_specially(member)) return;
    if (size) given[size->name()] = *size;
    if (!size) left_out[member] += line.length();
  };
  for (const structure::Stiffener& stiffener : design.structure->stiffeners) add(stiffener.member, stiffener.path);
  for (const structure::Pillar& pillar : design.structure->pillars)
    add(pillar.member, structure::straight(pillar.ends[0], pillar.ends[1]));

  std::vector<vessel::ProfileUse> uses;
  for (const auto& [member, length] : left_out) {
    uses.push_back({profiles_that_do(member, sites, schedule, schedule.sizes_for(member).size()), length});
    if (uses.back().will_do.empty()) uses.back().will_do = {schedule.chosen.at(member)};
  }
  for (const auto& [name, size] : given) uses.push_back({{size}});
  const std::vector<Scantling> sizes = few_profiles(uses, most);
  auto size = sizes.begin();
  for (const auto& [member, length] : left_out) schedule.chosen[member] = *size++;
  std::set<std::string> names;
  for (const Scantling& each : sizes) names.insert(each.name());
  if (std::ssize(names) > most)
    warn(warnings, design.vessel.place_of("stock.most_profiles"),
         message("she has {} different profiles, and most_profiles is {}", names.size(), most));
}

}  // namespace

double plate_of_at_least(double thickness, const Schedule& schedule) {
  if (!schedule.stock || schedule.stock->plates.empty()) return vessel::stock_plate(thickness);
  const std::vector<Scantling>& plates = schedule.stock->plates;
  const auto found =
      std::ranges::find_if(plates, [&](const Scantling& plate) { return plate.thickness >= thickness - 1e-9; });
  return (found != plates.end() ? *found : plates.back()).thickness;
}

void choose_sizes(const std::vector<Site>& sites, Design& design, Notices& warnings) {
  Schedule& schedule = design.schedule;
  // Plates come first, so a profile is chosen with its plating known.
  for (const bool plates : {true, false}) {
    for (const Member member : members_of(design.vessel.parts)) {
      if (is_plate(member) == plates && (member != Member::face_bar || !usual_face_bars_do(sites, schedule)))
        schedule.chosen[member] = lightest_size(member, sites, design, warnings);
    }
  }
  if (!schedule.stock || schedule.stock->stiffeners.empty())
    schedule.chosen[Member::rail].profile = vessel::angle(75, 50, 6);
  if (const std::optional<int> most = schedule.stock ? schedule.stock->most_profiles : std::nullopt)
    keep_to_few_profiles(*most, sites, design, warnings);
}

}  // namespace mastori::rules
