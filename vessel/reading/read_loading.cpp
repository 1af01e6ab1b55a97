#include <algorithm>

#include "mastori/base/text.hpp"
#include "mastori/vessel/parts/decks.hpp"
#include "mastori/vessel/reading/read_tables.hpp"

namespace mastori::vessel {
namespace {

constexpr Limits cargo_density{0.05, 8, "t/m³"};

/// No more than the box round the hull could float.
Limits mass_limits(const Vessel& vessel) {
  return {0.001, std::ceil(1.5 * vessel.hull.extent().length() * vessel.particulars.breadth * vessel.particulars.depth),
          "t"};
}

Vec3 read_centre(const Entry& entry, const Vessel& vessel) {
  const auto parts = entry.items(3, "[x, y, z]");
  const Range& hull = vessel.hull.extent();
  const double breadth = vessel.particulars.breadth;
  return {parts[0].number({hull.from - breadth, hull.to + breadth, "m"}), parts[1].number({-breadth, breadth, "m"}),
          parts[2].number({-vessel.particulars.depth, 60, "m"})};
}

/// Where the file is silent, a weight in the top quarter of the hull is on deck, since the deck is the weaker.
bool read_is_on_deck(const Entry& table, const Weight& weight, const Hull& hull, Notices& warnings) {
  const Polyline side = hull.section(weight.centre.x).line;
  const auto is_above = [&](double part) { return weight.centre.z >= std::lerp(side.front().z, side.back().z, part); };
  const auto on = table.find("on");
  if (!on) {
    const bool on_deck = is_above(0.75);
    if (!is_above(1)) {
      warn(
          warnings, table.place(),
          on_deck
              ? message(R"("{}" is below the deck's edge, but is taken to be on deck: say where it is with "on")",
                        weight.name)
              : message(R"("{}" is taken to be on the bottom, since z is from the baseline: say where it is with "on")",
                        weight.name));
    }
    return on_deck;
  }
  if (on->text() != "deck" && on->text() != "main" && on->text() != "bottom")
    on->refuse(message("on = \"{}\" is not a place", on->text()),
               R"(Write "deck" or "bottom", or name a house, a deck or a girder)");
  if (on->text() == "bottom" && is_above(1))
    warn(warnings, on->place(), message(R"("{}" is above the deck, but loads only the bottom)", weight.name));
  if (on->text() != "bottom" && !is_above(1))
    warn(warnings, table.at("centre").place(),
         message(R"("{}" is on deck, but its centre is below the deck: z is from the baseline)", weight.name));
  return on->text() != "bottom";
}

/// The part that it is said to be on. Where the file is silent, that is any house or flat right under it.
std::optional<int> read_carrier(const Entry& table, const Weight& weight, const Vessel& vessel, Notices& warnings) {
  const Vec3& centre = weight.centre;
  const double deck = height_of(vessel, main_deck, centre.x, centre.y);
  const std::optional<int> under = part_under(vessel, centre, centre.z >= deck ? Range{.from = deck} : Range());
  const std::optional<Entry> on = table.find("on");
  if (!on) {
    if (under)
      warn(
          warnings, table.place(),
          message(R"("{}" is taken to be on "{}": say where it is with "on")", weight.name, vessel.parts[*under].name));
    return under;
  }
  std::optional<int> named;
  for (int part = 0; part < std::ssize(vessel.parts); ++part) {
    const std::string& kind = vessel.parts[part].kind;
    if (vessel.parts[part].name == on->text() && (kind == "house" || kind == "deck" || kind == "girder")) named = part;
  }
  const bool is_on_a_deck = named && vessel.parts[*named].kind != "girder";
  if (is_on_a_deck && centre.z < height_of(vessel, *named, centre.x, centre.y))
    table.at("centre").refuse(
        message(R"("{}" is on "{}", but its centre is below that)", weight.name, on->text()),
        R"(Give its z up from the baseline. "on" names the deck under it, which for a house is its top)");
  if (under && under != named && (is_on_a_deck || !named))
    warn(warnings, on->place(),
         message(R"("{}" is above "{}", but does not load it)", weight.name, vessel.parts[*under].name));
  return named;
}

Weight read_weight(const Entry& table, const Vessel& vessel, size_t earlier, Notices& warnings) {
  table.allow_only({"name", "mass", "centre", "on", "footprint", "power"});
  Weight weight{.name = read_name(table, "weight", earlier),
                .mass = table.at("mass").number(mass_limits(vessel)),
                .centre = read_centre(table.at("centre"), vessel),
                .place = table.place()};
  constexpr double deepest_keel = 0.5;  // below the moulded hull, where ballast may hang
  if (weight.centre.z < vessel.hull.section(weight.centre.x).line.front().z - deepest_keel &&
      weight.centre.z < -deepest_keel)
    table.at("centre").refuse(message("\"{}\" is under the keel", weight.name), "Give its z up from the baseline");
  weight.on_part = read_carrier(table, weight, vessel, warnings);
  const auto is_its_seat = [&](const Girder& girder) { return girder.part == weight.on_part && !girder.under; };
  weight.on_deck = weight.on_part ? std::ranges::none_of(vessel.girders, is_its_seat)
                                  : read_is_on_deck(table, weight, vessel.hull, warnings);
  weight.power = table.optional_number("power", {5, 10000, "kW"});
  if (weight.power && (weight.on_deck || table.key() != "equipment"))
    table.at("power").refuse("power is for an engine on the bottom or on its seat",
                             R"(Make it [[equipment]] with on = "bottom" or its girder, or leave power out)");
  if (overhangs(weight, vessel.hull)) {
    if (!weight.on_deck) {
      table.at("centre").refuse(message("\"{}\" is not over the hull", weight.name),
                                R"(Check its centre. If it hangs outboard, keep that centre and write on = "deck")");
    }
    warn(warnings, table.at("centre").place(),
         message(R"("{}" hangs outboard: the nearest part of the deck takes its weight and its moment)", weight.name));
  }
  if (const auto footprint = table.find("footprint")) {
    const auto sides = footprint->items(2, "[length, breadth]");
    weight.footprint = {sides[0].number({0.05, vessel.hull.extent().length(), "m"}),
                        sides[1].number({0.05, 2 * vessel.particulars.breadth, "m"})};
  }
  return weight;
}

std::vector<std::string_view> space_names(const Vessel& vessel) {
  std::vector<std::string_view> names;
  names.reserve(vessel.holds.size() + vessel.tanks.size());
  for (const Hold& hold : vessel.holds) names.emplace_back(hold.name);
  for (const Tank& tank : vessel.tanks) names.emplace_back(tank.name);
  return names;
}

std::string read_space_name(const Entry& table, const Vessel& vessel, size_t earlier) {
  std::string name = read_name(table, table.key(), earlier);
  if (std::ranges::count(space_names(vessel), name) > 0) {
    table.refuse(message("two tanks or holds are named \"{}\"", name), "Give each a name of its own");
  }
  return name;
}

Hold read_hold(const Entry& table, const Vessel& vessel) {
  table.allow_only({"name", "x", "density", "height", "capacity"});
  Hold hold{.name = read_space_name(table, vessel, vessel.holds.size()),
            .x = read_stretch(table.at("x"), vessel),
            .density = table.at("density").number(cargo_density),
            .height = table.at("height").number({0.05, 2 * vessel.particulars.depth, "m"}),
            .capacity = table.optional_number("capacity", mass_limits(vessel)),
            .place = table.place()};
  for (const Hold& other : vessel.holds) {
    if (hold.x.overlap(other.x) > 0)
      table.refuse(message(R"(the holds "{}" and "{}" overlap)", other.name, hold.name),
                   "Give each its own range of x");
  }
  return hold;
}

bool cuts_the_hull(const Tank& tank, const Hull& hull) {
  const Range x{std::max(tank.x.from, hull.extent().from), std::min(tank.x.to, hull.extent().to)};
  const double inboard = std::max({0.0, tank.y.from, -tank.y.to});
  for (int i = 0; i <= 20; ++i) {
    const Polyline side = hull.section(x.from + x.length() * i / 20).line;
    const Range height{side.front().z, hull.deck_height(side.back(), inboard)};
    if (height.overlap(tank.z) <= 0) continue;
    const auto outline = side.between(side.reach_z(tank.z.from), side.reach_z(tank.z.to));
    if (std::ranges::max(outline, {}, &Vec3::y).y > inboard) return true;
  }
  return false;
}

/// A tank is its box cut by the hull, so one that was meant to stand on deck would lose nearly all its weight.
void require_under_the_deck(const Entry& z, const Tank& tank, const Vessel& vessel, Notices& warnings) {
  constexpr double shallow = 0.3;
  constexpr int steps = 20;
  const Range x = tank.x.within(vessel.hull.extent());
  double deck = -1e9;  // at its highest
  for (int i = 0; i <= steps; ++i) {
    deck = std::max(
        deck, height_of(vessel, main_deck, x.from + x.length() * i / steps, std::clamp(0.0, tank.y.from, tank.y.to)));
  }
  const double under = deck - tank.z.from;
  const double over = tank.z.to - deck;
  if (over <= shallow) return;
  if (under < shallow && over > 2 * under)
    z.refuse(message("the tank \"{}\" stands on deck, and only what is under the deck would count", tank.name),
             "Give it as a weight on deck, in each condition that fills it");
  if (under < 0.5 * vessel.particulars.depth)
    warn(warnings, z.place(),
         message("\"{}\" ends at the deck: the {:.1f} m of its box above that hold nothing", tank.name, over));
}

Tank read_tank(const Entry& table, const Vessel& vessel, Notices& warnings) {
  table.allow_only({"name", "x", "y", "z", "density", "overflow", "consumable", "walls", "scantlings"});
  Tank tank{.name = read_space_name(table, vessel, vessel.tanks.size()),
            .density = table.at("density").number({0.3, 3, "t/m³"}),
            .place = table.place(),
            .overflow = table.optional_number("overflow", {0, 30, "m"})};
  if (const auto consumable = table.find("consumable")) tank.consumable = consumable->flag();
  if (const auto x = table.find("x")) tank.x = read_range(*x);
  if (const auto y = table.find("y")) tank.y = read_range(*y);
  if (const auto z = table.find("z")) tank.z = read_range(*z);
  if (tank.x.overlap(vessel.hull.extent()) <= 0 || !cuts_the_hull(tank, vessel.hull)) {
    table.refuse(message("the tank \"{}\" is outside the hull", tank.name), "Check its x, y and z, in m");
  }
  if (const auto z = table.find("z")) require_under_the_deck(*z, tank, vessel, warnings);
  for (const Tank& other : vessel.tanks) {
    if (std::min({tank.x.overlap(other.x), tank.y.overlap(other.y), tank.z.overlap(other.z)}) <= 0) continue;
    table.refuse(message(R"(the tanks "{}" and "{}" overlap)", other.name, tank.name),
                 "Part them in x, y or z; a range left out is unbounded");
  }
  return tank;
}

Condition read_condition(const Entry& table, const Vessel& vessel, Notices& warnings) {
  table.allow_only({"name", "fill", "weights", "icing", "flooding_angle"});
  Condition condition{.name = read_name(table, "condition", vessel.conditions.size()),
                      .flooding_angle = table.optional_number("flooding_angle", {1, 180, "degrees"}),
                      .place = table.place()};
  if (std::ranges::count(vessel.conditions, condition.name, &Condition::name) > 0) {
    table.refuse(message("two conditions are named \"{}\"", condition.name), "Give each a name of its own");
  }
  if (condition.flooding_angle > 90)
    warn(warnings, table.at("flooding_angle").place(),
         "no opening goes under before she is on her side, which flatters the ship");
  if (const auto icing = table.find("icing")) condition.icing = icing->flag();
  const auto names = space_names(vessel);
  const auto fill = table.find("fill");
  for (const Entry& space : fill ? fill->entries() : std::vector<Entry>()) {
    if (std::ranges::count(names, space.key()) == 0) {
      space.refuse(message("no tank or hold is named \"{}\"", space.key()), suggestion(space.key(), names));
    }
    condition.fill[space.key()] = space.number({0, 1, ""});
  }
  for (const Entry& weight : table.items_of("weights"))
    condition.weights.push_back(read_weight(weight, vessel, condition.weights.size(), warnings));
  return condition;
}

Windage read_windage(const Entry& table, const Vessel& vessel, Notices& warnings) {
  table.allow_only({"name", "area", "centre"});
  Windage part{read_name(table, "windage", vessel.windage.size()), table.at("area").number({0.01, 2000, "m²"}),
               read_centre(table.at("centre"), vessel)};
  if (part.centre.z <= vessel.particulars.draught)
    table.at("centre").refuse(message("\"{}\" is under water, where no wind meets it", part.name),
                              "Give its z up from the baseline");
  if (part.centre.z < vessel.hull.section(part.centre.x).line.back().z)
    warn(warnings, table.at("centre").place(),
         message(R"("{}" is below the deck, which flatters the ship: z is from the baseline)", part.name));
  return part;
}

void read_lightship(const Entry& table, Vessel& vessel, Notices& warnings) {
  table.allow_only({"mass", "centre"});
  const Weight& lightship = vessel.lightship.emplace(Weight{.name = "lightship",
                                                            .mass = table.at("mass").number(mass_limits(vessel)),
                                                            .centre = read_centre(table.at("centre"), vessel),
                                                            .place = table.place()});
  const Particulars& ship = vessel.particulars;
  const Vec3& centre = lightship.centre;
  if (!Range{0.3, 1.3}.holds(centre.z / ship.depth) || std::abs(centre.x - ship.amidships()) > 0.2 * ship.length ||
      std::abs(centre.y) > 0.1 * ship.breadth) {
    warn(warnings, table.at("centre").place(),
         "the lightship's centre is unlikely: most lie near amidships on the centreline, at 0.5 to 1.0 of the depth");
  }
}

}  // namespace

bool overhangs(const Weight& weight, const Hull& hull) {
  return !hull.extent().holds(weight.centre.x) ||
         std::abs(weight.centre.y) > hull.section(weight.centre.x).line.back().y;
}

std::vector<Weight> all_weights(const Vessel& vessel) {
  std::vector<Weight> weights = vessel.equipment;
  for (const Condition& condition : vessel.conditions)
    weights.insert(weights.end(), condition.weights.begin(), condition.weights.end());
  return weights;
}

void read_loading(const Entry& file, Vessel& vessel, Notices& warnings) {
  for (const Entry& table : file.items_of("hold")) vessel.holds.push_back(read_hold(table, vessel));
  for (const Entry& table : file.items_of("tank")) {
    vessel.tanks.push_back(read_tank(table, vessel, warnings));
    read_tank_walls(table, vessel, warnings);
  }
  if (const auto table = file.find("lightship")) read_lightship(*table, vessel, warnings);
  for (const Entry& table : file.items_of("equipment"))
    vessel.equipment.push_back(read_weight(table, vessel, vessel.equipment.size(), warnings));
  for (const Entry& table : file.items_of("windage")) vessel.windage.push_back(read_windage(table, vessel, warnings));
  for (const Entry& table : file.items_of("condition"))
    vessel.conditions.push_back(read_condition(table, vessel, warnings));
  if (vessel.rules.standard_conditions) add_standard_conditions(vessel, warnings);
  if (vessel.lightship && vessel.conditions.empty())
    vessel.conditions.push_back({.name = "lightship", .place = vessel.lightship->place, .implied = true});
}

}  // namespace mastori::vessel
