#include "mastori/base/text.hpp"
#include "mastori/vessel/input_files.hpp"
#include "mastori/vessel/reading/read_tables.hpp"
#include "mastori/vessel/scatter_table.hpp"

namespace mastori::vessel {
namespace {

void read_climate(const Entry& entry, Vessel& vessel, Seaway& seaway, Notices& warnings) {
  if (entry.text().find('.') == std::string::npos) {
    seaway.climate = static_cast<Seaway::Climate>(read_choice(entry, {"mediterranean", "north-atlantic"}));
    return;
  }
  seaway.climate = Seaway::Climate::table;
  seaway.table = read_scatter_table(path_in(entry), entry.place(), warnings);
  vessel.inputs.push_back(input_file(path_in(entry)));
}

CrewPlace read_place(const Entry& table, const Vessel& vessel, size_t earlier) {
  table.allow_only({"name", "centre", "kind"});
  const std::optional<Entry> kind = table.find("kind");
  CrewPlace place{
      read_name(table, "place", earlier), read_point(table.at("centre"), vessel),
      kind ? static_cast<CrewPlace::Kind>(read_choice(*kind, {crew_place_kinds.begin(), crew_place_kinds.end()}))
           : CrewPlace::Kind::heavy,
      table.place()};
  if (!vessel.hull.extent().holds(place.centre.x, 0.5) ||
      std::abs(place.centre.y) > 0.55 * vessel.particulars.breadth || place.centre.z < 0)
    table.at("centre").refuse(message("\"{}\" is not over the hull", place.name), "Check where it is, in m");
  return place;
}

}  // namespace

void read_seaway(const Entry& file, Vessel& vessel, Notices& warnings) {
  const std::optional<Entry> table = file.find("seaway");
  if (!table) return;
  table->allow_only({"climate", "max_height", "years", "at_sea", "working", "roll_damping", "places"});
  Seaway seaway;
  if (const auto climate = table->find("climate")) read_climate(*climate, vessel, seaway, warnings);
  seaway.max_height = table->optional_number("max_height", {0.25, 20, "m"});
  seaway.years = table->optional_number("years", {0.1, 100, "years"}).value_or(seaway.years);
  seaway.at_sea = table->optional_number("at_sea", {0.01, 1, ""}).value_or(seaway.at_sea);
  seaway.roll_damping = table->optional_number("roll_damping", {0, 0.5, ""}).value_or(seaway.roll_damping);
  if (seaway.roll_damping > 0.15)
    warn(
        warnings, table->at("roll_damping").place(),
        message("{} = {:g} flatters her: {:.4g} is usual", "roll_damping", seaway.roll_damping, Seaway().roll_damping));
  if (const auto working = table->find("working")) {
    working->allow_only({"height", "period", "speed"});
    seaway.working_height = working->optional_number("height", {0.1, 15, "m"}).value_or(seaway.working_height);
    seaway.working_period = working->optional_number("period", {2, 25, "s"}).value_or(seaway.working_period);
    seaway.working_speed = working->optional_number("speed", {0, 20, "knots"}).value_or(seaway.working_speed);
  }
  for (const Entry& place : table->items_of("places"))
    seaway.places.push_back(read_place(place, vessel, seaway.places.size()));
  vessel.seaway = std::make_shared<Seaway>(std::move(seaway));
}

}  // namespace mastori::vessel
