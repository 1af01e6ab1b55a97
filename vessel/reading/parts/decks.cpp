#include "mastori/vessel/parts/decks.hpp"

#include <algorithm>

#include "mastori/base/text.hpp"
#include "mastori/vessel/reading/parts/part.hpp"

namespace mastori::vessel {
namespace {

std::vector<double> read_girders(const Entry& table, const Range& breadth) {
  std::vector<double> girders;
  for (const Entry& item : table.items_of("girders")) {
    const double y = item.number(any_position);
    if (!breadth.holds(y))
      item.refuse(message("the girder at y = {:g} is outside its deck", y), "Keep it within the deck's y");
    if (std::ranges::any_of(girders, [&](double other) { return std::abs(y - other) < 0.25; }))
      item.refuse(message("the girder at y = {:g} is within 0.25 m of another", y), "Move it or leave it out");
    girders.push_back(y);
  }
  std::ranges::sort(girders);
  return girders;
}

void require_a_name_for_a_deck(const Entry& table, const Part& part) {
  if (part.name == "main" || part.name == "deck" || part.name == "bottom")
    table.refuse(message("\"{}\" is a name of the hull's own", part.name), "Give it another");
}

void read_house(const Entry& table, Vessel& vessel) {
  using enum Slot;
  House house{.part = add_part(
                  table, {"x", "y", "on", "height", "open", "weathertight", "girders", "pillars", "spacing", "mirror"},
                  {plate, top, stiffener, beam, girder, pillar}, vessel),
              .x = read_length(table, vessel),
              .y = read_breadth(table, vessel),
              .rise = {0, table.at("height").number({0.4, 6, "m"})},
              .girders = read_girders(table, house.y)};
  Part& part = vessel.parts.back();
  require_a_name_for_a_deck(table, part);
  for (const Entry& face : table.items_of("open"))
    house.open.at(read_choice(face, {"aft", "fore", "port", "starboard"})) = true;
  if (const auto tight = table.find("weathertight")) house.weathertight = tight->flag();
  if (house.weathertight && std::ranges::count(house.open, true) > 0)
    table.at("open").refuse(message("\"{}\" is open, so it is not weathertight", part.name),
                            "Leave one of the two out");
  for (const Entry& row : table.items_of("pillars")) {
    row.allow_only({"x", "y"});
    const std::vector<double> xs = read_stations(row.items_of("x"), message("a pillar"), vessel);
    part.ends.insert(part.ends.end(), xs.begin(), xs.end());
    for (const Entry& y : row.at("y").items()) house.pillars.push_back({xs, y.number(any_position), row.place()});
  }
  vessel.houses.push_back(house);
}

void read_flat(const Entry& table, Vessel& vessel) {
  using enum Slot;
  Flat flat{
      .part = add_part(table, {"x", "y", "z", "load", "girders", "spacing", "mirror"}, {plate, beam, girder}, vessel),
      .x = read_length(table, vessel),
      .y = read_breadth(table, vessel),
      .z = table.at("z").number(any_position),
      .load = table.optional_number("load", {1, 200, "kN/m²"})};
  require_a_name_for_a_deck(table, vessel.parts.back());
  flat.girders = read_girders(table, flat.y);
  vessel.flats.push_back(flat);
}

/// What it leaves unbounded is bounded by the house under it.
void set_on(const House& lower, const Entry& table, House& house, Vessel& vessel) {
  Part& part = vessel.parts[house.part];
  if (!table.find("x")) part.length = house.x = lower.x;
  if (!table.find("y")) house.y = lower.y;
  const auto is_within = [](const Range& own, const Range& other) {
    return other.holds(own.from, frame_tolerance) && other.holds(own.to, frame_tolerance);
  };
  const Range twin{-house.y.to, -house.y.from};
  const bool has_twin_under_it = vessel.parts[lower.part].mirror || is_within(twin, lower.y);
  if (!is_within(house.x.within(vessel.hull.extent()), lower.x) || !is_within(house.y, lower.y) ||
      (part.mirror && !has_twin_under_it)) {
    table.refuse(message(R"("{}" reaches past the top of "{}", where it stands on nothing)", part.name,
                         vessel.parts[lower.part].name),
                 "Keep its x and y within those of the house under it");
  }
  house.rise = {lower.rise.to, lower.rise.to + house.rise.length()};
}

/// From the main deck up, so that the file may list them in any order.
void stack_houses(const std::vector<Entry>& tables, Vessel& vessel) {
  std::vector<House>& houses = vessel.houses;
  for (size_t i = 0; i < houses.size(); ++i) {
    const std::optional<Entry> on = tables[i].find("on");
    if (on) houses[i].on = read_deck(*on, vessel);
    if (on && flat_of(vessel, houses[i].on) != nullptr)
      on->refuse("a house stands on the main deck or on another house",
                 "Below the deck, build it of [[wall]] and [[deck]]");
  }
  const auto stands = [](const House& house) { return house.on == main_deck || house.rise.from > 0; };
  for (size_t tier = 0; tier < houses.size(); ++tier) {
    for (size_t i = 0; i < houses.size(); ++i) {
      if (!stands(houses[i]) && stands(*house_of(vessel, houses[i].on)))
        set_on(*house_of(vessel, houses[i].on), tables[i], houses[i], vessel);
    }
  }
  if (const auto loose = std::ranges::find_if_not(houses, stands); loose != houses.end()) {
    tables[loose - houses.begin()].at("on").refuse(
        message("\"{}\" stands on itself, or on a house that does", vessel.parts[loose->part].name),
        R"(Let the lowest stand on "main")");
  }
}

void require_apart(const House& one, const House& other, const Entry& table, const Vessel& vessel) {
  const bool has_twins = vessel.parts[one.part].mirror || vessel.parts[other.part].mirror;
  const double across = std::max(one.y.overlap(other.y), has_twins ? one.y.overlap({-other.y.to, -other.y.from}) : 0);
  if (std::min({one.x.overlap(other.x), across, one.rise.overlap(other.rise)}) < 1e-6) return;
  table.refuse(message(R"(the houses "{}" and "{}" cross)", vessel.parts[other.part].name, vessel.parts[one.part].name),
               R"(End one at the other's wall, or stand it on the other with "on")");
}

}  // namespace

int read_deck(const Entry& entry, const Vessel& vessel) {
  const std::string name = entry.text();
  std::vector<std::string_view> names{"main"};
  for (int part = 0; part < std::ssize(vessel.parts); ++part) {
    if (vessel.parts[part].kind != "house" && vessel.parts[part].kind != "deck") continue;
    if (vessel.parts[part].name == name) return part;
    names.emplace_back(vessel.parts[part].name);
  }
  if (lower_case(name) != "main")
    entry.refuse(message("no deck or house is named \"{}\"", name), suggestion(name, names));
  return main_deck;
}

void read_decks(const Entry& file, Vessel& vessel) {
  const std::vector<Entry> tables = file.items_of("house");
  for (const Entry& table : tables) read_house(table, vessel);
  for (const Entry& table : file.items_of("deck")) read_flat(table, vessel);
  stack_houses(tables, vessel);
  for (size_t i = 0; i < tables.size(); ++i) {
    for (size_t earlier = 0; earlier < i; ++earlier)
      require_apart(vessel.houses[i], vessel.houses[earlier], tables[i], vessel);
  }
}

void read_ramp(const Entry& table, Vessel& vessel) {
  using enum Slot;
  const Range& hull = vessel.hull.extent();
  const Ramp ramp{.part = add_part(table, {"y", "foot", "head", "spacing", "mirror"}, {plate, stiffener, beam}, vessel),
                  .y = read_range(table.at("y")),
                  .foot = table.at("foot").number(any_position),
                  .head = table.at("head").number({hull.from + 0.5, hull.middle(), "m"})};
  Part& part = vessel.parts.back();
  if (part.mirror && ramp.y.holds(0, 0.15)) refuse_its_twin(table, part);
  part.ends = {ramp.head};
  part.length = {hull.from, ramp.head};
  vessel.ramps.push_back(ramp);
}

}  // namespace mastori::vessel
