// What a verdict leaves out, and the values that it takes from the file or for granted.

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "mastori/analysis/check.hpp"
#include "mastori/rules/gl/part_loads.hpp"
#include "mastori/rules/loads.hpp"
#include "mastori/rules/material.hpp"
#include "mastori/vessel/fishing.hpp"

namespace mastori::analysis {
namespace {

using vessel::Member;

/// The longest that the structure gives, for each member that she has.
std::map<Member, double> own_spans(vessel::Vessel vessel) {
  vessel.spans.clear();
  Notices given_already;
  const rules::Design design = rules::design(vessel, given_already);
  std::map<Member, double> spans;
  for (const rules::Site& site : rules::all_sites(design)) {
    const rules::Requirement& rule = site.requirement;
    if (rule.present) spans[rule.member] = std::max(spans[rule.member], rule.span);
  }
  return spans;
}

void add_rule_choices(const vessel::RuleChoices& rules, std::vector<Override>& found) {
  if (rules.b) {
    std::vector<std::array<double, 2>> usual;
    for (const double fraction : {0.1, 0.2, 0.7, 0.8, 0.93}) usual.push_back({fraction, rules::end_addition(fraction)});
    found.push_back({"rules.b", rules.b_points.size() == 1 ? KeyValue(rules.b_points[0][1]) : rules.b_points, usual});
  }
  if (const vessel::Service& service = rules.service; service.name != vessel::unlimited_service.name) {
    found.push_back({"rules.service", service.miles > 0 ? KeyValue(service.miles) : std::string(service.name),
                     std::string(vessel::unlimited_service.name)});
  }
  if (!rules.heavy_cases) found.push_back({"rules.heavy_cases", false, true});
}

/// The IS Code has her come home with a tenth of her fuel and stores.
bool is_an_arrival(const vessel::Vessel& vessel, const vessel::Condition& condition) {
  return std::ranges::none_of(vessel.tanks, [&](const vessel::Tank& tank) {
    return tank.is_consumable() && condition.fill.contains(tank.name) && condition.fill.at(tank.name) > 0.2;
  });
}

/// Two of a kind that are in no haul together.
bool has_gear_apart(const vessel::Vessel& vessel, vessel::Gear::Kind kind) {
  vessel::Haul alike;
  for (int i = 0; i < std::ssize(vessel.gear); ++i) {
    if (vessel.gear[i].kind == kind) alike.push_back(i);
  }
  return alike.size() > 1 && std::ranges::none_of(hauls_of(vessel), [&](const vessel::Haul& haul) {
           return std::ranges::includes(haul, alike);
         });
}

std::vector<std::string> not_checked_at_sea(const vessel::Vessel& vessel) {
  std::vector<std::string> names;
  const auto add_if = [&](bool is_so, const char* name) {
    if (is_so) names.emplace_back(name);
  };
  const auto any_gear = [&](const auto& is_so) { return std::ranges::any_of(vessel.gear, is_so); };
  const auto has_a_deck_load = [](const vessel::Condition& each) {
    return std::ranges::any_of(each.weights, &vessel::Weight::on_deck);
  };
  add_if(vessel.gear.empty(), "fishing gear");
  add_if(any_gear([](const vessel::Gear& gear) { return gear.kind == vessel::Gear::Kind::warp && !gear.breaking; }),
         "snag");
  add_if(any_gear([](const vessel::Gear& gear) { return !gear.winch; }), "winches");
  add_if(any_gear([&](const vessel::Gear& gear) {
           return std::ranges::any_of(vessel.conditions, [&](const auto& each) { return !gear.works_in(each.name); });
         }),
         "gear in some conditions");
  add_if(has_gear_apart(vessel, vessel::Gear::Kind::warp), "warps pulling together");
  add_if(has_gear_apart(vessel, vessel::Gear::Kind::lift), "lifts hoisting together");
  add_if(!vessel.gear.empty() && std::ranges::none_of(vessel.conditions, has_a_deck_load), "catch and nets on deck");
  add_if(!vessel.rules.heavy_cases || !vessel.least_draught_forward, "slamming");
  add_if(!vessel.rules.heavy_cases || vessel.bulwark == 0, "deck water");
  add_if(!wells_of(vessel).empty() && !vessel.freeing_ports, "freeing ports");
  return names;
}

}  // namespace

double greatest_fill(const vessel::Vessel& vessel, const std::string& space) {
  double greatest = 0;
  for (const vessel::Condition& condition : vessel.conditions) {
    if (condition.fill.contains(space)) greatest = std::max(greatest, condition.fill.at(space));
  }
  return greatest;
}

std::vector<std::string> not_checked(const Check& check) {
  const vessel::Vessel& vessel = check.design.vessel;
  std::vector<std::string> names;
  const auto add_if = [&](bool is_so, const char* name) {
    if (is_so) names.emplace_back(name);
  };
  const bool floats = !vessel.conditions.empty();
  const double laden = laden_share * vessel.sea.density * vessel.hull.volume_below(vessel.particulars.draught);
  add_if(!floats, "stability");
  add_if(floats && std::ranges::none_of(check.stability.conditions,
                                        [&](const auto& each) { return each.weight.mass >= laden; }),
         "laden condition");
  const auto are_all_filled = [&](const auto& spaces, double least) {
    return std::ranges::all_of(spaces, [&](const auto& space) { return greatest_fill(vessel, space.name) >= least; });
  };
  add_if(floats && !are_all_filled(vessel.holds, hydro::pressed_fill), "full holds afloat");
  add_if(floats && !are_all_filled(vessel.tanks, 0.5), "filled tanks afloat");
  add_if(
      floats && std::ranges::none_of(vessel.conditions, [&](const auto& each) { return is_an_arrival(vessel, each); }),
      "arrival condition");
  add_if(floats && !vessel.lightship, "outfit");
  add_if(floats && vessel.windage.empty() && vessel.houses.empty(), "windage");
  add_if(std::ranges::any_of(check.stability.conditions, [](const auto& each) { return !each.flooding_angle; }),
         "downflooding");
  const long iced = std::ranges::count(vessel.conditions, true, &vessel::Condition::icing);
  add_if(iced < std::ssize(vessel.conditions), iced == 0 ? "icing" : "ice in some conditions");
  add_if(!vessel.rules.heavy_cases, "heavy cases");
  add_if(vessel.equipment.empty(), "equipment");
  add_if(vessel.holds.empty(), "cargo");
  add_if(vessel.tanks.empty(), "tanks");
  add_if(!check.unchecked_walls.empty(), "tank walls");
  add_if(vessel.hatches.empty(), "hatches");
  add_if(!vessel.hatches.empty(), "covers and coamings");
  add_if(check.mesh.is_frame_model, "plating by the shell model");
  add_if(vessel.houses.empty(), "deckhouses");
  add_if(!vessel.houses.empty() || !vessel.openings.empty(), "doors and windows");
  add_if(!vessel.spars.empty(), "wind and rolling on spars");
  add_if(vessel.structure.skeg.has_value(), "side loads on the skeg");
  add_if(std::ranges::any_of(vessel.equipment, [](const auto& item) { return item.power && !item.on_part; }),
         "engine seat");
  std::ranges::move(not_checked_at_sea(vessel), std::back_inserter(names));
  names.insert(names.end(),
               {check.details.empty() ? "details" : "other details", "fatigue", "vibration", "damage stability"});
  return names;
}

std::vector<Override> overrides(const vessel::Vessel& vessel, const std::vector<std::string>& starts) {
  std::vector<Override> found;
  found.reserve(vessel.spans.size());
  const std::map<Member, double> spans = vessel.spans.empty() ? vessel.spans : own_spans(vessel);
  for (const auto& [member, span] : vessel.spans)
    found.push_back({fmt::format("spans.{}", name_of(member)), span, spans.contains(member) ? spans.at(member) : 0});
  const hydro::Wave usual = hydro::design_wave({.particulars = vessel.particulars}, 0);
  if (vessel.sea.wave_height) found.push_back({"sea.wave_height", *vessel.sea.wave_height, usual.height});
  if (vessel.sea.wave_length) found.push_back({"sea.wave_length", *vessel.sea.wave_length, usual.length});
  if (vessel.steel.k) found.push_back({"material.k", *vessel.steel.k, rules::material_factor(vessel.steel.yield)});
  add_rule_choices(vessel.rules, found);
  for (const vessel::Tank& tank : vessel.tanks) {
    if (tank.is_usually_consumable() && !tank.is_consumable())
      found.push_back({fmt::format("tank.{}.consumable", tank.name), false, true});
  }
  for (vessel::Flat flat : vessel.flats) {
    const std::optional<double> given = std::exchange(flat.load, std::nullopt);
    const double x = flat.x.within(vessel.hull.extent()).middle();
    if (given && *given > 0)
      found.push_back({fmt::format("deck.{}.load", vessel.parts[flat.part].name), *given,
                       rules::gl::flat_load(vessel, flat, x) / (1 + rules::Loads(vessel, x).acceleration())});
  }
  for (const auto& [name, own] : vessel.materials) {
    if (own.k) found.push_back({fmt::format("materials.{}.k", name), *own.k, rules::material_factor(own.yield)});
  }
  for (const vessel::Hatch& hatch : vessel.hatches) {
    if (!hatch.load_cover) found.push_back({fmt::format("hatch.{}.load_cover", hatch.name), false, true});
  }
  std::erase_if(found, [&](const Override& each) {
    return std::ranges::none_of(starts, [&](const std::string& start) { return each.key.starts_with(start); });
  });
  return found;
}

std::vector<Assumption> assumptions(const Check& check) {
  const rules::Design& design = check.design;
  const vessel::Vessel& vessel = design.vessel;
  std::vector<Assumption> found;
  const auto add = [&](const std::string& key, const KeyValue& value) {
    if (!vessel.gives(key)) found.push_back({key, value});
  };
  add("material.yield", vessel.steel.yield);
  add("rules.conservative", false);
  add("sea.density", vessel.sea.density);
  for (size_t i = 0; i < vessel.gear.size(); ++i) {
    const vessel::Gear& gear = vessel.gear[i];
    for (const auto& [key, range] : {std::pair("bearing", gear.bearing), {"dip", gear.dip}}) {
      if (!vessel.gives(fmt::format("gear.{}.{}", i, key)))
        found.push_back({fmt::format("gear.{}.{}", gear.name, key), fmt::format("[{:g}, {:g}]", range.from, range.to)});
    }
  }
  add("structure.frame_spacing", design.layout.dimensions.frame_spacing);
  add("structure.floor_height", design.layout.dimensions.floor_height);
  for (auto [member, items] : by_member(check.steel)) {
    std::erase_if(
        items, [&](const SteelItem& item) { return design.schedule.given_at(item.member, item.size_x).has_value(); });
    std::vector<std::string> sizes;
    for (const SteelItem& item : by_size(items)) sizes.push_back(item.size.name());
    if (!sizes.empty() && member != Member::bracket && !vessel.gives(size_key(vessel.parts, member)))
      found.push_back({size_key(vessel.parts, member), fmt::format("{}", fmt::join(sizes, ", ")), member});
  }
  return found;
}

}  // namespace mastori::analysis
