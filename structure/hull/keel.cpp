#include <algorithm>

#include "mastori/structure/hull/members.hpp"

namespace mastori::structure {
namespace {

using Points = std::map<int, Vec3>;

bool is_given(const vessel::Schedule& schedule, Member member) {
  const auto gives_it = [&](const vessel::Zone& zone) { return zone.scantlings.contains(member); };
  return schedule.given.contains(member) || std::ranges::any_of(schedule.zones, gives_it);
}

/// Returns its surface. It runs out where the hull comes down to its sole.
int add_skeg(const Slipway& slipway, const vessel::Skeg& asked, const Points& keel) {
  Structure& structure = slipway.structure;
  const Place place = slipway.vessel.place_of("structure.skeg");
  const int first = structure.station_at(asked.x.from);
  const int last = structure.station_at(asked.x.to);
  const auto has_depth = [&](int i) { return keel.at(i).z - asked.sole > 1.1 * structure.tolerance; };
  Surface skeg{.role = Role::skeg,
               .strakes = {Member::skeg},
               .spacing = structure.frame_spacing,
               .bears = false,
               .may_end_free = true};
  for (int bay = first; bay < last; ++bay) {
    if (!has_depth(bay) && !has_depth(bay + 1)) continue;
    skeg.strips[bay] = {};
    for (const int i : {bay, bay + 1})
      skeg.traces[i] = {has_depth(i) ? straight({keel.at(i).x, 0, asked.sole}, keel.at(i)) : Polyline({keel.at(i)})};
  }
  if (skeg.strips.empty())
    throw InputError(place, "the skeg has no depth: the hull comes down to its sole",
                     "Lower its sole, or leave it out");
  if (std::ssize(skeg.strips) < last - first) {
    warn(structure.notes, place,
         message("the skeg is built from x = {:g} to {:g}, where the hull is clear of its sole",
                 slipway[skeg.traces.begin()->first].x, slipway[skeg.traces.rbegin()->first].x));
  }
  return structure.add(skeg);
}

/// The station from which the keel line rises steeply to the bow.
int forefoot(const Points& keel) {
  auto station = static_cast<int>(keel.size()) - 1;
  while (2 * station > std::ssize(keel)) {
    const Vec3 run = keel.at(station) - keel.at(station - 1);
    if (std::atan2(run.z, run.x) < 20 * degree) break;
    --station;
  }
  return station;
}

Stiffener bar(Member member, int surface) { return {.member = member, .surface = surface, .web_plane = {0, 1, 0}}; }

}  // namespace

void add_keel(const Slipway& slipway, int shell) {
  Structure& structure = slipway.structure;
  const vessel::Vessel& vessel = slipway.vessel;
  Points keel;
  for (const auto& [station, trace] : structure.surfaces[shell].traces) keel[station] = trace.line.front();
  const int skeg = vessel.structure.skeg ? add_skeg(slipway, *vessel.structure.skeg, keel) : -1;
  const int stem = forefoot(keel);

  if (is_given(vessel.schedule, Member::bar_keel)) {
    int from = 0;
    if (skeg >= 0) {
      Points sole;
      for (const auto& [station, trace] : structure.surfaces[skeg].traces) sole[from = station] = trace.line.front();
      slipway.add_runs(bar(Member::bar_keel, skeg), sole);
    }
    if (from < stem) slipway.add_runs(bar(Member::bar_keel, shell), {keel.find(from), keel.upper_bound(stem)});
  }
  if (!is_given(vessel.schedule, Member::stem)) return;
  slipway.add_runs(bar(Member::stem, shell), {keel.find(stem), keel.end()});
  const int last = slipway.count() - 1;
  if (const Polyline& post = structure.surfaces[shell].traces.at(last).line;
      slipway[last].closed() && post.length() > 0) {
    Stiffener& upright_stem = structure.stiffeners.emplace_back(bar(Member::stem, shell));
    upright_stem.station = last;
    upright_stem.path = post;
  }
}

}  // namespace mastori::structure
