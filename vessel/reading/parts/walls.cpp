#include "mastori/vessel/parts/decks.hpp"
#include "mastori/vessel/reading/parts/part.hpp"

namespace mastori::vessel {
namespace {

/// The main deck cuts what is under it, so its height is no bound.
void read_heights(const Entry& entry, const Vessel& vessel, Wall& wall) {
  const std::vector<Entry> ends = entry.items(2, R"([0.6, "main"])");
  const auto deck_at = [&](int end) {
    return ends[end].is_text() ? std::optional(read_deck(ends[end], vessel)) : std::nullopt;
  };
  const auto level_at = [&](int end) {
    const Flat* flat = flat_of(vessel, deck_at(end));
    return flat != nullptr ? flat->z : deck_at(end) ? Range().to : ends[end].number(any_position);
  };
  wall.z = {level_at(0), level_at(1)};
  const House* house = house_of(vessel, deck_at(1));
  if (house != nullptr) wall.house = house->part;
  const bool starts_aloft = wall.z.from == Range().to;
  if (house != nullptr && (starts_aloft ? deck_at(0) != house->on : house->on != main_deck))
    entry.refuse("a wall in a house goes from that house's deck to its top", "Give each tier a wall of its own");
  if (house == nullptr && starts_aloft)
    entry.refuse("a wall that starts on a deck ends under a house's top", "Give its foot as a z, or name the house");
  if (!starts_aloft && wall.z.length() <= 0)
    entry.refuse(message("{} = [{:g}, {:g}] does not rise", entry.key(), wall.z.from, wall.z.to),
                 "Write the smaller value first");
}

}  // namespace

void read_wall(const Entry& table, Vessel& vessel) {
  Wall wall{.part = add_part(table, {"x", "y", "z", "watertight", "spacing", "mirror"}, {Slot::plate, Slot::stiffener},
                             vessel)};
  Part& part = vessel.parts.back();
  const std::optional<Entry> x = table.find("x");
  const std::optional<Entry> y = table.find("y");
  wall.is_transverse = x && !x->is_list();
  if (wall.is_transverse == (y && !y->is_list())) {
    table.refuse(message("\"{}\" does not lie in one plane", part.name),
                 "Give one of x and y as a number, and the other as a range");
  }
  wall.at = table.at(wall.is_transverse ? "x" : "y").number(any_position);
  wall.along = wall.is_transverse ? read_breadth(table, vessel) : read_length(table, vessel);
  if (const auto z = table.find("z")) read_heights(*z, vessel, wall);
  if (const auto watertight = table.find("watertight")) wall.watertight = watertight->flag();

  if (const Range& hull = vessel.hull.extent(); wall.is_transverse && !hull.holds(wall.at, -frame_tolerance)) {
    table.refuse(message("\"{}\" at x = {:g} is outside the hull, or on its end", part.name, wall.at),
                 message("Keep it between {:g} and {:g} m", hull.from, hull.to));
  }
  if (part.mirror && !wall.is_transverse && std::abs(wall.at) < 0.15) refuse_its_twin(table, part);
  if (wall.is_transverse) part.ends = {wall.at};
  vessel.walls.push_back(wall);
}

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
                                     .slots = {Slot::plate, Slot::stiffener, Slot::beam},
                                     .ends = {tank.x.from, tank.x.to},
                                     .place = tank.place},
                                    vessel);
  for (const double y : {tank.y.from, tank.y.to}) vessel.walls.push_back({number, false, y, tank.x, tank.z});
  for (const double x : {tank.x.from, tank.x.to}) vessel.walls.push_back({number, true, x, tank.y, tank.z});
  for (const double z : {tank.z.from, tank.z.to}) vessel.flats.push_back({number, tank.x, tank.y, z, 0});
}

}  // namespace mastori::vessel
