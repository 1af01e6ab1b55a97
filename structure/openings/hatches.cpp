#include <algorithm>

#include "mastori/structure/openings/openings.hpp"
#include "mastori/structure/proximity.hpp"

namespace mastori::structure {
namespace {

/// The deck under it at one station, from starboard to port.
Polyline base_at(const Slipway& slipway, const vessel::Hatch& hatch, int station) {
  const Structure& structure = slipway.structure;
  Polyline main = across(slipway[station].deck, hatch.y);
  if (hatch.on == vessel::main_deck) return main;
  const auto from = on_deck(structure, hatch.on, station, hatch.y.from);
  const auto to = on_deck(structure, hatch.on, station, hatch.y.to);
  if (!from || !to) {
    throw InputError(hatch.place,
                     message(R"("{}" reaches past the edge of "{}")", hatch.name, slipway.vessel.parts[hatch.on].name),
                     "Keep it within that deck");
  }
  return structure.surfaces[from->surface].role == Role::flat ? straight(from->at, to->at)
                                                              : raised(main, from->at.z - main.front().z);
}

void add_hatch(const Slipway& slipway, const vessel::Hatch& hatch) {
  Structure& structure = slipway.structure;
  Opening opening{
      .x = hatch.x, .y = hatch.y, .cover_is_loaded = hatch.load_cover, .name = hatch.name, .radius = hatch.radius};
  const int aft = structure.station_at(hatch.x.from);
  const int fore = structure.station_at(hatch.x.to);
  std::map<int, Polyline> bases;
  for (int i = aft; i <= fore; ++i) bases[i] = base_at(slipway, hatch, i);
  for (int i = 0; i < std::ssize(structure.surfaces); ++i) {
    if (structure.surfaces[i].is_of_deck(hatch.on)) opening.surfaces.push_back(i);
  }
  structure.openings.push_back(opening);
  if (hatch.coaming == 0) return;

  const Surface coaming{.role = Role::coaming, .strakes = {Member::coaming}, .bears = false, .may_end_free = true};
  for (const bool to_port : {false, true}) {
    Surface side = coaming;
    side.facing = (to_port ? hatch.y.to : hatch.y.from) < 0 ? -1 : 1;
    for (const auto& [i, base] : bases) side.traces[i] = {upright(to_port ? base.back() : base.front(), hatch.coaming)};
    plate_between_traces(side);
    structure.add(side);
  }
  for (const int station : {aft, fore}) {
    const Polyline& base = bases[station];
    Surface end = coaming;
    end.sheet = hatch.on == vessel::main_deck
                    ? upstand(slipway, station, hatch.y, hatch.coaming)
                    : Sheet{station,
                            {base, upright(base.back(), hatch.coaming), reversed(raised(base, hatch.coaming)),
                             reversed(upright(base.front(), hatch.coaming))}};
    structure.add(end);
  }
}

/// Whether a wall above the deck, or any on a flat, has its foot or its head within a hatch.
bool stands_in(const Structure& structure, const Surface& wall, const Opening& hatch) {
  const auto is_in = [&](const Vec3& point) {
    if (!hatch.x.holds(point.x, -round_off) || !hatch.y.holds(point.y, -structure.tolerance)) return false;
    const auto is_its_deck = [&](const Surface& deck) {
      return hatch.is_in(static_cast<int>(&deck - structure.surfaces.data()));
    };
    return nearest_plating(structure, point, structure.tolerance, is_its_deck).has_value();
  };
  for (const Polyline& side : wall.sheet ? wall.sheet->outline : std::vector<Polyline>()) {
    const double x = side.front().x;
    const double y = breadth_of({side}).within(hatch.y).middle();
    if (std::ranges::any_of(crossings(side, {x, y, -far_away}, {x, y, far_away}), is_in)) return true;
  }
  return std::ranges::any_of(wall.strips, [&](const auto& strip) {
    const Polyline& aft = wall.traces.at(strip.first).line;
    const Polyline& fore = wall.traces.at(strip.first + 1).line;
    return is_in(lerp(aft.front(), fore.front(), 0.5)) || is_in(lerp(aft.back(), fore.back(), 0.5));
  });
}

}  // namespace

void add_hatches(const Slipway& slipway) {
  for (const vessel::Hatch& hatch : slipway.layout.hatches) add_hatch(slipway, hatch);
}

void require_hatches_clear(const Slipway& slipway) {
  const Structure& structure = slipway.structure;
  for (size_t i = 0; i < slipway.layout.hatches.size(); ++i) {
    for (const Surface& wall : structure.surfaces) {
      const bool is_a_wall = wall.role == Role::house_wall || (wall.role == Role::bulkhead && wall.part());
      if (!is_a_wall || !stands_in(structure, wall, structure.openings[i])) continue;
      const vessel::Part& part = slipway.vessel.parts[wall.part().value_or(0)];
      throw InputError(part.place, message(R"("{}" crosses the hatch "{}")", part.name, slipway.layout.hatches[i].name),
                       "Keep it clear of the hatch, or on its edge");
    }
  }
  for (const Pillar& pillar : structure.pillars) {
    for (const Vec3& end : pillar.ends) {
      const std::optional<int> part = part_of(pillar.member);
      const auto deck = part ? nearest_plating(structure, end, structure.tolerance,
                                               [](const Surface& own) { return is_a_deck(own.role); })
                             : std::nullopt;
      if (!part || !deck || !is_in_an_opening(structure, *deck)) continue;
      throw InputError(slipway.vessel.parts[*part].place,
                       message("the pillar at x = {:g}, y = {:g} is in a hatch, or outside the hull", end.x, end.y),
                       "Move it under the deck, or to the edge of the hatch");
    }
  }
}

}  // namespace mastori::structure
