#include <algorithm>

#include "mastori/vessel/reading/read_tables.hpp"

namespace mastori::vessel {
namespace {

/// Reads its sizes, and returns its number.
int add_sized_part(const Entry& table, Part part, Vessel& vessel) {
  const auto number = static_cast<int>(vessel.parts.size());
  if (number == most_parts) table.refuse(message("there are more than {} parts", most_parts), "Leave the smallest out");
  const std::vector<Slot>& slots = part.slots;
  if (std::ranges::count(vessel.parts, part.name, &Part::name) > 0)
    table.refuse(message("two parts are named \"{}\"", part.name), "Give each a name of its own");
  if (const auto sizes = table.find("scantlings")) {
    std::vector<std::string_view> names;
    names.reserve(slots.size());
    for (const Slot slot : slots) names.push_back(name_of(member_of(number, slot)));
    sizes->allow_only(names);
    for (const Slot slot : slots) {
      const Member member = member_of(number, slot);
      if (const auto size = sizes->find(name_of(member))) vessel.schedule.given[member] = read_size(*size, member);
    }
  }
  vessel.parts.push_back(std::move(part));
  return number;
}

/// Reads the keys that every part has, and returns its number.
int add_part(const Entry& table, std::vector<std::string_view> own_keys, const std::vector<Slot>& slots,
             Vessel& vessel) {
  own_keys.insert(own_keys.end(), {"name", "scantlings", "spacing", "mirror"});
  table.allow_only(own_keys);
  const auto index = static_cast<int>(std::ranges::count(vessel.parts, table.key(), &Part::kind));
  const std::optional<Entry> mirror = table.find("mirror");
  return add_sized_part(table,
                        {.name = read_name(table, table.key(), index),
                         .kind = table.key(),
                         .index = index,
                         .slots = slots,
                         .spacing = table.optional_number("spacing", {0.2, 2.4, "m"}),
                         .mirror = mirror && mirror->flag(),
                         .place = table.place()},
                        vessel);
}

/// Of something under the deck, which cuts it.
Range read_heights(const Entry& entry) {
  const std::vector<Entry> ends = entry.items(2, R"([0.6, "main"])");
  if (ends[0].is_text())
    entry.refuse("a wall stands under the deck, so it cannot start on one", "Give its foot as a z");
  if (!ends[1].is_text()) return read_range(entry);
  read_choice(ends[1], {"main"});
  return {.from = ends[0].number(any_position)};
}

void read_wall(const Entry& table, Vessel& vessel) {
  Wall wall{.part = add_part(table, {"x", "y", "z", "watertight"}, {Slot::plate, Slot::stiffener}, vessel)};
  Part& part = vessel.parts.back();
  const std::optional<Entry> x = table.find("x");
  const std::optional<Entry> y = table.find("y");
  wall.is_transverse = x && !x->is_list();
  if (wall.is_transverse == (y && !y->is_list())) {
    table.refuse(message("\"{}\" does not lie in one plane", part.name),
                 "Give one of x and y as a number, and the other as a range");
  }
  wall.at = table.at(wall.is_transverse ? "x" : "y").number(any_position);
  if (wall.is_transverse && y) wall.along = read_range(*y);
  if (!wall.is_transverse && x) wall.along = read_stretch(*x, vessel);
  if (const auto z = table.find("z")) wall.z = read_heights(*z);
  if (const auto watertight = table.find("watertight")) wall.watertight = watertight->flag();

  if (const Range& hull = vessel.hull.extent(); wall.is_transverse && !hull.holds(wall.at, -frame_tolerance)) {
    table.refuse(message("\"{}\" at x = {:g} is outside the hull, or on its end", part.name, wall.at),
                 message("Keep it between {:g} and {:g} m", hull.from, hull.to));
  }
  if (part.mirror && (wall.is_transverse ? wall.along.holds(0, -1e-9) : std::abs(wall.at) < 0.15)) {
    table.refuse(message("\"{}\" would run into its own twin", part.name), "Leave mirror out, or keep it to one side");
  }
  part.ends = wall.is_transverse ? std::vector{wall.at} : std::vector{wall.along.from, wall.along.to};
  vessel.walls.push_back(wall);
}

}  // namespace

void read_tank_walls(const Entry& table, Vessel& vessel, Notices& warnings) {
  if (const auto walls = table.find("walls"); !walls || !walls->flag()) {
    if (const auto sizes = table.find("scantlings"))
      warn(warnings, sizes->place(), "a tank's scantlings are not used without walls = true");
    return;
  }
  const Tank& tank = vessel.tanks.back();
  const int number = add_sized_part(table,
                                    {.name = tank.name,
                                     .kind = table.key(),
                                     .index = static_cast<int>(vessel.tanks.size()) - 1,
                                     .slots = {Slot::plate, Slot::stiffener},
                                     .place = tank.place},
                                    vessel);
  vessel.parts.back().ends = {tank.x.from, tank.x.to};
  for (const double y : {tank.y.from, tank.y.to}) vessel.walls.push_back({number, false, y, tank.x, tank.z});
  for (const double x : {tank.x.from, tank.x.to}) vessel.walls.push_back({number, true, x, tank.y, tank.z});
}

void read_parts(const Entry& file, Vessel& vessel) {
  for (const Entry& table : file.items_of("wall")) read_wall(table, vessel);
}

}  // namespace mastori::vessel
