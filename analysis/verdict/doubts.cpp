// Warnings of keys that change nothing, and of where the file or the model may flatter a vessel.

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "mastori/analysis/check.hpp"
#include "mastori/analysis/sizing/choices.hpp"
#include "mastori/analysis/verdict/coarse_mesh.hpp"
#include "mastori/rules/tank_heads.hpp"
#include "mastori/vessel/fishing.hpp"
#include "mastori/vessel/parts/decks.hpp"

namespace mastori::analysis {
namespace {

void warn_of_idle_sizes(const Check& check, Notices& warnings) {
  const vessel::Vessel& vessel = check.design.vessel;
  std::set<Choice> used;
  for (const SteelItem& item : check.steel) used.insert(choice_at(vessel.schedule, item.member, item.size_x));
  for (const auto& [member, size] : vessel.schedule.given) {
    if (used.contains({member})) continue;
    const std::optional<int> part = part_of(member);
    warn(warnings, part ? vessel.parts[*part].place : vessel.place_of(size_key(vessel.parts, member)),
         message("this size of {} is not used: she has none, or zones give all of it another size",
                 full_name(vessel.parts, member)));
  }
  for (int zone = 0; zone < std::ssize(vessel.schedule.zones); ++zone) {
    for (const auto& [member, size] : vessel.schedule.zones[zone].scantlings) {
      if (used.contains({member, zone})) continue;
      warn(warnings, vessel.place_of(fmt::format("zone.{}.{}", zone, name_of(member))),
           message(
               "this zone's {} is not in the FE model: the zone holds no frame or middle of a bay that has one, or a "
               "later zone goes over it",
               name_of(member)));
    }
  }
  for (const auto& [member, span] : vessel.spans) {
    if (!check.members.contains(member))
      warn(warnings, vessel.place_of(fmt::format("spans.{}", name_of(member))),
           message("this span is not used: she has no {}", name_of(member)));
  }
}

void warn_of_empty_spaces(const vessel::Vessel& vessel, Notices& warnings) {
  const auto warn_if_empty = [&](const std::string& name, const Place& place) {
    if (greatest_fill(vessel, name) == 0)
      warn(warnings, place, message("no condition fills \"{}\", so its weight is in no stability check", name));
  };
  for (const vessel::Hold& hold : vessel.holds) warn_if_empty(hold.name, hold.place);
  for (const vessel::Tank& tank : vessel.tanks) warn_if_empty(tank.name, tank.place);
}

void warn_of_idle_tank_keys(const vessel::Vessel& vessel, Notices& warnings) {
  for (const vessel::Tank& tank : vessel.tanks) {
    const double x = tank.x.within(vessel.hull.extent()).middle();
    const double top = std::min(tank.z.to, vessel.hull.deck_height(vessel.hull.section(x).line.back(), 0));
    if (tank.overflow && rules::overflow_level(tank, top) > *tank.overflow)
      warn(warnings, tank.place,
           message("the overflow of \"{}\" is not used: the rule's head is at least 2.5 m above the tank's top",
                   tank.name));
    if (tank.consumable && greatest_fill(vessel, tank.name) <= 0.5)
      warn(warnings, tank.place, message("consumable is not used: no condition has \"{}\" over half full", tank.name));
  }
}

using Face = std::optional<std::pair<std::string, double>>;

bool just_misses(double face, double plating, double reach) {
  return std::abs(face - plating) > vessel::frame_tolerance && std::abs(face - plating) < reach;
}

Face face_beside_a_bulkhead(const structure::Structure& structure, const vessel::Tank& tank, double reach) {
  for (const structure::Surface& surface : structure.surfaces) {
    const std::optional<structure::Plane> plane = surface.plane();
    if (!plane || (surface.role != structure::Role::bulkhead && surface.role != structure::Role::transom)) continue;
    const auto is_beside = [&](const auto& trace) {
      return tank.x.holds(trace.second.line.front().x, -vessel::frame_tolerance);
    };
    if (!surface.sheet && std::ranges::none_of(surface.traces, is_beside)) continue;
    const vessel::Range& ends = surface.sheet ? tank.x : tank.y;
    for (const double face : {ends.from, ends.to}) {
      const bool is_inside =
          !surface.sheet || vessel::Range{structure.stations.front(), structure.stations.back()}.holds(face);
      if (is_inside && just_misses(face, plane->at, reach)) return std::pair(surface.sheet ? "x" : "y", face);
    }
  }
  return std::nullopt;
}

/// The face of a tank's box that was likely meant to be on plating, if it only just misses it.
Face near_miss(const rules::Design& design, const vessel::Tank& tank) {
  const double reach = design.layout.dimensions.frame_spacing / 2;
  if (Face face = face_beside_a_bulkhead(*design.structure, tank, reach)) return face;
  vessel::Range deck{1e9, -1e9};
  double side = 0;
  for (const vessel::Station& station : design.layout.stations) {
    if (!tank.x.holds(station.x)) continue;
    const auto floor = station.floor.value_or(vessel::Floor());
    for (const double z : {tank.z.from, tank.z.to}) {
      if (floor.inner_bottom && just_misses(z, floor.top, reach)) return std::pair("z", z);
    }
    deck = {std::min(deck.from, station.deck_edge().z), std::max(deck.to, station.deck.front().z)};
    side = std::max(side, station.shell.at(station.shell.reach_z(tank.z.to)).y);
  }
  if (vessel::Range{deck.from - reach, deck.to - vessel::frame_tolerance}.holds(tank.z.to))
    return std::pair("z", tank.z.to);
  for (const double y : {tank.y.from, tank.y.to}) {
    if (std::abs(y) < side && just_misses(std::abs(y), side, reach)) return std::pair("y", y);
  }
  return std::nullopt;
}

void warn_of_tanks_that_miss_their_walls(const Check& check, Notices& warnings) {
  for (const vessel::Part& part : check.design.vessel.parts) {
    if (part.kind != "tank" || std::ranges::count(check.open_tanks, part.name) == 0) continue;
    warn(warnings, part.place,
         message("\"{}\" is still open, and has no case of its own: walls = true builds nothing close to the shell or "
                 "the deck",
                 part.name));
  }
  for (const vessel::Tank& tank : check.design.vessel.tanks) {
    const auto miss =
        std::ranges::count(check.open_tanks, tank.name) > 0 ? near_miss(check.design, tank) : std::nullopt;
    if (!miss) continue;
    warn(warnings, tank.place,
         message(
             "\"{}\" ends at {} = {:g}, just off the plating, so that plating gets none of its pressure. End it on the "
             "bulkhead or the inner bottom, or let it reach past the deck or the shell",
             tank.name, miss->first, miss->second));
  }
}

void warn_of_idle_keys(const vessel::Vessel& vessel, Notices& warnings) {
  const auto idle_if = [&](bool is_so, const std::string& key, const Message& reason) {
    if (is_so && vessel.gives(key))
      warn(warnings, vessel.place_of(key), message("{} is not used: {}", key.substr(key.rfind('.') + 1), reason));
  };
  for (const char* key : {"particulars.length_overall", "particulars.volume"})
    idle_if(true, key, message("it is for a wooden hull"));
  for (const char* key : {"windage", "hull.bilge_keel_area"})
    idle_if(vessel.conditions.empty(), key, message("there is no loading condition"));
  idle_if(wells_of(vessel).empty(), "hull.freeing_ports", message("she has no bulwark that can trap water"));
  idle_if(hydro::has_sharp_bilge(vessel), "hull.bilge_keel_area", message("a sharp bilge has the least roll already"));
}

/// The hull's girders are mirrored, and so a designer may take a part's to be.
void warn_of_girders_to_one_side(const vessel::Vessel& vessel, Notices& warnings) {
  const auto warn_of = [&](const auto& deck) {
    const auto is_to_port = [](double y) { return y > 0; };
    const auto is_to_starboard = [](double y) { return y < 0; };
    if (deck.y.from == -deck.y.to &&
        std::ranges::any_of(deck.girders, is_to_port) != std::ranges::any_of(deck.girders, is_to_starboard))
      warn(warnings, vessel.parts[deck.part].place,
           message("\"{}\" has girders on one side only: they are not mirrored, so list each",
                   vessel.parts[deck.part].name));
  };
  std::ranges::for_each(vessel.houses, warn_of);
  std::ranges::for_each(vessel.flats, warn_of);
}

void warn_of_houses_that_never_flood(const vessel::Vessel& vessel, Notices& warnings) {
  for (const vessel::House& house : vessel.houses) {
    const auto is_in_it = [&](const vessel::Opening& opening) { return part_of(opening.in.front()) == house.part; };
    const vessel::Part& part = vessel.parts[house.part];
    if (house.weathertight && std::ranges::none_of(vessel.openings, is_in_it))
      warn(warnings, part.place,
           message("\"{}\" has no [[opening]], so no door or vent of it ever floods, which flatters the ship",
                   part.name));
  }
}

void warn_of_openings_that_flood_nothing(const vessel::Vessel& vessel, Notices& warnings) {
  for (const vessel::Opening& opening : vessel.openings) {
    const vessel::House* house = house_of(vessel, part_of(opening.in.front()));
    if (house != nullptr && !house->weathertight && !opening.closed)
      warn(
          warnings, opening.place,
          message(
              R"("{}" floods nothing, since "{}" is not weathertight. If it leads below, give the opening in the deck too)",
              opening.name, vessel.parts[house->part].name));
  }
}

void warn_of_an_unlikely_outfit(const Check& check, Notices& warnings) {
  const vessel::Vessel& vessel = check.design.vessel;
  if (!vessel.lightship) return;
  const hydro::Mass known = steel_and_equipment(vessel, check.mesh);
  hydro::Mass rest{vessel.lightship->mass, vessel.lightship->centre};
  rest.add({-known.mass, known.centre});
  const vessel::Range& hull = vessel.hull.extent();
  const bool is_likely =
      hull.holds(rest.centre.x, -0.15 * hull.length()) && rest.centre.z >= 0.4 * vessel.particulars.depth;
  if (is_likely || rest.mass < 0.01 * known.mass) return;
  warn(warnings, vessel.place_of("lightship.centre"),
       message("the {:.1f} t of the lightship beside her steel and equipment would lie at x = {:.1f}, z = {:.1f}, "
               "which is unlikely: does it allow for all her equipment? Give fixed ballast as equipment",
               rest.mass, rest.centre.x, rest.centre.z));
}

bool thickens(const vessel::Insert& insert, const Detail& detail) {
  const mesh::DetailMesh& mesh = detail.fields.mesh;
  for (int i = 0; i < mesh.model.shell_count(); ++i) {
    const solver::Shell& shell = mesh.model.shells[i];
    if (mesh.plates[i].member == insert.in && insert.holds(centre(mesh.model, shell)) &&
        mesh.model.shell_sections[shell.section].thickness <= insert.thickness * mesh::mm)
      return true;
  }
  return false;
}

/// Those that only a detail has.
void warn_of_idle_fittings(const Check& check, Notices& warnings) {
  const vessel::Vessel& vessel = check.design.vessel;
  for (const vessel::Insert& insert : vessel.inserts) {
    if (std::ranges::none_of(check.details, std::bind_front(thickens, insert)))
      warn(warnings, insert.place, "this insert is not used: it counts only where it thickens its member in a detail");
  }
  const auto warn_of_a_radius = [&](const auto& opening, double left_out) {
    if (check.details.empty() && opening.radius != left_out)
      warn(warnings, opening.place, "its radius counts only in a detail: the whole-hull model has square corners");
  };
  for (const vessel::Hatch& hatch : vessel.hatches) warn_of_a_radius(hatch, 0);
  for (const vessel::Opening& opening : vessel.openings) warn_of_a_radius(opening, std::ranges::min(opening.size) / 10);
}

}  // namespace

void warn_of_doubts_afloat(const vessel::Vessel& vessel, Notices& warnings) {
  warn_of_empty_spaces(vessel, warnings);
  if (vessel.conditions.empty()) return;
  warn_of_houses_that_never_flood(vessel, warnings);
  warn_of_openings_that_flood_nothing(vessel, warnings);
}

void warn_of_doubts(const Check& check, Notices& warnings) {
  const vessel::Vessel& vessel = check.design.vessel;
  warn_of_idle_sizes(check, warnings);
  warn_of_doubts_afloat(vessel, warnings);
  warn_of_idle_tank_keys(vessel, warnings);
  warn_of_tanks_that_miss_their_walls(check, warnings);
  warn_of_idle_keys(vessel, warnings);
  warn_of_idle_fittings(check, warnings);
  warn_of_girders_to_one_side(vessel, warnings);
  warn_of_an_unlikely_outfit(check, warnings);
  if (const std::optional<Message> doubt = doubt_of_the_mesh(check)) warn(warnings, {check.design.vessel.file}, *doubt);
  warn_of_walls_in_the_frame(check.design, check.midship.cross.x.value_or(0), warnings);
}

}  // namespace mastori::analysis
